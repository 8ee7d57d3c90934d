// How Drizzle names things, sends a statement and reads its rows.
import {
  type Query,
  type QueryStep,
  type SqlColumn,
  type SqlMapping,
  type SqlStatement,
  sendPrepared,
} from '@popcorn/core/orm';
import { type BuildQueryConfig, Column, is, SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { remember } from '../remember.js';
import { columnOf, labelOf } from '../schema/column.js';
import { type Database, dialectOf, isTransaction } from '../schema/database.js';
import type { DrizzleTable, Pairing } from '../schema/table.js';

type Raw = unknown[];

interface Dialect extends Pick<BuildQueryConfig, 'casing' | 'escapeName' | 'escapeParam' | 'escapeString'> {}

interface NamedColumn extends SqlColumn {
  /** Drivers round or refuse an integer past 2^53, so such a column is selected as this type. */
  readonly castTo: string | undefined;
}

/** A database's `casing` decides the names, so they are kept for each dialect. */
const known = new WeakMap<object, { columns: WeakMap<object, NamedColumn>; tables: WeakMap<object, string> }>();

export function mappingFor(query: Query<DrizzleTable>, db: Database, prepare: boolean): SqlMapping<DrizzleTable, Raw> {
  const dialect = dialectOf(db) as Dialect;
  const { columns, tables } = remember(known, dialect, () => ({ columns: new WeakMap(), tables: new WeakMap() }));
  const named = (stored: Column | SQL.Aliased) =>
    columns.get(stored) ?? remember(columns, stored, () => describe(stored, dialect));
  const column = (table: DrizzleTable, property: string) => named(table.stored[property] as Column);
  const selected = query.columns.map((property) => column(query.table, property));
  return {
    database: query.table.database,
    keepsTableNames: true,
    bigintAdvice: "Declare the column that holds it with mode: 'bigint'.",
    tableName: ({ from }) => remember(tables, from, () => print(sql`${from}`, dialect, String)),
    column,
    hops: (step) => {
      const { from, relation, table } = step;
      return [
        {
          table,
          on: referencesOf(step).map((own, at) => [named(own), from && column(from, relation.key[at] as string)]),
        },
      ];
    },
    keyOf(step) {
      const references = referencesOf(step);
      return { partsOf: (key) => partsOf(key, references) };
    },
    isIndexed: ({ indexes, stored }, keyed) =>
      Object.values(stored).some(
        (each) => keyed.includes(named(each)) && indexes.some(({ names }) => names[0] === (each as Column).name),
      ),
    conditions: (_, scope, __, bind) => scope.map((condition) => print(condition as SQL, dialect, bind)),
    orderTerm: (term, bind) => print(term as SQL, dialect, bind),
    cells: (qualifier) =>
      selected.map(({ name, castTo }, at) => ({
        sql: castTo ? `cast(${qualifier}.${name} as ${castTo})` : `${qualifier}.${name}`,
        name: `c${at}`,
      })),
    execute: (statement) => execute(db, dialect, statement, prepare),
    cellOf: (raw, index) => raw[index],
    hydrate: (raws) =>
      raws.map((raw) => {
        const row: Record<string, unknown> = {};
        for (let at = 0; at < selected.length; at++) {
          const value = raw[at];
          row[query.columns[at] as string] = value === null ? null : (selected[at] as NamedColumn).decode(value);
        }
        return row;
      }),
  };
}

/** A step that core made has only the properties. */
function referencesOf({ relation: { pairing, references = [] }, table }: QueryStep<DrizzleTable>): readonly Column[] {
  return (pairing as Pairing | undefined)?.references ?? references.map((property) => table.stored[property] as Column);
}

function print(part: SQLWrapper, dialect: Dialect, bind: (value: unknown) => string): string {
  const { casing, escapeName, escapeString } = dialect;
  return sql`${part}`.toQuery({ casing, escapeName, escapeString, escapeParam: (_, value) => bind(value) }).sql;
}

function describe(stored: Column | SQL.Aliased, dialect: Dialect): NamedColumn {
  if (!is(stored, Column)) {
    const decoder = Reflect.get(stored.sql, 'decoder');
    const decode = (value: unknown) => decoder.mapFromDriverValue(value);
    const name = dialect.escapeName(stored.fieldAlias);
    return { name, label: stored.fieldAlias, nullable: true, encode: (value) => value, decode, castTo: undefined };
  }
  const { columnType, dataType } = stored;
  const facts = columnOf(stored);
  const isWideInMysql = dataType === 'bigint' && !/^(Pg|Gel|SQLite)/.test(columnType);
  return {
    ...facts,
    name: dialect.escapeName(dialect.casing.getColumnCasing(stored)),
    label: labelOf(stored),
    isConverted: facts.opaque === true,
    castTo: columnType === 'SQLiteNumericBigInt' ? 'text' : isWideInMysql ? 'char' : undefined,
    // MySQL's driver would write a day in the server's own zone, while Drizzle reads it as UTC.
    encode: (value) =>
      facts.storage === 'day' && value instanceof Date
        ? value.toISOString().split('T')[0]
        : stored.mapToDriverValue(value),
    decode: (value) => stored.mapFromDriverValue(columnType === 'PgTimestamp' ? keepCentury(value) : value),
  };
}

/** Outside the ISO form, which a join gives, JavaScript reads the year 0001 as 2001. */
function keepCentury(value: unknown): unknown {
  if (typeof value !== 'string' || !value.startsWith('00')) return value;
  return value.replace(' ', 'T').replace(/(:\d\d(?:\.\d+)?[+-]\d\d)$/, '$1:00');
}

function partsOf(key: unknown, columns: readonly Column[]): readonly unknown[] {
  const isTuple = Array.isArray(key) && (columns.length > 1 || !/array|json|custom/.test(columns[0]?.dataType ?? ''));
  const parts = isTuple ? key : [key];
  if (parts.length === columns.length) return parts;
  throw new TypeError(
    `The loader by ${columns.map(labelOf).join(', ')} got a key of ${parts.length} part(s). Give the field's "key" one property for each column, in the same order.`,
  );
}

interface Selector {
  select(fields: object): {
    from(source: SQL): { $withCache(use: false): { prepare(name?: string): { execute(): PromiseLike<Raw[]> } } };
  };
}

const ANYTHING = sql``;
const NO_FIELDS = {};

/** The hook of Drizzle's relational queries. It gets the rows as the driver gave them. */
const customResultMapper = (rows: ArrayLike<unknown>[], normalise?: (value: unknown) => unknown) =>
  normalise ? rows.map((values) => Array.from(values, (value) => normalise(value))) : rows;

/** It starts as an ordinary `select`, so that replicas, the logger and the transaction serve it as they do any other. */
function execute(
  db: Database,
  dialect: Dialect,
  { parts, values }: SqlStatement,
  prepare: boolean,
): PromiseLike<Raw[]> {
  const params: unknown[] = [];
  const bind = (value: unknown) => dialect.escapeParam(params.push(value) - 1, value);
  let text = parts[0] as string;
  values.forEach((value, at) => {
    // A custom type's `toDriver` may give SQL.
    text += (typeof value === 'object' && is(value, SQL) ? print(value, dialect, bind) : bind(value)) + parts[at + 1];
  });
  const send = (name?: string) => {
    // Drizzle's cache cannot see which tables the statement reads, so it would never drop the rows.
    const builder = (db as unknown as Selector).select(NO_FIELDS).from(ANYTHING).$withCache(false);
    // The text is ready, so the builder has nothing to build.
    Object.assign(builder, { getSQL: () => ANYTHING, dialect: { sqlToQuery: () => ({ sql: text, params }) } });
    return Object.assign(builder.prepare(name), { customResultMapper }).execute();
  };
  return prepare ? sendPrepared(text, isTransaction(db), send) : send();
}
