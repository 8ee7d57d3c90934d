// The queries for a list: one for its rows, or one for what is summed up of them.
import type { Arguments } from '../../list/arguments.js';
import type { Aggregate } from '../../list/criterion.js';
import type { Model, Untyped } from '../../model/types.js';
import type { Driver, OrderTerm, Query, QueryAggregate } from '../query.js';
import type { Table } from '../table.js';
import { and, NotInDatabase, type Planned } from './conditions.js';
import type { Planner, Rows } from './planner.js';
import { isUnique, type Relationship } from './relationship.js';

/** A query whose filter may hold for every row, or for none. */
export interface PlannedQuery extends Omit<Query, 'where'> {
  readonly where: Planned;
}

const WHOLE = {
  columns: [],
  where: true,
  order: [],
  offset: 0,
  limit: undefined,
  most: Number.MAX_SAFE_INTEGER,
  needsPositions: false,
  aggregates: undefined,
};

export const COUNT = { kind: 'count', of: undefined } as Aggregate;

/** All the rows of a relation, in no order. */
export function relatedRows(
  planner: Planner,
  { path }: Relationship,
  model: Model | undefined,
  keys: readonly unknown[],
) {
  const steps = planner.path(path, model);
  const { table, scope } = steps.at(-1) as (typeof steps)[number];
  const query: PlannedQuery = { ...WHOLE, table, scope, parents: { keys, path: steps } };
  return query;
}

export function rootRows(table: Table, scope: readonly unknown[]): PlannedQuery {
  return { ...WHOLE, table, scope, parents: undefined };
}

function rowsOf({ table, parents }: PlannedQuery, model: Model | undefined): Rows {
  return { table, model, joinTable: parents?.path.at(-2)?.table };
}

export function withFilter(
  planner: Planner,
  query: PlannedQuery,
  model: Model | undefined,
  given: Arguments | undefined,
) {
  return given?.filter ? { ...query, where: planner.condition(given.filter, rowsOf(query, model)) } : query;
}

/** With the order and the page. A page that ends with a cursor has one row more, which tells that the list goes on. */
export function withPage(
  planner: Planner,
  query: PlannedQuery,
  model: Model | undefined,
  given: Arguments,
): PlannedQuery {
  const { terms, offset, limit, givesCursor } = given.values;
  const order = given.sort.map((term, at) => planner.term(term, rowsOf(query, model), at >= terms.length));
  const needsPositions = givesCursor;
  return {
    ...query,
    order,
    offset,
    limit: limit === undefined ? limit : limit + Number(needsPositions),
    needsPositions,
  };
}

/** Ends the order with the application's own, and then with a key, so that it is the same each time. */
export function withStableOrder(
  planner: Planner,
  query: PlannedQuery,
  relationship: Relationship,
  key: readonly string[],
) {
  const { table, parents, order, needsPositions } = query;
  const [step, second] = parents?.path ?? [];
  const { references, kind } = step?.relation ?? {};
  const isSingle = !second && (references ? isUnique(table, references) : kind === 'one');
  if (needsPositions || isSingle) return query;

  const isOrdered = (property: string) =>
    order.some(
      (term) =>
        'operand' in term &&
        term.operand.via.length === 0 &&
        !term.operand.aggregate &&
        !term.operand.onJoinRow &&
        term.operand.property === property,
    );
  const own = (relationship.ownOrder ?? []).map((each): OrderTerm => ({ own: each }));
  const keys = key.filter((property) => !isOrdered(property)).map((property) => planner.keyTerm(table, property));
  const takesFirst = !relationship.many && own.length > 0;
  return { ...query, order: [...order, ...own, ...keys], limit: takesFirst ? 1 : query.limit };
}

/** The query for some aggregates of one list, and how each is read from its answer. */
export function withAggregates(
  planner: Planner,
  query: PlannedQuery,
  model: Model | undefined,
  wanted: readonly Aggregate[],
) {
  const aggregates: QueryAggregate[] = [];
  const readers = wanted.map(({ kind, of }): ((values: readonly unknown[] | undefined) => unknown) => {
    const operand = of && planner.summed(kind, of, rowsOf(query, model));
    const indexOf = (each: QueryAggregate['kind']) => {
      const known = aggregates.findIndex(
        (other) => other.kind === each && other.operand?.property === operand?.property,
      );
      return known < 0 ? aggregates.push({ kind: each, operand }) - 1 : known;
    };
    const at = indexOf(kind === 'avg' ? 'sum' : (kind as QueryAggregate['kind']));
    if (kind === 'min' || kind === 'max') return (values) => values?.[at] ?? null;
    if (kind === 'avg') {
      const count = indexOf('count');
      return (values) => (Number(values?.[count]) > 0 ? Number(values?.[at]) / Number(values?.[count]) : null);
    }
    const isExact = of !== undefined && of.field.kind !== 'number';
    return (values) => (isExact ? String : Number)(values?.[at] ?? 0);
  });
  return {
    query: { ...query, aggregates },
    read: (values: readonly unknown[] | undefined) => readers.map((each) => each(values)),
  };
}

/** The query as a driver takes it, with a further condition. `undefined` if no row can meet them. */
export function forDriver(query: PlannedQuery, further: Planned = true): Query | undefined {
  const where = further === true ? query.where : and(query.where, further);
  return where === false ? undefined : { ...query, where: where === true ? undefined : where };
}

/** What `plan` gives, or the reason why the database cannot run that. */
export function supported<Plan extends { readonly query: PlannedQuery }>(
  driver: Driver<Table, Untyped>,
  connection: unknown,
  plan: () => Plan,
): Plan | string {
  try {
    const planned = plan();
    const query = forDriver(planned.query);
    const verdict = query ? driver.supports(query, connection) : true;
    return verdict === true ? planned : verdict;
  } catch (error) {
    if (error instanceof NotInDatabase) return error.message;
    throw error;
  }
}
