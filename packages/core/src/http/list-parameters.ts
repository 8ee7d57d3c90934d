// A request's parameters for the route's own list, in whichever spelling, as those that `parseArguments` reads.
import type { ListRequest, RouteList } from '../list/route-list.js';
import { isPlain, isThenable } from '../load/kinds.js';
import { PopcornError } from '../popcorn-error.js';
import type { Route } from '../select/place.js';
import { type ArgumentParameter, invalidArgument } from '../syntax/parse-arguments.js';

/** Matches the decoded names of the parameters. */
export function listNamesOf({ dialect }: Route): string {
  return `(?:limit|offset|after|search|total|sort|filter${dialect.paging ? '|page' : ''})(?:\\[|$)`;
}

/** The dialect's spelling of the page, as the usual one. */
export function respelt({ dialect }: Route, [name, value]: ArgumentParameter): ArgumentParameter {
  const names = dialect.paging?.names;
  if (!names || !/^(limit|offset|after|page)(\[|$)/.test(name)) return [name, value];
  const [own] = Object.entries(names).find(([, spelt]) => spelt === name) ?? [];
  if (own) return [own, value];
  throw invalidArgument(name, `Page with ${Object.values(names).join(', ')}.`);
}

/** What the application's `read` makes of a query. */
export function parametersRead(read: NonNullable<RouteList['read']>, query: string): ArgumentParameter[] {
  let given: ListRequest;
  try {
    given = read(new URLSearchParams(query));
  } catch (error) {
    const reason = error instanceof Error ? ` ${error.message.slice(0, 200)}` : '';
    throw new PopcornError('invalid_argument', `The parameters of the list cannot be read.${reason}`);
  }
  if (isThenable(given)) throw new TypeError('Popcorn: the list\'s "read" must be synchronous.');
  return Object.entries(given ?? {}).flatMap(([name, value]): ArgumentParameter[] => {
    if (!/^(limit|offset|after|search|total|sort|filter)$/.test(name)) {
      throw new TypeError(`Popcorn: the list's "read" gave "${name}", which is no part of a list's request.`);
    }
    if (value === null || value === undefined) return [];
    return name === 'filter' ? flatten(name, value, 0) : [[name, String(value)]];
  });
}

// Three groups, each with its index, and then a field and an operator.
const MOST_LEVELS = 8;

function flatten(name: string, value: unknown, levels: number): ArgumentParameter[] {
  if (value === undefined) return [];
  const isGroups = /\[\$(or|and)\]$/.test(name);
  if (Array.isArray(value) && !isGroups) return [[`${name}[]`, value.map((each) => textOf(name, each))]];
  const isNested = typeof value === 'object' && value !== null && (Array.isArray(value) || isPlain(value));
  if (!isNested || levels > MOST_LEVELS) return [[name, textOf(name, value)]];
  const inner = Object.entries(value).flatMap(([key, held]) => flatten(`${name}[${key}]`, held, levels + 1));
  // Leaving it out would turn "any of none" into "all".
  if (inner.length === 0 && /\[\$(or|not)\]$|\[\$or\]\[\d+\]$/.test(name))
    throw invalidArgument(name, 'The group is empty.');
  return inner;
}

function textOf(name: string, value: unknown): string {
  if (value instanceof Date) return String(value.toJSON());
  if (typeof value !== 'object') return String(value);
  throw invalidArgument(
    name,
    value ? 'Give text, a number, true or false.' : 'Give a value, or use the operator "null".',
  );
}
