// A schema with its rows and its rules, in no ORM's terms.
import { TYPES, type TypeName } from './column-types.ts';
import { FAMILIES, type Family } from './families.ts';

/** What not every ORM has. A schema holds only those that its ORM lists. */
export type Feature =
  | 'namespaces'
  | 'views'
  | 'defaultOrders'
  | 'softDeletion'
  | 'hooks'
  | 'comparableHooks'
  | 'hiddenColumns'
  | 'keysWithoutProperty'
  | 'junctions'
  | 'collatedKeys'
  | 'keysOnViews'
  | 'nullLists'
  | 'onlySingleKeys'
  | 'handWrittenLoaders';

export interface Schema {
  readonly name: string;
  /** The database schema that holds its tables, where that is not the default one. */
  readonly namespace?: string | undefined;
  /** Columns are named as their properties, by a naming strategy, or one by one. */
  readonly naming: 'same' | 'snake' | 'mapped';
  /** Loaders get their connection from the `db` option. */
  readonly dbFromContext?: boolean;
  readonly tables: Table[];
}

/**
 * Every table has the columns `seq`, which numbers its rows, `rank`, which has ties and nulls, and three that are not
 * exposed: `tenant` for its `where`, `keeper` for `allow`, and `secret`.
 */
export interface Table {
  readonly name: string;
  readonly sqlName: string;
  readonly columns: Column[];
  readonly relations: Relation[];
  readonly rows: Row[];
  readonly computed: Computed[];
  key: string[];
  isView?: boolean;
  /** The ORM does not know of `key`, so the model has no id, and its lists have no order but the one that is named. */
  isKeyless?: boolean;
  /** The model's `where` keeps to the caller's tenant. */
  hasWhere?: boolean;
  /** The ORM's own order for it, by `rank`, which no list follows. */
  hasDefaultOrder?: boolean;
  /** The ORM passes over rows whose `deletedAt` is set. */
  softDeletes?: boolean;
  /** The ORM masks `note` where `isPrivate`. TypeORM has two ways to. */
  hook?: 'subscriber' | 'method' | undefined;
}

export interface Column {
  readonly name: string;
  readonly type: TypeName;
  readonly nullable: boolean;
  /** Who keeps it from clients. With `undeclared`, the ORM knows it only as a relation's key. */
  hiddenBy?: 'description' | 'orm' | 'undeclared' | undefined;
  /** It has an `allow`. */
  guarded?: boolean;
  /** Clients may not sort or filter by it. */
  incomparable?: boolean;
}

export interface Relation {
  readonly name: string;
  readonly kind: 'one' | 'many';
  readonly target: Table;
  readonly link: KeyLink | JunctionLink | ThroughLink | ListLink;
  guarded?: boolean;
  /** Options of the field. */
  list?: { limit?: number; maxLimit?: number; sort?: string[] };
  handWritten?: HandWritten;
}

/** A field in `add`, with the ORM package's loader for hand-written models. */
export interface HandWritten {
  /** The loader keeps to the caller's `keeper`. */
  readonly where: boolean;
  /** The loader puts the greatest `keeper` first. */
  readonly orderBy: 'column' | 'expression' | undefined;
  /** The ORM knows of no relation by this name. */
  readonly undeclared?: boolean;
  /** The relation that it reads under another name. */
  readonly from?: string;
}

interface TwoSided {
  /** The name that both sides share, and the name of the other side. */
  readonly pair: string;
  readonly back: string;
  readonly owns: boolean;
}

/** The columns `from` of a row equal the columns `to` of its related rows. */
export interface KeyLink extends TwoSided {
  readonly by: 'key';
  readonly from: readonly string[];
  readonly to: readonly string[];
}

/** A join table that only the ORM knows of. It is named `_<pair>`, with the owner's key in A and the other in B. */
export interface JunctionLink extends TwoSided {
  readonly by: 'junction';
  readonly rows: [a: string, b: string][];
}

/** The column `picks` holds the `seq` of each related row. */
export interface ListLink {
  readonly by: 'list';
}

export interface ThroughLink {
  readonly by: 'through';
  readonly steps: readonly [Relation, Relation];
}

/** A field that gives what its one need leads to. */
export interface Computed {
  readonly name: string;
  readonly path: readonly Relation[];
  readonly column: Column;
}

/** Values as column-types.ts spells them. */
export type Row = Record<string, string | null>;

export interface Caller {
  readonly tenant: number;
  readonly keeper: number;
}

export const MASK = '***';

export const familyOf = (column: Column): Family => FAMILIES[TYPES[column.type].family];

export function columnOf(table: Table, name: string): Column {
  const column = table.columns.find((each) => each.name === name);
  if (!column) throw new Error(`${table.name} has no column "${name}".`);
  return column;
}

export const snakeCase = (name: string) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

export function sqlNameOf({ naming }: Schema, property: string): string {
  return { same: property, snake: snakeCase(property), mapped: `Col_${property}` }[naming];
}

export const exposedColumns = (table: Table) => table.columns.filter(({ hiddenBy }) => !hiddenBy);

/** `score` is computed from `rank`, so lists that go by it are arranged in memory. */
export const SCORE: Column = { name: 'score', type: 'whole', nullable: false };
export const scoreOf = (rank: unknown) => (Number(rank ?? 0) + 1) % 3;

export const filterable = (table: Table) => [
  ...exposedColumns(table).filter((column) => familyOf(column).parse && !column.guarded && !column.incomparable),
  SCORE,
];

export const sortable = (table: Table) => filterable(table).filter(({ type }) => !TYPES[type].unsortable);

/** A sort of this table that leaves no ties to chance. */
export const settled = ({ isKeyless }: Table, sort: string[]) =>
  isKeyless && !sort.some((term) => /^-?seq$/.test(term)) ? [...sort, 'seq'] : sort;

/** Counts and needs name a property, so a field that reads another's has neither. */
export const isCounted = ({ kind, handWritten }: Relation) => kind === 'many' && !handWritten?.from;

/** The name of the model's id, if it has one. */
export function idOf(table: Table): string | undefined {
  const [name, second] = table.key;
  return name && !second && !table.isKeyless && !columnOf(table, name).hiddenBy ? name : undefined;
}
