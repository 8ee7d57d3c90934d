import { entry } from '../entry.js';
import { PopcornError, quote } from '../popcorn-error.js';
import type { Scanner } from './scanner.js';

/** What a request says of one relation, still as text. */
export interface AskedArguments {
  readonly path: string;
  limit?: string;
  offset?: string;
  sort?: string;
  readonly filter: { readonly field: string; readonly operator: string; readonly value: string }[];
}

export const ARGUMENT_KINDS = ['limit', 'offset', 'sort', 'filter'];
/** Matches the decoded name of any parameter that means to be an argument. */
export const ARGUMENT = /^(?:limit|offset|sort|filter):/;

/** Name : (`limit` | `offset` | `sort`) `:` Path */
const SINGLE = /^(limit|offset|sort):([^[\]]+)$/;
/** Name : `filter` `:` Path `[` Field `]` (`[` Operator `]`)? */
const FILTER = /^filter:([^[\]]+)\[([^[\]]+)\](?:\[([^[\]]+)\])?$/;

/** A request's arguments by path. They count toward the limits on the same scanner as its include. */
export function parseArguments(
  parameters: readonly (readonly [name: string, value: string])[],
  scanner: Scanner,
): Map<string, AskedArguments> {
  const byPath = new Map<string, AskedArguments>();
  const at = (path: string, names: number) => {
    for (let depth = path.split('.').length; depth > 0; depth--) scanner.count(depth);
    for (let left = names; left > 0; left--) scanner.count(1);
    return entry(byPath, path, () => ({ path, filter: [] }));
  };
  for (const [name, value] of parameters) {
    scanner.open(name + value);
    const [, kind, path] = SINGLE.exec(name) ?? [];
    const [, filtered, field, operator = 'eq'] = FILTER.exec(name) ?? [];
    if (path) {
      const asked = at(path, kind === 'sort' ? value.split(',').length : 0);
      const own = kind as 'limit' | 'offset' | 'sort';
      if ((asked[own] ?? value) !== value) throw invalidArgument(name, 'It is given twice. Give it once.');
      asked[own] = value;
    } else if (filtered && field) {
      at(filtered, operator === 'in' ? value.split(',').length : 1).filter.push({ field, operator, value });
    } else {
      const forms = 'limit:<path>, offset:<path>, sort:<path>, filter:<path>[field] or filter:<path>[field][operator]';
      throw invalidArgument(name, `Write ${forms}.`);
    }
  }
  return byPath;
}

export function invalidArgument(parameter: string, problem: string): PopcornError {
  const error = new PopcornError('invalid_argument', `Invalid argument ${quote(parameter)}. ${problem}`);
  return Object.assign(error, { source: { parameter } });
}
