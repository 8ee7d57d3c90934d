import type { Caller, Column, Relation, Table } from '../schema/schema.ts';
import { OPERATORS } from './operators.ts';

export interface Request {
  readonly wanted: Wanted;
  readonly dialect: 'popcorn' | 'rest' | 'sideload';
  /** How many rows the handler finds. */
  readonly rootRows: number;
  readonly caller: Caller;
  /** Default: it is answered after a plain find, and again after `pushDown`. */
  readonly plainOnly?: boolean;
}

/** What a request asks of the rows of one place. */
export interface Wanted {
  readonly table: Table;
  /** Columns and computed fields, and perhaps the name of a hidden column. Absent: the defaults, in the rest dialect. */
  readonly fields?: readonly string[];
  readonly relations?: readonly WantedRelation[];
}

export interface WantedRelation extends ListArguments {
  readonly relation: Relation;
  /** Absent if it is only counted. */
  readonly rows?: Wanted;
  readonly count?: boolean;
}

export interface ListArguments {
  readonly filter?: readonly Filter[];
  readonly sort?: readonly string[];
  readonly limit?: number;
  readonly offset?: number;
}

export interface Filter {
  readonly column: Column;
  readonly operator: string;
  readonly texts: readonly string[];
}

export function queryOf({ wanted, dialect }: Request): string {
  const selection = dialect === 'sideload' ? fieldsOf(wanted, []) : [`include=${includeOf(wanted)}`];
  return [...selection, ...argumentsOf(wanted, '')].join('&');
}

/** The sideload dialect has a parameter for each place. */
function fieldsOf({ fields = [], relations = [] }: Wanted, path: readonly string[]): string[] {
  const related = relations.flatMap(({ relation: { name }, rows, count }) => [
    ...(rows ? [name] : []),
    ...(count ? [`${name}Count`] : []),
  ]);
  return [
    `fields${path.length > 0 ? `:${path.join('.')}` : ''}=${[...fields, ...related]}`,
    ...relations.flatMap(({ relation, rows }) => (rows ? fieldsOf(rows, [...path, relation.name]) : [])),
  ];
}

function includeOf({ fields, relations = [] }: Wanted): string {
  const related = relations.flatMap(({ relation: { name }, rows, count }) => [
    ...(rows ? [name + includeOf(rows)] : []),
    ...(count ? [`${name}Count`] : []),
  ]);
  return fields ? `[${[...fields, ...related]}]` : '';
}

export function parametersOf({ column, operator, texts }: Filter, prefix: string, field = column.name): string[] {
  const name = `${prefix}[${field}][${operator}]`;
  const values = texts.map(encodeURIComponent);
  // Between commas, a value can hold no comma, and cannot start with white space.
  const needsBrackets = OPERATORS[operator]?.takesList && texts.some((text) => /,|^\s/.test(text));
  return needsBrackets ? values.map((value) => `${name}[]=${value}`) : [`${name}=${values}`];
}

function argumentsOf({ relations = [] }: Wanted, prefix: string): string[] {
  return relations.flatMap(({ relation, rows, filter = [], sort = [], limit, offset }) => {
    const path = prefix + relation.name;
    return [
      ...filter.flatMap((each) => parametersOf(each, `filter:${path}`)),
      ...(sort.length > 0 ? [`sort:${path}=${sort}`] : []),
      ...(limit === undefined ? [] : [`limit:${path}=${limit}`]),
      ...(offset === undefined ? [] : [`offset:${path}=${offset}`]),
      ...(rows ? argumentsOf(rows, `${path}.`) : []),
    ];
  });
}
