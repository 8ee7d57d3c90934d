import type { Json, Parameter, RequestOptions } from './options.js';

const SIMPLE = ['limit', 'offset', 'sort', 'search', 'after'] as const;

/** A request's options, with relation arguments that no model has checked. */
export type AnyOptions = RequestOptions & { readonly [Name in (typeof SIMPLE)[number] | 'filter']?: Json };

export const toText = (value: unknown): string => (isDate(value) ? value.toISOString() : `${value}`);

const isDate = (value: Json): value is Date => typeof value?.toISOString === 'function';

const given = (options: object = {}): [string, Json][] =>
  Object.entries(options).filter(([, value]) => value !== undefined);

/** `{ filter: { comments: { votes: { gte: 2 } } } }` as `filter:comments[votes][gte]=2`, and the others likewise. */
export function argumentParameters(options: AnyOptions): Parameter[] {
  const parameters: Parameter[] = [];
  for (const name of SIMPLE) {
    // An empty list of sort terms asks for no order of its own.
    for (const [path, value] of given(options[name])) if (`${value}`) parameters.push([`${name}:${path}`, `${value}`]);
  }
  for (const [path, value] of given(options.filter)) parameters.push(...filterParameters(`filter:${path}`, value));
  return parameters;
}

/** A filter, or any part of one. What the query string cannot say is refused: left out, it would match other rows. */
export function filterParameters(name: string, value: Json): Parameter[] {
  if (value === null) throw new TypeError(`${name} cannot be compared with null. Use { null: true }.`);
  if (typeof value !== 'object' || isDate(value)) return [[name, toText(value)]];

  const parameters = given(value).flatMap(([key, held]) => filterParameters(`${name}[${key}]`, held));
  const texts = parameters.map(([, text]) => text);
  const isValues = Array.isArray(value) && !/\$(or|and)]$/.test(name);
  if (!texts.length && (isValues || /\[(in|notIn|\$not|\$or(]\[\d+)?)]$/.test(name))) {
    throw new TypeError(`${name} is empty.`);
  }
  if (!isValues) return parameters;
  const canJoin = /\[(in|notIn)]$/.test(name) && !texts.some((text) => /,|^\s/.test(text));
  return canJoin ? [[name, `${texts}`]] : texts.map((text) => [`${name}[]`, text]);
}
