import { PopcornError } from '@popcorn/core';
import { type Column, is, Many, type Relation, type SQL, type TableRelationalConfig } from 'drizzle-orm';
import { columnsFor, exactly, headOf, survivesJoin } from './columns.js';
import { JOINABLE, type Order, orderAsJoin } from './joinable.js';
import { configOf, type Database, primaryKeyOf } from './tables.js';
import { EVERY_COLUMN, fieldsOf, needsOf, type PlacedField, type Wanted, wantedBelow } from './wanted.js';

/** The part of a relational query's configuration that a selection decides. */
export interface Query {
  columns: Record<string, true>;
  with: Record<string, Query>;
  extras?: Record<string, SQL.Aliased>;
  orderBy?: Order;
}

/** Where a table stands in a query. */
interface Position {
  /** Drizzle's alias for it: the root's name and each relation's, joined by underscores. */
  readonly alias: string;
  readonly joined: boolean;
  /** A to-one relation leads here, so one row may come back many times. */
  readonly repeated: boolean;
  /** The nearest loader above could fetch these rows instead. */
  readonly optional: boolean;
}

// PostgreSQL cuts longer names short, after which two of Drizzle's aliases are one.
const MOST_ALIAS_BYTES = 63;
// A joined row is one call of json_build_array, and a function takes no more arguments than this.
const MOST_JOINED_VALUES = 100;

const encoder = new TextEncoder();

export function planQuery(db: Database, table: TableRelationalConfig, wanted: Wanted): Query {
  const query = plan(db, table, wanted, { alias: table.tsName, joined: false, repeated: false, optional: false });
  if (typeof query !== 'string') return query;
  throw new PopcornError('limit_exceeded', `The selection is ${query} for one query. Ask for less at a time.`);
}

/** A to-many relation's rows in a stable order: as asked, then by primary key or else by the model's id. */
export function stableOrder(table: TableRelationalConfig, wanted: Wanted, first: Order): Order {
  const key = primaryKeyOf(table);
  const unique = key.length > 0 ? key : fieldsOf(wanted).flatMap(({ isId, source }) => (isId ? source : []));
  return [...first, ...unique.flatMap((property) => table.columns[property] ?? [])];
}

/** Returns the query for a table, or why it cannot be joined at this position. */
function plan(db: Database, table: TableRelationalConfig, wanted: Wanted, at: Position): Query | string {
  const fields = fieldsOf(wanted);
  const needs = needsOf(wanted, fields);
  checkNeeds(table, wanted.needs);
  checkDeclared(table, fields, needs);
  const properties = columnsFor(table, wanted, fields, needs);
  const isPostgres = Object.values(table.columns).some(({ columnType }) => columnType.startsWith('Pg'));
  if (at.joined && isPostgres && encoder.encode(at.alias).length > MOST_ALIAS_BYTES) return 'too deep';
  if (at.optional && !properties.every((property) => survivesJoin(table.columns[property] as Column))) return 'inexact';

  const query: Query = { columns: {}, with: {} };
  for (const [source, relation] of Object.entries(table.relations)) {
    const own = fields.filter((field) => field.source === source && 'target' in field.field);
    const named = needs.filter((need) => headOf(need) === source);
    if (named.length === 0 && !Object.hasOwn(wanted.reads.relations, source)) continue;
    const joined = planJoin(db, relation, wantedBelow(wanted, source, own, named), own, at);
    if (typeof joined === 'string') return joined;
    if (joined) query.with[source] = joined;
  }

  const joins = Object.keys(query.with).length;
  if (at.joined && isPostgres && properties.length + joins > MOST_JOINED_VALUES) return 'too wide';
  // Drizzle refuses to select nothing, and the rows still have to be counted.
  if (properties.length + joins === 0)
    properties.push(primaryKeyOf(table)[0] ?? (Object.keys(table.columns)[0] as string));
  for (const property of properties) {
    const cast = at.joined ? exactly(table.columns[property] as Column, property) : undefined;
    if (cast) query.extras = { ...query.extras, [property]: cast };
    else query.columns[property] = true;
  }
  return query;
}

/** As `plan`, or `undefined` to leave the relation to its loader. */
function planJoin(
  db: Database,
  relation: Relation,
  wanted: Wanted,
  fields: readonly PlacedField[],
  above: Position,
): Query | string | undefined {
  const isNeeded = wanted.needs.length > 0;
  const inUse = fields.filter(({ selected }) => selected || isNeeded);
  // With no field in sight, there is no telling what its loader would keep back.
  if (inUse.length === 0 && !isNeeded) return undefined;
  const orders = inUse.map((field) => orderAsJoin(db, relation, field));
  const ownLoader = inUse[orders.indexOf(undefined)];
  if (ownLoader && isNeeded) {
    throw new TypeError(
      `${ownLoader.label}: "needs" names this relation, but a join would bypass its loader. Give the field another "from".`,
    );
  }
  const hasLoader = !isNeeded && inUse.every(({ field }) => field.options.load);
  const many = is(relation, Many);
  // Lists below a repeated row multiply, level by level. A loader fetches each once, and counts toward the limits.
  if (ownLoader || (hasLoader && many && above.repeated)) return undefined;

  const table = configOf(db, relation.referencedTable);
  const query = plan(db, table, wanted, {
    alias: `${above.alias}_${relation.fieldName}`,
    joined: true,
    repeated: above.repeated || !many,
    optional: above.optional || hasLoader,
  });
  if (typeof query === 'string') return hasLoader ? undefined : query;
  return many ? { ...query, orderBy: stableOrder(table, wanted, orders[0] ?? []) } : query;
}

/** Nothing but this query can put a property on joined rows, so a need that it cannot meet is a mistake. */
function checkNeeds({ tsName, columns, relations }: TableRelationalConfig, needs: readonly string[]): void {
  for (const head of needs.map(headOf)) {
    if (head !== EVERY_COLUMN && !Object.hasOwn(columns, head) && !Object.hasOwn(relations, head)) {
      throw new TypeError(
        `"needs" asks the table "${tsName}" for "${head}", which is neither a column nor a relation.`,
      );
    }
  }
}

/** `needs` runs no loader, so a relation that only a loader of this package knows of would never reach the row. */
function checkDeclared(table: TableRelationalConfig, fields: readonly PlacedField[], needs: readonly string[]): void {
  for (const head of needs.map(headOf)) {
    if (Object.hasOwn(table.columns, head) || Object.hasOwn(table.relations, head)) continue;
    const loaded = fields.find(({ source, field }) => source === head && JOINABLE in Object(field.options.load));
    if (!loaded) continue;
    throw new TypeError(
      `${loaded.label}: "needs" names this relation, so it has to be joined. Declare "${head}" in the relations() of the table "${table.tsName}".`,
    );
  }
}
