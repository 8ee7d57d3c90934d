import { fromDrizzle, pushDown } from '@popcorn/drizzle';
import { eq, relations, sql } from 'drizzle-orm';
import * as my from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onPostgres } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import mysql from 'mysql2/promise';
import postgres from 'pg';
import { test } from 'vitest';
import { conformance } from './conformance.ts';
import { openMariaDb } from './mariadb.ts';
import { STATUSES, TABLE_NAMES, TABLES, typeOf } from './schema.ts';

const POSTGRES = {
  table: pg.pgTable,
  primaryKey: pg.primaryKey,
  types: {
    int: pg.integer,
    text: pg.varchar,
    boolean: pg.boolean,
    status: pg.pgEnum('status', STATUSES),
    decimal: pg.numeric,
    bigint: () => pg.bigint({ mode: 'bigint' }),
    bytes: pg.customType({ dataType: () => 'bytea' }),
    time: () => pg.timestamp({ withTimezone: true }),
    json: pg.jsonb,
  },
  connect: ({ url, connections }, config) =>
    onPostgres(new postgres.Pool({ connectionString: url, max: connections }), config),
};

const MARIADB = {
  table: my.mysqlTable,
  primaryKey: my.primaryKey,
  types: {
    int: my.int,
    text: () => my.varchar({ length: 100 }),
    boolean: my.boolean,
    status: () => my.mysqlEnum(STATUSES),
    decimal: my.decimal,
    bigint: () => my.bigint({ mode: 'bigint' }),
    bytes: my.customType({ dataType: () => 'varbinary(100)' }),
    time: () => my.datetime({ fsp: 3 }),
    json: my.json,
  },
  connect: ({ url, connections }, config) =>
    onMysql(mysql.createPool({ uri: url, connectionLimit: connections, supportBigNumbers: true }), {
      ...config,
      mode: 'default',
    }),
};

const byTable = (make) => Object.fromEntries(TABLE_NAMES.map((name) => [name, make(name)]));
const at = (table, properties) => properties.map((property) => table[property]);

function schemaOf({ table, primaryKey, types }) {
  const tables = byTable((name) => {
    const { columns, key } = TABLES[name];
    const built = Object.entries(columns).map(([property, type]) => {
      const column = types[typeOf(name, property)]();
      return [property, type.endsWith('?') ? column : column.notNull()];
    });
    return table(name, Object.fromEntries(built), (self) => [primaryKey({ columns: at(self, key) })]);
  });
  const relationsOf = (name) =>
    relations(tables[name], ({ one, many }) => {
      const declared = Object.entries(TABLES[name].relations).filter(([, { through }]) => !through);
      const declare = ({ kind, target, on }) => {
        const relationName = [name, target].sort().join();
        if (kind === 'many') return many(tables[target], { relationName });
        const [fields, references] = [at(tables[name], Object.keys(on)), at(tables[target], Object.values(on))];
        return one(tables[target], { relationName, fields, references });
      };
      return Object.fromEntries(declared.map(([each, relation]) => [each, declare(relation)]));
    });
  return { ...tables, ...Object.fromEntries(TABLE_NAMES.map((name) => [`${name}Relations`, relationsOf(name)])) };
}

const driverOf = (engine) => ({
  open(database, log) {
    const schema = schemaOf(engine);
    const db = engine.connect(database, { schema, casing: 'snake_case', logger: { logQuery: (text) => log(text) } });
    return {
      sources: byTable((name) => schema[name]),
      derive: (description, options) => fromDrizzle(db, description, options),
      whereHidden: (table, hidden) => eq(schema[table].hidden, hidden),
      find: (table, selection, limit, transaction) =>
        (transaction ?? db).query[table].findMany({
          ...pushDown(transaction ?? db, schema[table], selection, { context: { transaction } }),
          orderBy: at(schema[table], TABLES[table].key),
          limit,
        }),
      transaction: (first, work) =>
        db.transaction(async (transaction) => {
          await transaction.execute(sql.raw(first));
          await work(transaction);
        }),
      close: () => db.$client.end(),
    };
  },
});

conformance('Drizzle', driverOf(POSTGRES));

const { MARIADB_URL } = process.env;
const lacks = { joins: 'MariaDB cannot run the joins that Drizzle writes' };
if (MARIADB_URL)
  conformance('Drizzle on MariaDB', { ...driverOf(MARIADB), database: () => openMariaDb(MARIADB_URL), lacks });
else test.skip('Drizzle on MariaDB needs MARIADB_URL');
