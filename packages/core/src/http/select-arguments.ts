import { takesArguments } from '../list/offer.js';
import type { ListValues } from '../list/use.js';
import type { Route } from '../select/place.js';
import { createSelection, type Selection, withValues } from '../select/selection.js';
import type { SelectionCache } from '../select/selection-cache.js';
import { type ArgumentParameter, type AskedByPath, parseArguments, testsIn } from '../syntax/parse-arguments.js';
import { Scanner } from '../syntax/scanner.js';
import type { Parameter } from '../syntax/spelling.js';
import { listNamesOf, respelt } from './list-parameters.js';

/** The names of a route's arguments. `search:` and `after:` stay the handler's own where no list offers them. */
export function argumentNamesOf(route: Route): RegExp | undefined {
  const { layouts, list } = route;
  const offers = layouts.flatMap(({ slots }) => slots.flatMap(({ offer }) => offer ?? []));
  const kinds = ['limit', 'offset', 'sort', 'filter'];
  if (offers.some(({ searchable }) => searchable.length > 0)) kinds.push('search');
  if (offers.some(({ hasCursors }) => hasCursors)) kinds.push('after');
  const names = [
    ...(route.takesArguments ? [`(?:${kinds.join('|')}):`] : []),
    ...(list && !list.read ? [listNamesOf(route)] : []),
  ];
  return names.length > 0 ? new RegExp(`^(?:${names.join('|')})`) : undefined;
}

/** Matches `limit[comments]` and its like, which most likely mean `limit:comments`. With `list`, brackets are the root's. */
export function nearMissesOf({ layouts, list }: Route): RegExp | undefined {
  const lists = layouts.flatMap(({ slots }) =>
    slots.filter(takesArguments).map(({ name }) => name.replace(/\W/g, '\\$&')),
  );
  const path = `(?:\\w+\\.)*(?:${[...new Set(lists)].join('|')})`;
  return lists.length > 0
    ? new RegExp(`^(?:limit|offset|sort|filter)[._${list ? '' : '['}]${path}(?:$|[\\].[])`)
    : undefined;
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
  given: readonly ArgumentParameter[],
  others: readonly Parameter[],
  header: readonly string[],
  request: ListValues['request'],
): Selection {
  const scanner = new Scanner(route.limits);
  const isSpelt = route.list && !route.list.read;
  const asked = parseArguments(isSpelt ? given.map((each) => respelt(route, each)) : given, scanner);
  if (isSpelt) Object.assign(asked.get('') ?? {}, { spelling: route.dialect.paging?.names });
  const { limitsLeft } = scanner;
  const parse = () => route.dialect.grammar.parse(others, { ...route, limits: limitsLeft }, header);

  // No text of a request starts with `?`, so a shape cannot be mistaken for one.
  const key = `?${JSON.stringify([others, header, shapeOf(asked)])}`;
  const cached = cache.get(key, text.length);
  const shape = cached ?? cache.set(key, text.length, createSelection(route, parse(), asked));
  const last = latest.get(shape);
  // A page's link repeats the whole URL, and `read` may look at any of it.
  if (last?.text === text && !request) return last.selection;
  // Longer values than before may leave the include too little of the limits.
  const isLonger = limitsLeft.used?.some((amount, at) => !(amount <= (last?.used[at] as number)));
  if (cached && isLonger) parse();
  const selection = withValues(shape, asked, request);
  latest.set(shape, {
    text,
    selection: request ? shape : selection,
    used: (isLonger ? limitsLeft.used : last?.used) ?? [],
  });
  return selection;
}

/** All that a selection's places depend on: which lists are sorted or filtered, and by what. */
function shapeOf(asked: AskedByPath): unknown[] {
  return Array.from(asked.values(), ({ path, sort, search, filter }) => {
    const fields = new Set(testsIn(filter).map(({ field }) => field));
    return [path, sort, search !== undefined, ...[...fields].sort()];
  });
}
