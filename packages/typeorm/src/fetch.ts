import type { ObjectLiteral } from 'typeorm';
import { type Batch, ROW, relatedRows } from './related-rows.js';
import { type Query, Sql } from './sql.js';

export type Raw = Record<string, unknown>;

export const keyAlias = (at: number) => `popcorn_key${at}`;
const idAlias = (at: number) => `popcorn_id${at}`;
export const COUNT = 'popcorn_count';
const [RANKED, RANK] = ['ranked', 'popcorn_rank'];

/** One raw row for each key that has any rows, with its count. */
export function fetchCounts(batch: Batch): Promise<Raw[]> {
  const { query, keys } = relatedRows(batch);
  for (const [at, key] of keys.entries()) query.addSelect(key, keyAlias(at)).addGroupBy(key);
  return query.addSelect('COUNT(*)', COUNT).getRawMany();
}

/** The related entities in order, and beside each a raw row with its key. */
export async function fetchRows(
  batch: Batch,
  paths: readonly string[],
): Promise<{ raw: Raw[]; entities: ObjectLiteral[] }> {
  const { offset, limit } = batch.arguments;
  const query = offset > 0 || limit !== undefined ? pageOfEach(batch) : everyRow(batch);
  query.addSelect(paths.map((path) => `${ROW}.${path}`));
  const ids = batch.route.joins.length > 0 ? batch.metadata.primaryColumns : [];
  const sql = new Sql(query);
  for (const [at, column] of ids.entries()) query.addSelect(sql.name(ROW, column), idAlias(at));

  const { raw, entities } = await query.getRawAndEntities<Raw>();
  if (raw.length === entities.length) return { raw, entities };
  // TypeORM gives an entity once, where it first appears, however many keys share it.
  const seen = new Map<string, ObjectLiteral>();
  const entityOf = (row: Raw) => {
    const token = tokenOf(ids.length > 0 ? ids.map((_, at) => row[idAlias(at)]) : selectedOf(row));
    if (!seen.has(token)) seen.set(token, entities[seen.size] as ObjectLiteral);
    return seen.get(token) as ObjectLiteral;
  };
  return { raw, entities: raw.map(entityOf) };
}

function selectedOf(row: Raw): unknown[] {
  return Object.keys(row).flatMap((name) => (name.startsWith('popcorn_') ? [] : [row[name]]));
}

function tokenOf(values: readonly unknown[]): string {
  if (values.length === 1 && typeof values[0] !== 'object') return String(values[0]);
  return JSON.stringify(values, (_, value) => (typeof value === 'bigint' ? String(value) : value));
}

function everyRow(batch: Batch): Query {
  const { query, sql, keys } = relatedRows(batch);
  for (const [at, key] of keys.entries()) query.addSelect(key, keyAlias(at));
  for (const [term, direction] of sql.order(ROW, batch.metadata, batch.arguments.sort))
    query.addOrderBy(term, direction);
  return query;
}

/** Numbers each key's rows by their ids alone, and reads the columns only of those that are kept. */
function pageOfEach(batch: Batch): Query {
  const { manager, metadata, arguments: given } = batch;
  const { query: ranked, sql, keys } = relatedRows(batch);
  const order = sql.order(ROW, metadata, given.sort).map((term) => term.join(' '));
  ranked.addSelect(`ROW_NUMBER() OVER (PARTITION BY ${keys.join(', ')} ORDER BY ${order.join(', ')})`, RANK);
  for (const [at, key] of keys.entries()) ranked.addSelect(key, keyAlias(at));
  const conditions = metadata.primaryColumns.map((column, at) => {
    ranked.addSelect(sql.name(ROW, column), idAlias(at));
    return `${sql.name(RANKED, idAlias(at))} = ${sql.name(ROW, column)}`;
  });
  const rank = sql.name(RANKED, RANK);
  if (given.offset > 0) conditions.push(`${rank} > ${sql.bind(given.offset)}`);
  if (given.limit !== undefined) conditions.push(`${rank} <= ${sql.bind(given.offset + given.limit)}`);

  const query = manager.createQueryBuilder<ObjectLiteral>(metadata.target, ROW).select([]);
  query.innerJoin(`(${ranked.getQuery()})`, RANKED, conditions.join(' AND '), ranked.getParameters());
  for (const at of keys.keys()) query.addSelect(sql.name(RANKED, keyAlias(at)), keyAlias(at));
  return query.orderBy(rank);
}
