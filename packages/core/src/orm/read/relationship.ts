import type { Reader } from '../../load/reader.js';
import { ownReader } from '../../model/origin.js';
import type { ListSettings, Loader, Model, Untyped } from '../../model/types.js';
import type { PlannedField } from '../fetch-plan/wanted.js';
import type { Driver, QueryStep } from '../query.js';
import type { Table } from '../table.js';

/** Gives a condition in the ORM's terms for a request, or `undefined` for none. `model` is that of the rows. */
export type Where = (context: Untyped, model: Model | undefined) => unknown;

/** A step of a query before the request is known. */
export interface PathStep<T extends Table = Table> extends Omit<QueryStep<T>, 'scope' | 'isScoped'> {
  readonly where: readonly Where[];
}

/**
 * What the loader of one relation fetches.
 *
 * @example
 * const load = loaderOf({ label: 'Order.items', driver, many: true, path: [step] });
 */
export interface Relationship<T extends Table = Table> {
  readonly label: string;
  readonly driver: Driver<T, Untyped>;
  /** One step, or two through a join table. */
  readonly path: readonly PathStep<T>[];
  readonly many: boolean;
  /** The application's own order, in the ORM's terms, for where no sort decides. */
  readonly ownOrder?: readonly unknown[];
  /** Text is compared as the database does, and not by code point. */
  readonly usesCollation?: boolean;
  /** It was derived, so its `where`s each concern one table, and its target is a model of that table. */
  readonly isDerived?: boolean;
  /** The model of the join table, if that is described. */
  readonly joinModel?: () => Model | undefined;
  /** It is the first row of a list in this order. */
  readonly first?: ListSettings | undefined;
  /** Called for each field that uses the loader on the rows of a table. Throws if that is a mistake. */
  checkUse?(table: T, field: PlannedField): void;
  /** Called when a to-one relation has found several rows. Throws if the first may be the wrong one. */
  checkSeveral?(connection: Untyped): void;
}

export interface RelationshipReader extends Reader {
  readonly relationship: Relationship;
}

/**
 * What a loader fetches, if core made it and nobody has wrapped it. Only then can a join stand in for it.
 *
 * @example
 * const canNest = readerOf(field.options.load)?.driver === driver;
 */
export function readerOf(loader: Loader | undefined): Relationship | undefined {
  return (ownReader(loader) as RelationshipReader | undefined)?.relationship;
}

export function targetOf<T extends Table>({ path }: Relationship<T>): T {
  return (path.at(-1) as PathStep<T>).table;
}

/** The step that finds a table's rows by some of their own properties. */
export function stepBy(table: Table, references: readonly string[], where: readonly Where[] = []): PathStep {
  return {
    name: table.name,
    from: undefined,
    relation: { kind: 'one', target: () => table, key: [], references },
    table,
    where,
  };
}

/**
 * Whether no two rows can agree in all of these properties, because they cover the primary key or a unique key.
 *
 * @example
 * const findsOneRow = isUnique(table, ['tenantId', 'email']);
 */
export function isUnique({ primaryKey, uniqueKeys = [] }: Table, properties: readonly string[]): boolean {
  return [primaryKey, ...uniqueKeys].some((key) => key.length > 0 && key.every((each) => properties.includes(each)));
}
