import { type PlannedField, type RelatedPlan, type Relationship, readerOf } from '@popcorn/core/orm';
import { Column, is, SQL, StringChunk } from 'drizzle-orm';
import type { DrizzleDriver } from '../load/driver.js';
import { storedOf } from '../schema/column.js';
import { type Database, dialectOf, isTransaction } from '../schema/database.js';
import type { DrizzleTable, Pairing } from '../schema/table.js';

export type Order = readonly (Column | SQL)[];

/** A loader of this package. One from `loadOne` or `loadMany` says whether it has a condition of its own. */
export type DrizzleRelationship = Relationship<DrizzleTable> & { readonly hasCondition?: boolean };

/** The connection that a query runs on, and the request's context if that is known. */
export interface Connection {
  readonly db: Database;
  readonly context: { readonly context: unknown } | undefined;
  /** It is a loader's own, and not a handler's. */
  readonly isOwn?: boolean;
}

/**
 * The order in which a join gives exactly the rows that this field's loader would, or `undefined` if no join does.
 * A loader of the application's own may filter by tenant or skip deleted rows, so nothing stands in for it.
 */
export function orderAsJoin(
  on: Connection,
  table: DrizzleTable,
  { relation }: RelatedPlan<DrizzleTable>,
  field: PlannedField,
) {
  const own = readerOf(field.options.load) as DrizzleRelationship | undefined;
  const [step, second] = own?.path ?? [];
  const { pairing } = relation;
  if (!own || !step || second || own.first || field.options.keys || pairing instanceof Error) return undefined;
  if (own.hasCondition ?? step.where.length > 0) return undefined;
  const { references } = step.relation.pairing as Pairing;
  const order = (own.ownOrder ?? []) as Order;
  const { from } = relation.target();
  const isSame =
    own.many === (relation.kind === 'many') &&
    pairing.fields.length === references.length &&
    isPartOf(pairing, table, field, references) &&
    runsOn(on, own.driver as DrizzleDriver);
  if (!isSame) return undefined;
  // What a handler's transaction sees counts for more than how keys compare.
  if (isTransaction(on.db))
    return order.flatMap(columnsIn).every((column) => column.table === from) ? order : undefined;
  const isAlike = pairing.fields.every((column, index) => compareAlike(column, pairing.references[index] as Column));
  return isAlike && order.every((term) => isPlainTerm(term, from)) ? order : undefined;
}

/** The order of a relation that has to be on the row, since a field without a loader reads it there. */
export function orderOnRow(on: Connection, table: DrizzleTable, related: RelatedPlan<DrizzleTable>): Order {
  const { fields, name } = related;
  const bypassed = fields.find((field) => field.options.load && orderAsJoin(on, table, related, field)?.length !== 0);
  if (!bypassed) return [];
  const other = fields.find(({ options }) => !options.load) as PlannedField;
  throw new TypeError(
    `${bypassed.label}: ${other.label} has no loader, so "${name}" has to be joined, which would bypass this field's. Give ${other.label} a loader.`,
  );
}

/** Whether the relation pairs each of a loader's columns with the same property as the field does. */
export function isPartOf(
  { fields, references }: Pairing,
  table: DrizzleTable,
  { key }: PlannedField,
  columns: readonly Column[],
): boolean {
  return (
    key.length === columns.length &&
    columns.every((column, index) => {
      const from = table.stored[key[index] as string];
      return references.some((reference, at) => reference === column && fields[at] === from);
    })
  );
}

/**
 * A join compares two columns, and a loader a column with a value that has been through JavaScript. They agree if the
 * types are the same, and nothing is lost on the way.
 */
function compareAlike(from: Column, to: Column): boolean {
  const { storage, opaque } = storedOf(from);
  if (opaque || from.dataType === 'date' || storage === 'float' || storage === 'real') return false;
  if (storage !== storedOf(to).storage || storedOf(to).opaque || !(storage || from.columnType === 'PgChar'))
    return false;
  if (storage === 'decimal') return from.dataType !== 'number';
  const typeOf = (column: Column) => column.getSQLType().replace(/\(.*/, '').replace('varchar', 'text');
  return storage === 'integer' || (typeOf(from) === typeOf(to) && from.dataType === to.dataType);
}

/** A join rewrites every column of its order to be the joined table's, which only suits that table's own. */
function isPlainTerm(term: unknown, table: unknown): boolean {
  if (is(term, Column)) return term.table === table;
  if (is(term, StringChunk)) return /^(\s|,|asc|desc|nulls|first|last)*$/i.test(term.value.join(''));
  return is(term, SQL) && term.queryChunks.every((chunk) => isPlainTerm(chunk, table));
}

export function columnsIn(chunk: unknown): Column[] {
  if (is(chunk, Column)) return [chunk];
  return is(chunk, SQL) ? chunk.queryChunks.flatMap(columnsIn) : [];
}

/** A transaction stands in for the database that it was opened on, whose loaders would not see what it sees. */
function runsOn({ db, context, isOwn }: Connection, driver: DrizzleDriver): boolean {
  if (typeof driver.source === 'function' && !context) return isOwn === true || isTransaction(db);
  const own = driver.connect(context?.context);
  return own === db || isOpenedOn(db, own);
}

export function isOpenedOn(transaction: Database, db: Database): boolean {
  return isTransaction(transaction) && !isTransaction(db) && dialectOf(transaction) === dialectOf(db);
}
