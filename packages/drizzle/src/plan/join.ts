import { PopcornError } from '@popcorn/core';
import { type Column, is, Many, type SQL } from 'drizzle-orm';
import type { Engine } from '../engines/engine.js';
import { engineOf } from '../engines/engine-of.js';
import type { Order } from '../load/lookup.js';
import { requirePairing } from '../schema/pairing.js';
import { isUnique, type Source, sourceOf } from '../schema/source.js';
import { type Connection, orderAsJoin, orderOnRow } from './joinable.js';
import { planRead, type Read, type Related } from './read.js';
import { isOpen, type PlacedField, stableKey, type Wanted } from './wanted.js';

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

export function planQuery(on: Connection, source: Source, wanted: Wanted): Query {
  return plan(on, source, wanted, { alias: source.name, depth: 0, repeated: false, optional: false }) as Query;
}

/** The query for a table. At an optional position, `undefined` if a loader has to fetch it instead. */
function plan(on: Connection, source: Source, wanted: Wanted, at: Position): Query | undefined {
  const [first] = Object.keys(source.columns) as [string];
  const engine = engineOf(source.columns[first] as Column);
  if (at.optional && at.depth > engine.mostJoins) return undefined;
  if (at.depth > 0 && encoder.encode(at.alias).length > engine.mostAliasBytes) return refuse(at, 'too deep');
  const read = planRead(on.db, source, wanted);

  const query: Query = { columns: {}, with: {} };
  for (const related of read.relations) {
    const joined = planJoin(on, source, related, at);
    if (joined) query.with[related.name] = joined;
    else if (!related.isLoaded) return undefined;
  }

  const values = read.properties.length + Object.keys(query.with).length;
  // Drizzle refuses to select nothing, and the rows still have to be counted.
  const properties = values > 0 ? read.properties : [source.primaryKey[0] ?? first];
  if (at.depth === 0) return { ...query, columns: Object.fromEntries(properties.map((property) => [property, true])) };
  const isLimited = at.optional || Number.isFinite(engine.mostAliasBytes);
  if (isLimited && values > MOST_JOINED_VALUES) return refuse(at, 'too wide');
  if (!properties.every((property) => addJoined(query, engine, source, read, property, at))) return undefined;
  // Drizzle puts a cast column last, and an open model writes undeclared properties in the row's order.
  return at.optional && query.extras && isOpen(wanted) ? undefined : query;
}

function planJoin(on: Connection, source: Source, related: Related, above: Position): Query | undefined {
  const { name, relation, fields, isLoaded, wanted } = related;
  // One list on the row cannot stand for two loaders, each with its own order and arguments.
  if (isLoaded && (fields.length > 1 || Object.hasOwn(source.columns, name))) return undefined;
  const order = isLoaded ? orderAsJoin(on, source, related, fields[0] as PlacedField) : orderOnRow(on, source, related);
  if (!order) return undefined;

  const target = sourceOf(on.db, relation.referencedTable);
  const pairing = requirePairing(on.db, relation);
  const many = is(relation, Many);
  const repeated = above.repeated || !isUnique(source, pairing.fields);
  const optional = above.optional || isLoaded;
  const isSingle = isUnique(target, pairing.references);
  const key = stableKey(target, wanted);
  // Lists below a repeated row multiply, level by level. A loader fetches each once, and counts toward the limits.
  if (optional && !isSingle && (repeated || key.length === 0)) return undefined;

  const query = plan(on, target, wanted, {
    alias: `${above.alias}_${name}`,
    depth: above.depth + 1,
    repeated,
    optional,
  });
  return query && (many || !isSingle) ? { ...query, orderBy: [...order, ...key] } : query;
}

/** Adds a column of a joined table, unless a join would change its value. */
function addJoined(query: Query, engine: Engine, source: Source, read: Read, property: string, at: Position): boolean {
  const column = source.columns[property] as Column;
  const { value, cast } = engine.inJoin(column);
  if (at.optional && value !== 'same') return false;
  if (value === 'altered' || (value === 'text' && read.handedOver.includes(property))) {
    throw new TypeError(
      `A join would change the values of "${source.name}.${property}", whose type is ${column.getSQLType()}. Declare the relation that leads there as a field with a loader, from loadOne() or loadMany().`,
    );
  }
  if (cast) query.extras = { ...query.extras, [property]: cast.as(property) };
  else query.columns[property] = true;
  return true;
}

function refuse({ optional }: Position, problem: string): undefined {
  if (optional) return undefined;
  throw new PopcornError('limit_exceeded', `The selection is ${problem} for one query. Ask for less at a time.`);
}
