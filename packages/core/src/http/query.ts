import { PopcornError } from '../popcorn-error.js';
import type { FieldsParameter } from '../syntax/parse-fields.js';

const INCLUDE = /^include(?:\[\d*\])?$/;
const FIELDS = /^fields(?::([\s\S]*?))?(?:\[\d*\])?$/;

/** The part of a URL, or of a path with its query, after the `?`. */
export function queryOf(url: string): string {
  const hash = url.indexOf('#');
  const start = url.indexOf('?');
  return start < 0 || (hash >= 0 && hash < start) ? '' : url.slice(start + 1, hash < 0 ? url.length : hash);
}

/** The selection's parameters, still encoded and joined by `&`. The others are not even decoded. */
export function ownParameters(query: string, sideload: boolean): string {
  let own = '';
  const initial = sideload ? 102 : 105;
  for (let start = query.charCodeAt(0) === 63 ? 1 : 0, end = 0; start < query.length; start = end + 1) {
    end = query.indexOf('&', start);
    if (end < 0) end = query.length;
    const first = query.charCodeAt(start);
    if (first !== initial && first !== 37) continue;
    const pair = query.slice(start, end);
    if (pair.startsWith(sideload ? 'fields=' : 'include=') || isOwn(split(pair)[0], sideload)) {
      own = own ? `${own}&${pair}` : pair;
    }
  }
  return own;
}

function isOwn(rawName: string, sideload: boolean): boolean {
  // Decodes ASCII alone, which cannot fail: a broken escape in someone else's parameter is not this library's business.
  const name = rawName.replace(/%[0-7][\da-f]/gi, decodeURIComponent);
  return (sideload ? FIELDS : INCLUDE).test(name);
}

/** Decodes what `ownParameters` found. */
export function decodeParameters(own: string): FieldsParameter[] {
  if (!own) return [];
  return own.split('&').map((pair) => {
    const [name, value] = split(pair);
    return [name === 'include' ? undefined : FIELDS.exec(decode(name))?.[1], decode(value)];
  });
}

function split(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=');
  return equals < 0 ? [pair, ''] : [pair.slice(0, equals), pair.slice(equals + 1)];
}

function decode(raw: string): string {
  const text = raw.replaceAll('+', ' ');
  try {
    return text.includes('%') ? decodeURIComponent(text) : text;
  } catch {
    const position = Math.max(text.search(/%(?![\da-f]{2})/i), text.indexOf('%'));
    throw new PopcornError(
      'invalid_include',
      `Invalid include at position ${position}: the percent-encoding is broken. Encode it as UTF-8, and "%" as "%25".`,
      position,
    );
  }
}

/** A header cannot carry every name as it is, so it may be percent-encoded too. */
export function decodeHeader(header: string): string {
  try {
    return decodeURIComponent(header);
  } catch {
    return header;
  }
}
