import type { RelationArguments } from '@popcorn/core';
import { gatherTuples } from '@popcorn/core/orm';
import type { EntityMetadata, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { describeColumn, isSqlite, isText, typeOf } from './column.js';
import type { ColumnMetadata } from './metadata.js';

export type Query = SelectQueryBuilder<ObjectLiteral>;

export const NOTHING = '0 = 1';
const OPERATORS = { eq: '=', ne: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** Writes the pieces of one statement. Every value goes into a parameter of the query. */
export class Sql {
  readonly #query: Query;
  readonly #driver: string;
  #parameters = 0;

  constructor(query: Query) {
    this.#query = query;
    this.#driver = query.dataSource.options.type;
  }

  name(alias: string, column: ColumnMetadata | string): string {
    const { driver } = this.#query.dataSource;
    return `${driver.escape(alias)}.${driver.escape(typeof column === 'string' ? column : column.databaseName)}`;
  }

  bind(value: unknown): string {
    const name = `popcorn_${this.#parameters++}`;
    this.#query.setParameter(name, value);
    return `:${name}`;
  }

  matchKeys(alias: string, columns: readonly ColumnMetadata[], tuples: readonly unknown[][]): string {
    const names = columns.map((column) => this.name(alias, column));
    return anyOf(
      gatherTuples(tuples).map(({ leading, last }) =>
        [
          ...leading.map((part, at) => `${names[at]} = ${this.bind(part)}`),
          `${names.at(-1)} ${this.#among(last)}`,
        ].join(' AND '),
      ),
    );
  }

  condition(alias: string, metadata: EntityMetadata, condition: RelationArguments['filter'][number]): string {
    const column = metadata.findColumnWithPropertyPathStrict(condition.property) as ColumnMetadata;
    const compared = this.#comparable(alias, column);
    if (condition.operator === 'null') return `${compared} IS ${condition.value ? '' : 'NOT '}NULL`;
    if (condition.operator !== 'in')
      return `${compared} ${OPERATORS[condition.operator]} ${this.#value(column, condition.value)}`;
    const values = condition.value.map((each) => this.#value(column, each));
    return values.length > 0 ? `${compared} IN (${values.join(', ')})` : NOTHING;
  }

  /** The terms of an ORDER BY, which end with the primary key. */
  order(alias: string, metadata: EntityMetadata, sort: RelationArguments['sort']): [string, 'ASC' | 'DESC'][] {
    const terms = new Map<string, 'ASC' | 'DESC'>();
    const add = (term: string, descending: boolean) => terms.has(term) || terms.set(term, descending ? 'DESC' : 'ASC');
    for (const { property, descending } of sort) {
      const column = metadata.findColumnWithPropertyPathStrict(property);
      if (!column) continue;
      const name = this.name(alias, column);
      if (column.isNullable && this.#driver !== 'postgres')
        add(`CASE WHEN ${name} IS NULL THEN 1 ELSE 0 END`, descending);
      const ranks = describeColumn(column).values?.map((each, at) => `WHEN ${this.#value(column, each)} THEN ${at}`);
      add(ranks ? `CASE ${name} ${ranks.join(' ')} END` : this.#comparable(alias, column), descending);
    }
    for (const column of metadata.primaryColumns) add(this.#comparable(alias, column), false);
    return [...terms];
  }

  #among(values: unknown[]): string {
    const bound = this.bind(values);
    return this.#driver === 'postgres' ? `= ANY(${bound})` : `IN (${bound.replace(':', ':...')})`;
  }

  /** The column, as the value that an entity would hold. */
  #comparable(alias: string, column: ColumnMetadata): string {
    const name = this.name(alias, column);
    // MariaDB orders a UUID by its last part first.
    const isReordered = this.#driver === 'mariadb' && typeOf(column) === 'uuid';
    if (isText(column) || isReordered) return byCodePoint(this.#driver, name);
    // SQLite keeps a time as text, with or without its fraction.
    if (isSqlite(this.#driver) && describeColumn(column).kind === 'date')
      return `strftime('%Y-%m-%d %H:%M:%f', ${name})`;
    return /mysql|mariadb/.test(this.#driver) && typeOf(column) === 'float' ? `(CONCAT(${name}) + 0)` : name;
  }

  #value(column: ColumnMetadata, value: unknown): string {
    const { driver } = this.#query.dataSource;
    const bound = this.bind(typeof value === 'bigint' ? String(value) : driver.preparePersistentValue(value, column));
    // PostgreSQL would give the parameter the column's own type, and refuse a value beyond it.
    return this.#driver === 'postgres' && describeColumn(column).range ? `CAST(${bound} AS bigint)` : bound;
  }
}

function byCodePoint(driver: string, name: string): string {
  // The cast is for citext, which ignores case under any collation.
  if (driver === 'postgres') return `CAST(${name} AS text) COLLATE "C"`;
  if (isSqlite(driver)) return `${name} COLLATE BINARY`;
  return /mysql|mariadb/.test(driver) ? `CAST(CONVERT(${name} USING utf8mb4) AS BINARY)` : name;
}

/** Nested by halves, since SQLite refuses an expression that is a thousand deep. */
function anyOf(conditions: readonly string[]): string {
  if (conditions.length <= 1) return `(${conditions[0] ?? NOTHING})`;
  const half = conditions.length >> 1;
  return `(${anyOf(conditions.slice(0, half))} OR ${anyOf(conditions.slice(half))})`;
}
