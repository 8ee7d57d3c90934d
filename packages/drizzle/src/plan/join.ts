import { PopcornError } from '@popcorn/core';
import { type FetchPlan, isUnique, type PlannedField, type RelatedPlan } from '@popcorn/core/orm';
import type { Column, SQL } from 'drizzle-orm';
import { isTransaction } from '../schema/database.js';
import type { DrizzleTable } from '../schema/table.js';
import { JOIN_FACTS } from './join-facts.js';
import { type Connection, type Order, orderAsJoin, orderOnRow } from './joinable.js';

type Plan = FetchPlan<DrizzleTable>;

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
  /** How many joins lead here. */
  readonly depth: number;
  /** One row may come back many times, as it does below a to-one relation. */
  readonly repeated: boolean;
  /** The nearest loader above could fetch these rows instead. */
  readonly optional: boolean;
}

// A joined row is one call of a function, which takes no more arguments than this in PostgreSQL.
const MOST_JOINED_VALUES = 100;

const encoder = new TextEncoder();

export function planQuery(on: Connection, plan: Plan): Query {
  return queryFor(on, plan, { alias: plan.table.name, depth: 0, repeated: false, optional: false }) as Query;
}

/** The query for a table. At an optional position, `undefined` if a loader has to fetch it instead. */
function queryFor(on: Connection, plan: Plan, at: Position): Query | undefined {
  const { table } = plan;
  const { mostJoins, mostAliasBytes } = JOIN_FACTS[table.database];
  if (at.optional && at.depth > mostJoins && !isTransactionOnMysql(on)) return undefined;
  if (at.depth > 0 && encoder.encode(at.alias).length > mostAliasBytes) return refuse(at, 'too deep');

  const query: Query = { columns: {}, with: {} };
  for (const related of plan.relations) {
    const joined = joinFor(on, table, related, at);
    if (joined) query.with[related.name] = joined;
    else if (!related.isLoaded) return undefined;
  }

  const values = plan.columns.length + Object.keys(query.with).length;
  // Drizzle refuses to select nothing, and the rows still have to be counted.
  const properties = values > 0 ? plan.columns : [table.primaryKey[0] ?? (Object.keys(table.stored)[0] as string)];
  if (at.depth === 0) return { ...query, columns: Object.fromEntries(properties.map((property) => [property, true])) };
  const isLimited = at.optional || Number.isFinite(mostAliasBytes);
  if (isLimited && values > MOST_JOINED_VALUES) return refuse(at, 'too wide');
  if (!properties.every((property) => addJoined(on, query, plan, property, at))) return undefined;
  // Drizzle puts a cast column last, and an open model writes undeclared properties in the row's order.
  return at.optional && query.extras && plan.isOpen && !isTransaction(on.db) ? undefined : query;
}

function joinFor(
  on: Connection,
  table: DrizzleTable,
  related: RelatedPlan<DrizzleTable>,
  above: Position,
): Query | undefined {
  const { name, relation, fields, isLoaded, isNeeded } = related;
  // One list on the row cannot stand for two loaders, each with its own order and arguments.
  if (isLoaded && (fields.length > 1 || table.columns.has(name))) return undefined;
  const order = isLoaded ? orderAsJoin(on, table, related, fields[0] as PlannedField) : orderOnRow(on, table, related);
  if (!order) return undefined;

  const { plan } = related;
  const many = relation.kind === 'many';
  // A loader would not see what the handler's transaction sees, so more is joined there.
  const isEager = isTransaction(on.db);
  const repeated = above.repeated || !(isUnique(table, relation.key) || (isEager && many));
  const optional = above.optional || isLoaded;
  const isSingle = isUnique(plan.table, relation.references ?? []);
  // Lists below a repeated row multiply, level by level. A loader fetches each once, and counts toward the limits.
  const isBetterLoaded = isEager ? many && repeated && !isNeeded : repeated || plan.stableKey.length === 0;
  if (optional && !isSingle && isBetterLoaded) return undefined;

  const query = queryFor(on, plan, { alias: `${above.alias}_${name}`, depth: above.depth + 1, repeated, optional });
  const key = plan.stableKey.map((property) => plan.table.stored[property] as Column);
  return query && (many || !isSingle) ? { ...query, orderBy: [...order, ...key] } : query;
}

/** Adds a column of a joined table, unless a join would change its value. */
function addJoined(on: Connection, query: Query, { table, handedOver }: Plan, property: string, at: Position): boolean {
  const column = table.stored[property] as Column;
  const { value, cast } = JOIN_FACTS[table.database].inJoin(column);
  const isChanged = value === 'altered' || (value === 'text' && handedOver.includes(property));
  if (at.optional && (isTransaction(on.db) ? isChanged : value !== 'same')) return false;
  if (isChanged) {
    throw new TypeError(
      `A join would change the values of "${table.name}.${property}", whose type is ${column.getSQLType()}. Declare the relation that leads there as a field with a loader, from loadOne() or loadMany().`,
    );
  }
  if (cast) query.extras = { ...query.extras, [property]: cast.as(property) };
  else query.columns[property] = true;
  return true;
}

/** Only its connection tells MySQL, which can run the joins, from MariaDB. */
function isTransactionOnMysql({ db }: Connection): boolean {
  const version: unknown = Reflect.get(db, 'session')?.client?.connection?._handshakePacket?.serverVersion;
  return isTransaction(db) && typeof version === 'string' && !/mariadb/i.test(version);
}

function refuse({ optional }: Position, problem: string): undefined {
  if (optional) return undefined;
  throw new PopcornError('limit_exceeded', `The selection is ${problem} for one query. Ask for less at a time.`);
}
