import type { Route } from '../select/place.js';
import { createSelection, type Selection, withValues } from '../select/selection.js';
import type { SelectionCache } from '../select/selection-cache.js';
import { type AskedByPath, parseArguments, testsIn } from '../syntax/parse-arguments.js';
import { Scanner } from '../syntax/scanner.js';
import type { Parameter } from '../syntax/spelling.js';
import type { Wanted } from './query.js';

/** The names of a route's arguments. `search:` and `after:` stay the handler's own where no list offers them. */
export function argumentNamesOf({ takesArguments, layouts }: Route): Wanted | undefined {
  if (!takesArguments) return undefined;
  const offers = layouts.flatMap(({ slots }) => slots.flatMap(({ offer }) => offer ?? []));
  const kinds = ['limit', 'offset', 'sort', 'filter'];
  if (offers.some(({ searchable }) => searchable.length > 0)) kinds.push('search');
  if (offers.some(({ hasCursors }) => hasCursors)) kinds.push('after');
  return { initials: kinds.map((kind) => kind[0]).join(''), names: new RegExp(`^(?:${kinds.join('|')}):`) };
}

/** The latest request with arguments of one shape, and how much of the limits such arguments may use beside its include. */
interface Latest {
  readonly text: string;
  readonly selection: Selection;
  readonly used: readonly number[];
}

const latest = new WeakMap<Selection, Latest>();

/**
 * The selection of a request that has arguments. Their shape is cached and their values are not, so that paging through a
 * list plans nothing again and evicts nothing. `text` is all that the request said.
 */
export function selectWithArguments(
  route: Route,
  cache: SelectionCache,
  text: string,
  given: readonly Parameter[],
  others: readonly Parameter[],
  header: readonly string[],
): Selection {
  const scanner = new Scanner(route.limits);
  const asked = parseArguments(given, scanner);
  const { limitsLeft } = scanner;
  const parse = () => route.dialect.grammar.parse(others, { ...route, limits: limitsLeft }, header);

  // No text of a request starts with `?`, so a shape cannot be mistaken for one.
  const key = `?${JSON.stringify([others, header, shapeOf(asked)])}`;
  const cached = cache.get(key, text.length);
  const shape = cached ?? cache.set(key, text.length, createSelection(route, parse(), asked));
  const last = latest.get(shape);
  if (last?.text === text) return last.selection;
  // Longer values than before may leave the include too little of the limits.
  const isLonger = limitsLeft.used?.some((amount, at) => !(amount <= (last?.used[at] as number)));
  if (cached && isLonger) parse();
  const selection = withValues(shape, asked);
  latest.set(shape, { text, selection, used: (isLonger ? limitsLeft.used : last?.used) ?? [] });
  return selection;
}

/** All that a selection's places depend on: which lists are sorted or filtered, and by what. */
function shapeOf(asked: AskedByPath): unknown[] {
  return Array.from(asked.values(), ({ path, sort, search, filter }) => {
    const fields = new Set(testsIn(filter).map(({ field }) => field));
    return [path, sort, search !== undefined, ...[...fields].sort()];
  });
}
