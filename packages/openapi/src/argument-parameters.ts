import type { FieldDescription } from '@popcorn/core/describe';
import type { Components } from './components.js';
import { filterParameters } from './filter-parameters.js';
import { parameter } from './parameter.js';
import { fitsInPath, relationPaths } from './relation-paths.js';
import { fieldsOf, groupBy, isRelation, type Route } from './route.js';
import type { Parameter } from './types.js';
import { code, listing } from './wording.js';

type Offer = NonNullable<FieldDescription['arguments']>;

/** `limit:`, `offset:`, `sort:` and `filter:`, for each listed path that offers them. */
export function argumentParameters(components: Components, route: Route): Parameter[] {
  const holders = [
    ...route.places.slice(0, 1).map((place) => ({ prefix: '', place })),
    ...relationPaths(route, route.limits.depth - 1).paths.map(({ dotted, place }) => ({ prefix: `${dotted}.`, place })),
  ];
  const offers = holders.flatMap(({ prefix, place }) =>
    fieldsOf(route, place).flatMap((field) => {
      const name = (!isRelation(field) && field.counts) || field.name;
      return field.arguments && fitsInPath(name) ? { path: prefix + name, ...field.arguments } : [];
    }),
  );
  // A relation and its count share a path, as do the members of a union.
  return [...groupBy(offers, ({ path }) => path)].flatMap(([path, alike]) => [
    ...paging(path, alike),
    ...sorting(path, alike),
    ...filterParameters(components, {
      name: `filter:${path}`,
      subject: `those of ${code(path)}`,
      filters: alike.flatMap((offer) => offer.filterable),
      listsGroups: !path.includes('.'),
    }),
  ]);
}

// Defaults are given in words. A validator would write a schema's `default` into each request that lacks it.
function paging(path: string, offers: readonly Offer[]): Parameter[] {
  const paged = offers.filter(({ maxLimit }) => maxLimit !== undefined);
  if (!paged[0]) return [];
  const { limit } = paged[0];
  const maximum = Math.max(...paged.map(({ maxLimit = 0 }) => maxLimit));
  const most = `The most objects in each ${code(path)}. Default: ${limit}.`;
  const skipped = `How many objects to skip at the start of each ${code(path)}.`;
  return [
    parameter(`limit:${path}`, 'query', [most], { type: 'integer', minimum: 0, maximum }),
    parameter(`offset:${path}`, 'query', [skipped], { type: 'integer', minimum: 0 }),
  ];
}

function sorting(path: string, offers: readonly Offer[]): Parameter[] {
  const sortable = [...new Set(offers.flatMap((offer) => offer.sortable))];
  if (sortable.length === 0) return [];
  const usual = offers.find(({ sort }) => sort)?.sort;
  const text = [
    `The order of each ${code(path)}: fields, separated by commas. \`-<field>\` is descending.`,
    listing('On offer', sortable),
    usual && `Default: ${code(usual)}.`,
  ];
  return [parameter(`sort:${path}`, 'query', text, { type: 'string' })];
}
