import { randomUUID } from 'node:crypto';
import { DatabaseSync } from 'node:sqlite';
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import * as my from 'drizzle-orm/mysql-core';
import { drizzle as onMysql } from 'drizzle-orm/mysql2';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import * as pg from 'drizzle-orm/pg-core';
import { drizzle as onPglite } from 'drizzle-orm/pglite';
import * as lite from 'drizzle-orm/sqlite-core';
import { drizzle as onProxy } from 'drizzle-orm/sqlite-proxy';
import mysql from 'mysql2/promise';
import postgres from 'pg';
import { MYSQL_TYPES, postgresTypes, SQLITE_TYPES } from './column-types.js';

const { DATABASE_URL, MARIADB_URL } = process.env;

// A name that nobody else has, since a URL may point at a server that matters.
const freshName = () => `popcorn_test_${randomUUID().slice(0, 8)}`;

const POSTGRES = { table: pg.pgTable, view: pg.pgView, int: pg.integer, core: pg, joins: true };
const MOOD = "create type mood as enum ('sad', 'ok', 'glad');";

/** The databases to test on. `open` gives an empty one, and `missing` says why there is none. */
export const ENGINES = [
  {
    name: 'PGlite',
    ...POSTGRES,
    types: postgresTypes({ folded: 'citext', collated: 'text' }),
    async open() {
      const client = new PGlite({ extensions: { citext } });
      await client.exec(`create extension citext; ${MOOD}`);
      return {
        run: (text) => client.exec(text),
        connect: (config) => onPglite(client, config),
        close: () => client.close(),
      };
    },
  },
  {
    name: 'a PostgreSQL server',
    missing: !DATABASE_URL && 'DATABASE_URL',
    ...POSTGRES,
    types: postgresTypes({ folded: 'text collate folded', collated: 'text collate "und-x-icu"' }),
    async open() {
      const name = freshName();
      const pool = new postgres.Pool({ connectionString: DATABASE_URL, options: `-c search_path=${name}` });
      await pool.query(`create schema ${name}; ${MOOD}
        create collation folded (provider = icu, locale = 'und-u-ks-level2', deterministic = false)`);
      const close = () => pool.query(`drop schema ${name} cascade`).finally(() => pool.end());
      return { run: (text) => pool.query(text), connect: (config) => onServer(pool, config), close };
    },
  },
  {
    name: 'SQLite',
    table: lite.sqliteTable,
    view: lite.sqliteView,
    int: lite.integer,
    core: lite,
    joins: true,
    types: SQLITE_TYPES,
    async open() {
      const client = new DatabaseSync(':memory:');
      const query = async (text, parameters) => {
        const statement = client.prepare(text);
        statement.setReturnArrays(true);
        return { rows: statement.all(...parameters) };
      };
      return {
        run: (text) => client.exec(text),
        connect: (config) => onProxy(query, config),
        close: () => client.close(),
      };
    },
  },
  {
    name: 'MariaDB',
    missing: !MARIADB_URL && 'MARIADB_URL',
    table: my.mysqlTable,
    view: my.mysqlView,
    int: my.int,
    core: my,
    joins: false,
    types: MYSQL_TYPES,
    async open() {
      const name = freshName();
      // Without the setting for big numbers, the driver rounds them in the handler's own query.
      const settings = { multipleStatements: true, supportBigNumbers: true };
      const client = await mysql.createConnection({ uri: MARIADB_URL, ...settings });
      await client.query(`create database ${name}; use ${name}`);
      const close = () => client.query(`drop database ${name}`).finally(() => client.end());
      return {
        run: (text) => client.query(text),
        connect: (config) => onMysql(client, { ...config, mode: 'default' }),
        close,
      };
    },
  },
];
