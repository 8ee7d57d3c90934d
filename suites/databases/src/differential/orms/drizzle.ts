import { DatabaseSync } from 'node:sqlite';
import type { Loader } from '@popcorn/core';
import { fromDrizzle, loadMany, loadOne, pushDown } from '@popcorn/drizzle';
import { desc, eq, relations, sql } from 'drizzle-orm';
import * as my from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import * as lite from 'drizzle-orm/sqlite-core';
import { drizzle as onSqlite } from 'drizzle-orm/sqlite-proxy';
import mysql from 'mysql2/promise';
import postgres from 'pg';
import type { Untyped } from '../../driver.ts';
import type { Dialect, TypeName } from '../schema/column-types.ts';
import { type Caller, type KeyLink, type Relation, type Schema, sqlNameOf, type Table } from '../schema/schema.ts';
import type { SqlDatabase } from '../sql.ts';
import { COLUMNS } from './drizzle-columns.ts';
import type { Orm, Session } from './orm.ts';

const CORES: Record<Dialect, Untyped> = {
  postgres: { ...pg, table: pg.pgTable, view: pg.pgView },
  mariadb: { ...my, table: my.mysqlTable, view: my.mysqlView },
  sqlite: { ...lite, table: lite.sqliteTable, view: lite.sqliteView },
};

const at = (source: Untyped, names: readonly string[]) => names.map((name) => source[name]);

function sourceOf(dialect: Dialect, schema: Schema, table: Table): Untyped {
  const core = CORES[dialect];
  const space = schema.namespace ? pg.pgSchema(schema.namespace) : core;
  const columns = Object.fromEntries(
    table.columns.map(({ name, type, nullable }) => {
      const column = COLUMNS[dialect][type]?.(schema.naming === 'mapped' ? sqlNameOf(schema, name) : '');
      if (`${table.key}` === name) return [name, column.primaryKey()];
      return [name, nullable ? column : column.notNull()];
    }),
  );
  if (table.isView) return space.view(table.sqlName, columns).existing();
  const referred = table.relations.flatMap(({ link }) => (link.by === 'key' && !link.owns ? [link.from] : []));
  return space.table(table.sqlName, columns, (self: Untyped) => [
    ...(table.key.length > 1 ? [core.primaryKey({ columns: at(self, table.key) })] : []),
    ...referred.filter((names) => `${names}` !== `${table.key}`).map((names) => core.unique().on(...at(self, names))),
  ]);
}

function relationsOf(table: Table, sources: Untyped) {
  const source = sources[table.name];
  return relations(source, ({ one, many }: Untyped) =>
    Object.fromEntries(
      table.relations.flatMap(({ name, kind, target, link, handWritten }) => {
        if (link.by !== 'key' || target.isView || handWritten?.undeclared) return [];
        const related = sources[target.name];
        if (kind === 'many') return [[name, many(related, { relationName: link.pair })]];
        const columns = { fields: at(source, link.from), references: at(related, link.to) };
        return [[name, one(related, { relationName: link.pair, ...columns })]];
      }),
    ),
  );
}

function clientFor({ dialect, url, connections }: SqlDatabase): {
  drizzle(config: Untyped): Untyped;
  close(): Untyped;
} {
  if (dialect === 'postgres') {
    const pool = new postgres.Pool({ connectionString: url, max: connections });
    return { drizzle: (config) => onPostgres(pool, config), close: () => pool.end() };
  }
  if (dialect === 'mariadb') {
    // Without the setting for big numbers, the driver rounds them in the handler's own query.
    const pool = mysql.createPool({ uri: url, connectionLimit: connections, supportBigNumbers: true });
    return { drizzle: (config) => onMysql(pool, { ...config, mode: 'default' }), close: () => pool.end() };
  }
  const client = new DatabaseSync(url);
  const query = async (text: string, parameters: Untyped[]) => {
    const statement = client.prepare(text);
    statement.setReturnArrays(true);
    return { rows: statement.all(...parameters) };
  };
  // It reads `casing` only from its third argument.
  return { drizzle: (config) => onSqlite(query, config, config), close: () => client.close() };
}

function loaderOf(db: Untyped, sources: Untyped, { kind, target, link, handWritten }: Relation): Loader {
  const source = sources[target.name];
  const orders = { column: desc(source.keeper), expression: sql`0 - ${source.keeper}` };
  const options = {
    ...(handWritten?.where && { where: (caller: Caller) => eq(source.keeper, caller.keeper) }),
    ...(handWritten?.orderBy && { orderBy: orders[handWritten.orderBy] }),
  };
  if (link.by === 'list') return loadOne(db, source.seq, options);
  if (link.by !== 'through')
    return (kind === 'one' ? loadOne : loadMany)(db, at(source, (link as KeyLink).to), options);
  const [first, second] = link.steps.map((step) => step.link) as [KeyLink, KeyLink];
  const joinTable = sources[link.steps[0].target.name];
  const through = { fields: at(joinTable, second.from), references: at(source, second.to) };
  return loadMany(db, at(joinTable, first.to), { ...options, through });
}

function sessionOf(db: Untyped, sources: Untyped, { dbFromContext }: Schema): Session {
  return {
    source: (table) => sources[table.name],
    derive: (description, options) =>
      fromDrizzle(db, description, { ...options, ...(dbFromContext && { db: () => db }) }) as Untyped,
    whereEqual: (table, column, value) => eq(sources[table.name][column], value),
    find(table, limit, pushed) {
      const source = sources[table.name];
      const orderBy = at(source, table.key);
      if (table.isView) return db.select().from(source).orderBy(orderBy[0]).limit(limit);
      const query = pushed && pushDown(db, source, pushed.selection, { context: pushed.caller });
      return db.query[table.name].findMany({ ...query, orderBy, limit });
    },
    loader: (relation) => loaderOf(dbFromContext ? () => db : db, sources, relation),
  };
}

export const drizzle: Orm = {
  name: 'Drizzle',
  dialects: ['postgres', 'mariadb', 'sqlite'],
  features: ['namespaces', 'views', 'nullLists', 'collatedKeys', 'handWrittenLoaders'],
  types: (dialect) => Object.keys(COLUMNS[dialect]) as TypeName[],
  async connect(database, _, log) {
    const client = clientFor(database);
    return {
      open(schema) {
        const { tables, naming } = schema;
        const sources = Object.fromEntries(tables.map((each) => [each.name, sourceOf(database.dialect, schema, each)]));
        const declared = tables.flatMap((each) =>
          each.isView ? [] : [[`of${each.name}`, relationsOf(each, sources)]],
        );
        const db = client.drizzle({
          schema: { ...sources, ...Object.fromEntries(declared) },
          logger: { logQuery: log },
          ...(naming === 'snake' && { casing: 'snake_case' }),
        });
        return sessionOf(db, sources, schema);
      },
      close: client.close,
    };
  },
};
