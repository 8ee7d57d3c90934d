import type { FieldDescription, RouteDescription } from '@popcorn/core/describe';
import type { Route } from './route.js';
import type { Shape } from './shape.js';
import type { Ticks } from './ticks.js';

/** Values by parameter name, as in `{ 'limit:comments': '5' }`. The root's have no path, in any dialect: `{ limit: '5' }`. */
export type Arguments = Readonly<Record<string, string>>;

/** What may be said of one list. The root's path is empty. */
export type Offer = NonNullable<FieldDescription['arguments']> & { readonly path: string; readonly total?: true };

export interface Argument {
  readonly name: string;
  readonly value: string;
  readonly kind: string;
  readonly path: string;
  /** For a filter. */
  readonly field?: string;
  readonly operator?: string;
}

const NAME = /^(limit|offset|after|sort|search|total|filter)(?::([^[]+))?(?:\[([^\]]+)\](?:\[(\w+)\])?)?$/;

export const isArgument = (name: string) => NAME.test(name);

export const nameAt = (kind: string, path: string) => (path ? `${kind}:${path}` : kind);

export function parseArgument(name: string, value = ''): Argument {
  const [, kind = '', path = '', field, operator = 'eq'] = NAME.exec(name) ?? [];
  return { name, value, kind, path, field, operator };
}

export function parseArguments(given: Arguments): Argument[] {
  return Object.entries(given).map(([name, value]) => parseArgument(name, value));
}

export function keeping(given: Arguments, isKept: (argument: Argument) => boolean): Arguments {
  return Object.fromEntries(Object.entries(given).filter(([name]) => isKept(parseArgument(name))));
}

/** Sets one argument, or removes it. A list that is then another one starts from its first page. */
export function withArgument(given: Arguments, name: string, value: string | undefined): Arguments {
  const { kind, path } = parseArgument(name);
  const outdated = { after: 'offset', limit: '', total: '' }[kind] ?? 'after';
  const isSame = (value ?? '') === (given[name] ?? '');
  const kept = keeping(given, (each) => isSame || each.path !== path || each.kind !== outdated);
  return value === undefined ? keeping(kept, (each) => each.name !== name) : { ...kept, [name]: value };
}

/** A route that reads a spelling of its own offers nothing that the page can write, but for the cursor in its `Link`. */
export function rootOfferOf({ list }: RouteDescription): Offer | undefined {
  if (list?.pageParameters) return { ...list, path: '', total: true };
  return list?.paging === 'headers' ? { path: '', sortable: [], filterable: [], cursors: true } : undefined;
}

/** The offer under a ticked field. Of a relation and the fields that sum it up, the one that takes the most shows it. */
export function offerOf({ entries }: Shape, name: string, siblings: Ticks, prefix: string): Offer | undefined {
  const relation = entries.get(name)?.over ?? name;
  const sharing = [...entries.values()].filter(
    ({ field, over }) => field.arguments && siblings.has(field.name) && (over ?? field.name) === relation,
  );
  const { field } = sharing.find(({ over }) => !over) ?? sharing.find(({ isCursor }) => isCursor) ?? sharing[0] ?? {};
  return field?.arguments && field.name === name ? { ...field.arguments, path: prefix + relation } : undefined;
}

function offersBelow(shape: Shape, ticks: Ticks, prefix: string): Offer[] {
  return [...ticks].flatMap(([name, inner]) => {
    const below = shape.entries.get(name)?.below;
    const own = offerOf(shape, name, ticks, prefix);
    return [...(own ? [own] : []), ...(below ? offersBelow(below, inner, `${prefix}${name}.`) : [])];
  });
}

export function offersIn({ root, description }: Route, ticks: Ticks): Offer[] {
  const own = rootOfferOf(description);
  return [...(own ? [own] : []), ...offersBelow(root, ticks, '')];
}

export function isOffered(offer: Offer, { path, kind, field, operator }: Argument): boolean {
  if (path !== offer.path) return false;
  if (kind === 'filter') {
    return offer.filterable.some(
      ({ name, operators }) => name === field && operators.some((each) => each === operator),
    );
  }
  const { maxLimit, sortable, searchable, cursors, total } = offer;
  const isPaged = maxLimit !== undefined;
  const offered = { limit: isPaged, offset: isPaged, sort: sortable.length, search: searchable, after: cursors, total };
  return field === undefined && Boolean(offered[kind as keyof typeof offered]);
}

/** The arguments to send: those that have a value and a box on the page. The rest wait until their relation is back. */
export function argumentsInUse(route: Route, ticks: Ticks, given: Arguments): Argument[] {
  const offers = offersIn(route, ticks);
  return parseArguments(given).filter((each) => each.value !== '' && offers.some((offer) => isOffered(offer, each)));
}

/** The parameter that carries an argument on this route, such as JSON:API's `page[size]` for `limit`. */
export function parameterOf({ list }: RouteDescription, name: string): string {
  return Object.entries(list?.pageParameters ?? {}).find(([own]) => own === name)?.[1] ?? name;
}

export function argumentOf({ list }: RouteDescription, parameter: string): string {
  return Object.entries(list?.pageParameters ?? {}).find(([, spelt]) => spelt === parameter)?.[0] ?? parameter;
}
