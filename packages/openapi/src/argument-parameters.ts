import type { FieldDescription } from '@popcorn/core/describe';
import type { Components } from './components.js';
import { filterParameters } from './filter-parameters.js';
import { objectOf } from './keywords.js';
import { objectParameter, parameter } from './parameter.js';
import { fitsInPath, relationPaths } from './relation-paths.js';
import { fieldsOf, groupBy, isRelation, type Route } from './route.js';
import type { Parameter } from './types.js';
import { code, listing, type Text } from './wording.js';

type Offer = NonNullable<FieldDescription['arguments']>;

/** The route's own list, or those at one path. */
interface List {
  /** Empty for the route's own. */
  readonly path: string;
  /** "the list", or "each `comments`". */
  readonly subject: string;
  readonly offers: readonly Offer[];
  /** An export takes any limit. */
  readonly isExported?: boolean;
  nameOf(kind: string): string;
}

/** The parameters of the route's own list. With `read` they are the application's, which has to describe them. */
export function listParameters(components: Components, { list }: Route, isExported: boolean): Parameter[] {
  if (!list?.pageParameters) return [];
  const spelt: Readonly<Record<string, string>> = list.pageParameters;
  const own = parametersFor(components, {
    path: '',
    subject: 'the list',
    offers: [list],
    isExported,
    nameOf: (kind) => spelt[kind] ?? kind,
  });
  const total = parameter('total', 'query', ['Whether to count the objects of all pages.'], { type: 'boolean' });
  return [...own, total, ...families(own.filter(({ name }) => Object.values(spelt).includes(name)))];
}

/** Validators gather `page[size]` and its kin under `page`, so that is a parameter too. */
function families(parameters: readonly Parameter[]): Parameter[] {
  const members = parameters.flatMap(({ name, schema }) => {
    const [, family, key] = /^(\w+)\[(\w+)\]$/.exec(name) ?? [];
    return family && key ? { family, key, schema } : [];
  });
  return [...groupBy(members, ({ family }) => family)].map(([family, alike]) => {
    const properties = alike.map(({ key, schema }) => [key, schema] as const);
    const text = `The ${code(`${family}[…]`)} parameters, as one object.`;
    return objectParameter(family, [text], objectOf(properties, [], false));
  });
}

/** `limit:`, `sort:`, `filter:` and their kin, for each listed path that offers them. */
export function argumentParameters(components: Components, route: Route): Parameter[] {
  const holders = [
    ...route.places.slice(0, 1).map((place) => ({ prefix: '', place })),
    ...relationPaths(route, route.limits.depth - 1).paths.map(({ dotted, place }) => ({ prefix: `${dotted}.`, place })),
  ];
  const offers = holders.flatMap(({ prefix, place }) =>
    fieldsOf(route, place).flatMap((field) => {
      const name = (!isRelation(field) && (field.counts ?? field.aggregates?.relation)) || field.name;
      return field.arguments && fitsInPath(name) ? { path: prefix + name, ...field.arguments } : [];
    }),
  );
  // A relation and its aggregates share a path, as do the members of a union.
  return [...groupBy(offers, ({ path }) => path)].flatMap(([path, alike]) =>
    parametersFor(components, {
      path,
      subject: `each ${code(path)}`,
      offers: alike,
      nameOf: (kind) => `${kind}:${path}`,
    }),
  );
}

function parametersFor(components: Components, list: List): Parameter[] {
  const filters = filterParameters(components, {
    name: list.nameOf('filter'),
    subject: list.path ? `those of ${code(list.path)}` : 'the objects',
    filters: list.offers.flatMap((offer) => offer.filterable),
    listsGroups: !list.path.includes('.'),
  });
  return [...paging(list), ...resuming(list), ...sorting(list), ...searching(list), ...filters];
}

// Defaults are given in words. A validator would write a schema's `default` into each request that lacks it.
function paging({ path, subject, offers, isExported, nameOf }: List): Parameter[] {
  const paged = offers.filter(({ maxLimit }) => maxLimit !== undefined);
  if (!paged[0]) return [];
  const { limit } = paged[0];
  const maximum = Math.max(...paged.map(({ maxLimit = 0 }) => maxLimit));
  const most = `The most objects in ${path ? subject : 'a page'}. Default: ${limit}.`;
  const inExport = `A page holds ${maximum} at most. An export takes any limit, and has none by default.`;
  const skipped = `How many objects to skip at the start of ${subject}.`;
  return [
    parameter(nameOf('limit'), 'query', [most, isExported && inExport], {
      type: 'integer',
      minimum: 0,
      ...(!isExported && { maximum }),
    }),
    parameter(nameOf('offset'), 'query', [skipped], { type: 'integer', minimum: 0 }),
  ];
}

function resuming({ subject, offers, nameOf }: List): Parameter[] {
  if (!offers.some(({ cursors }) => cursors)) return [];
  const text = `Continues ${subject} after a cursor from an earlier answer, which had the same order. It takes the place of an offset.`;
  return [textParameter(nameOf('after'), [text])];
}

function sorting({ subject, offers, nameOf }: List): Parameter[] {
  const sortable = [...new Set(offers.flatMap((offer) => offer.sortable))];
  if (sortable.length === 0) return [];
  const usual = offers.find(({ sort }) => sort)?.sort;
  const text = [
    `The order of ${subject}: fields, separated by commas. \`-<field>\` is descending.`,
    listing('On offer', sortable),
    usual && `Default: ${code(usual)}.`,
  ];
  return [textParameter(nameOf('sort'), text)];
}

function searching({ subject, offers, nameOf }: List): Parameter[] {
  const searchable = [...new Set(offers.flatMap((offer) => offer.searchable ?? []))];
  if (searchable.length === 0) return [];
  const text = [`Keeps the objects of ${subject} that contain each of these words, in any case.`];
  return [textParameter(nameOf('search'), [...text, listing('Searched', searchable)])];
}

/** An empty one asks for nothing, as when a client sends a box that nobody typed in. */
function textParameter(name: string, text: Text): Parameter {
  return { ...parameter(name, 'query', text, { type: 'string' }), allowEmptyValue: true };
}
