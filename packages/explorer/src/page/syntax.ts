import type { EndpointOptions } from '@popcorn/core';
import type { RouteDescription } from '@popcorn/core/describe';
import { jsonApi } from '@popcorn/core/jsonapi';
import { brackets, type Level, parameters, paths } from './print.js';
import { jsonApiParameters } from './print-json-api.js';
import { encode, encodePairs, type Pair, pairsOf } from './query.js';
import type { Ticks } from './ticks.js';

/** How a selection is typed in one dialect. */
export interface Syntax {
  readonly label: string;
  readonly example: string;
  /** Whether the text is a list of parameters, and not the value of one. */
  readonly isParameters: boolean;
  /** Whether fields are chosen by resource type. An `always` mark then yields, and an object with no type is one value. */
  readonly isByType?: boolean;
  /** What the route's mirror needs that JSON cannot carry. */
  readonly mirror?: EndpointOptions;
  owns(pair: Pair): boolean;
  /** A text that asks for the field at `path` and says nothing of what lies below it. */
  bare(path: readonly string[]): string;
  /** A short text that selects what is ticked. `changed` is the level of the last click. */
  print(root: Level, changed?: string): string;
}

type Names = RouteDescription['parameters'];

const byInclude = ({ include = 'include' }: Names) => ({
  label: `${include}=`,
  isParameters: false,
  owns: ({ name }: Pair) => name === include,
});

const nested = (path: readonly string[]) => path.reduceRight((inner, name) => `[${name}${inner}]`, '');

/** Only brackets can spell such a name. */
const hasDot = (name: string) => name.includes('.');
const namesIn = (...levels: Ticks[]): string[] =>
  levels.flatMap((ticks) => [...ticks].flatMap(([name, inner]) => [name, ...namesIn(inner)]));

const SYNTAXES: Readonly<Record<RouteDescription['dialect'], (description: RouteDescription) => Syntax>> = {
  popcorn: ({ parameters: names }) => ({
    ...byInclude(names),
    example: '[id,relation[field]], [!all] or [-field]',
    bare: nested,
    print: brackets,
  }),
  rest: ({ parameters: names }) => ({
    ...byInclude(names),
    example: 'field,relation.field or -field',
    bare: (path) => (path.some(hasDot) ? nested(path) : path.join('.')),
    print: (root) => (namesIn(root.ticks, root.bare).some(hasDot) ? brackets(root) : paths(root).join(',')),
  }),
  sideload: ({ parameters: { pathFields: fields = 'fields' } }) => ({
    label: 'Selection',
    example: `${fields}=field&${fields}:relation=field`,
    isParameters: true,
    owns: ({ name }) => name === fields || name.startsWith(`${fields}:`),
    bare: (path) => (path.length > 0 ? `${fields}:${path.join('.')}=basic` : ''),
    print: (root) => parameters(root, fields).join('&'),
  }),
  jsonapi: ({ places, parameters: { include = 'include', typeFields = 'fields' } }) => ({
    label: 'Selection',
    example: `${include}=relation&${typeFields}[type]=field,relation`,
    isParameters: true,
    isByType: true,
    mirror: { dialect: jsonApi({ types: (model) => places.find(({ name, type }) => name === model && type)?.type }) },
    owns: ({ name }) => name === include || name.startsWith(`${typeFields}[`),
    bare: (path) => (path.length > 0 ? `${include}=${path.join('.')}` : ''),
    print: (root, changed) => jsonApiParameters(root, { include, typeFields }, changed).join('&'),
  }),
};

export function syntaxOf(description: RouteDescription): Syntax {
  return SYNTAXES[description.dialect](description);
}

/** The query string for what was typed. */
export function queryOf(
  { syntax, description }: { syntax: Syntax; description: RouteDescription },
  text: string,
): string {
  if (syntax.isParameters) return encodePairs(pairsOf(text).filter(syntax.owns));
  return text.trim() && `${encode(description.parameters.include ?? 'include')}=${encode(text)}`;
}
