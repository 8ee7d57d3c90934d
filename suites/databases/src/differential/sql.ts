// Makes a schema's tables, and reads them, with no ORM.
import type { Database } from '../driver.ts';
import type { Filter } from './requests/request.ts';
import { type Dialect, quoted, TYPES } from './schema/column-types.ts';
import { MOODS } from './schema/families.ts';
import { type Column, columnOf, type Relation, type Row, type Schema, sqlNameOf, type Table } from './schema/schema.ts';
import type { Store } from './store.ts';

export type SqlDatabase = Omit<Database, 'dialect'> & { readonly dialect: Dialect };

function literal(dialect: Dialect, { type }: Column, value: string | null | undefined): string {
  const { family, literal: own } = TYPES[type];
  if (value === null || value === undefined) return 'NULL';
  if (own) return own(value, dialect);
  if (family === 'bytes') return dialect === 'postgres' ? `'\\x${value}'` : `x'${value}'`;
  if (['number', 'bigint', 'decimal', 'boolean'].includes(family)) return value;
  return quoted(dialect === 'mariadb' ? value.replaceAll('\\', '\\\\') : value);
}

const SIGNS = { eq: '=', ne: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=', in: 'IN', notIn: 'NOT IN' };

function comparison(dialect: Dialect, { column, operator, texts }: Filter): string {
  const spell = (text: string) => literal(dialect, column, column.type === 'uuid' ? text.toLowerCase() : text);
  if (operator in SIGNS) return `${SIGNS[operator as 'eq']} (${texts.map(spell)})`;
  return `LIKE ${spell(`${operator === 'contains' ? '%' : ''}${texts[0]?.replace(/[%_]/g, '!$&')}%`)} ESCAPE '!'`;
}

/** Makes what the types of column-types.ts refer to. */
export async function createTypes({ dialect, query }: SqlDatabase): Promise<void> {
  if (dialect !== 'postgres') return;
  await query('CREATE EXTENSION citext');
  await query(`CREATE TYPE mood AS ENUM (${MOODS.map(quoted)})`);
  if (!TYPES.collated.sql.postgres) return;
  await query("CREATE COLLATION folded (provider = icu, locale = 'und-u-ks-level2', deterministic = false)");
}

export async function createStore({ dialect, query }: SqlDatabase, schema: Schema): Promise<Store> {
  const quote = (name: string) => (dialect === 'mariadb' ? `\`${name}\`` : `"${name}"`);
  const tableName = (name: string) => (schema.namespace ? `${quote(schema.namespace)}.` : '') + quote(name);
  const columnName = (property: string) => quote(sqlNameOf(schema, property));
  const keyColumn = (table: Table) => columnOf(table, table.key[0] as string);

  // The rows are in no order and the tables have no index, so that a query that lacks an order shows.
  async function fill(name: string, columns: [string, Column][], rows: (string | null | undefined)[][]) {
    const definitions = columns.map(([each, { type }]) => `${each} ${TYPES[type].sql[dialect]} NULL`);
    const tuples = rows.map((row) => `(${columns.map(([, column], at) => literal(dialect, column, row[at]))})`);
    await query(`CREATE TABLE ${tableName(name)} (${definitions})`);
    await query(`INSERT INTO ${tableName(name)} VALUES ${tuples}`);
    // Without statistics, PostgreSQL takes the tables for large, and spends seconds compiling a deep join.
    if (dialect === 'postgres') await query(`ANALYZE ${tableName(name)}`);
  }

  if (schema.namespace) await query(`CREATE SCHEMA ${quote(schema.namespace)}`);
  for (const table of schema.tables) {
    const { sqlName, isView, columns, rows, relations } = table;
    const stored = isView ? `${sqlName}_base` : sqlName;
    const values = rows.map((row) => columns.map(({ name }) => row[name]));
    await fill(
      stored,
      columns.map((column) => [columnName(column.name), column]),
      values,
    );
    if (isView) await query(`CREATE VIEW ${tableName(sqlName)} AS SELECT * FROM ${tableName(stored)}`);
    for (const { link, target } of relations) {
      if (link.by !== 'junction' || !link.owns) continue;
      await fill(
        `_${link.pair}`,
        [
          [quote('A'), keyColumn(table)],
          [quote('B'), keyColumn(target)],
        ],
        link.rows,
      );
    }
  }

  const rowOf = (table: Table, seq: unknown) => table.rows[Number(seq) - 1] as Row;
  const seq = columnName('seq');
  const inKeyOrder = (table: Table) => `ORDER BY ${table.key.map((name) => `b.${columnName(name)}`)}`;

  function joinOf(table: Table, { link, target }: Relation): string {
    const related = `JOIN ${tableName(target.sqlName)} b`;
    if (link.by === 'through' || link.by === 'list') throw new Error(`No one join reads a relation by ${link.by}.`);
    if (link.by === 'key') {
      const pairs = link.from.map((from, at) => `a.${columnName(from)} = b.${columnName(link.to[at] as string)}`);
      return `${related} ON ${pairs.join(' AND ')}`;
    }
    const [own, other] = (link.owns ? ['A', 'B'] : ['B', 'A']).map(quote);
    return `JOIN ${tableName(`_${link.pair}`)} j ON j.${own} = a.${columnName(keyColumn(table).name)}
      ${related} ON j.${other} = b.${columnName(keyColumn(target).name)}`;
  }

  const ordered = new Map<Table, Row[]>();
  const joined = new Map<Relation, (readonly [Row, Row])[]>();
  for (const table of schema.tables) {
    const found = await query(`SELECT ${seq} AS own FROM ${tableName(table.sqlName)} b ${inKeyOrder(table)}`);
    ordered.set(
      table,
      found.map(({ own }) => rowOf(table, own)),
    );
    for (const relation of table.relations.filter(({ link }) => link.by === 'key' || link.by === 'junction')) {
      const pairs = await query(`SELECT a.${seq} AS own, b.${seq} AS other
        FROM ${tableName(table.sqlName)} a ${joinOf(table, relation)} ${inKeyOrder(relation.target)}`);
      joined.set(
        relation,
        pairs.map(({ own, other }) => [rowOf(table, own), rowOf(relation.target, other)]),
      );
    }
  }
  return {
    async ranks(table, { name }) {
      const place = `DENSE_RANK() OVER (ORDER BY ${columnName(name)})`;
      const found = await query(`SELECT ${seq} AS own, ${place} AS place FROM ${tableName(table.sqlName)}`);
      return new Map(found.map(({ own, place }) => [rowOf(table, own), Number(place)]));
    },
    async meeting(table, filter) {
      const condition = `${columnName(filter.column.name)} ${comparison(dialect, filter)}`;
      const found = await query(`SELECT ${seq} AS own FROM ${tableName(table.sqlName)} WHERE ${condition}`);
      return found.map(({ own }) => rowOf(table, own));
    },
    async changeHidden({ sqlName, isView, hasWhere }) {
      const stored = tableName(isView ? `${sqlName}_base` : sqlName);
      const excluded = `WHERE ${columnName('tenant')} <> 1`;
      const statements = [
        `UPDATE ${stored} SET ${columnName('secret')} = 'other'`,
        ...(hasWhere
          ? [
              `UPDATE ${stored} SET ${columnName('rank')} = 7 ${excluded}`,
              `DELETE FROM ${stored} ${excluded} AND ${seq} > 9`,
            ]
          : []),
      ];
      for (const statement of statements) await query(statement);
      return statements;
    },
    rows: (table) => ordered.get(table) ?? [],
    joined: (relation, row) => (joined.get(relation) ?? []).flatMap(([own, other]) => (own === row ? [other] : [])),
  };
}
