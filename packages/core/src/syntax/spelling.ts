import { PopcornError, quote } from '../popcorn-error.js';

/** A query parameter, decoded. */
export type Parameter = readonly [name: string, value: string];

/** A list of names, and the dotted path that they lie under. `include[a][b]=true` is `b` under `a`. */
export type ListAt = readonly [path: string | undefined, list: string];

/** Matches these names, alone or followed by a key. `separators` are the characters that can start one. */
export function familyOf(names: readonly string[], separators = '[.'): RegExp {
  return new RegExp(`^(?:${names.join('|').replaceAll('$', '\\$')})(?:[${separators}]|$)`);
}

/**
 * Keys : (`[` Index? `]` | `.` Index | `[` Name `]` | `.` Name)*
 *
 * Reads the keys that query serializers put after the first `from` characters of a name, for a list or an object.
 */
export function readKeys([name, value]: Parameter, from: number): ListAt {
  // What axios sent for an object before 1.0.
  if (/^[[{]\s*"/.test(value)) throw unreadable(name, 'Give it a list of names, not JSON');
  const keys = name.slice(from).replace(/\.(\d+)(?=[.[]|$)/g, '[$1]');
  const path = keys.replace(/\[\d*\]/g, '').match(/[^[\].]+/g) ?? [];
  if (!keys.replace(/\[[^[\],]*\]|\.[^[\].,]+/g, '')) {
    if (!keys || /\[\d*\]$/.test(keys)) return [path.join('.') || undefined, value];
    const last = path.pop();
    const isOn = value === 'true' || value === '1';
    if (last && (isOn || value === 'false' || value === '0'))
      return [path.join('.') || undefined, isOn ? last : `-${last}`];
  }
  throw unreadable(name, 'Give it a list of names, or end it in [name]=true');
}

export function unreadable(name: string, fix: string): PopcornError {
  return new PopcornError('invalid_include', `The parameter ${quote(name)} cannot be read. ${fix}.`);
}
