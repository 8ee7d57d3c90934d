import type { Json, Parameter, RequestOptions } from './options.js';

const SIMPLE = ['limit', 'offset', 'sort'] as const;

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
  for (const [path, fields] of given(options.filter)) {
    for (const [field, condition] of given(fields)) {
      const name = `filter:${path}[${field}]`;
      const isBare = typeof condition !== 'object' || condition === null || isDate(condition);
      if (isBare) parameters.push([name, operand(name, condition)]);
      else
        for (const [operator, value] of given(condition))
          parameters.push([`${name}[${operator}]`, operand(name, value)]);
    }
  }
  return parameters;
}

/** What the query string cannot say is refused: said nearly, it would match other rows. */
function operand(name: string, value: unknown): string {
  const values = [value].flat();
  if (values.includes(null)) throw new TypeError(`${name} cannot be compared with null. Use { null: true }.`);
  const texts = values.map(toText);
  if (Array.isArray(value) && (!texts.length || texts.some((text) => text.includes(',')))) {
    throw new TypeError(`${name}: "in" takes one or more values without commas.`);
  }
  return `${texts}`;
}
