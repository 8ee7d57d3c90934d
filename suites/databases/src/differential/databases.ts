import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { openMariaDb } from '../mariadb.ts';
import { openPostgres } from '../postgres.ts';
import type { Dialect } from './schema/column-types.ts';
import type { SqlDatabase } from './sql.ts';

const { DATABASE_URL, MARIADB_URL } = process.env;

/** Its `url` is the path of its file. */
async function openSqlite(): Promise<SqlDatabase> {
  const folder = mkdtempSync(join(tmpdir(), 'popcorn-'));
  const url = join(folder, 'test.db');
  const client = new DatabaseSync(url);
  client.exec('PRAGMA synchronous = OFF');
  return {
    dialect: 'sqlite',
    url,
    connections: 1,
    query: async (sql) => client.prepare(sql).all(),
    async close() {
      client.close();
      rmSync(folder, { recursive: true });
    },
  };
}

interface Engine {
  readonly name: string;
  /** The variable that would name its server, if that is not set. */
  readonly missing?: string | undefined;
  /** Gives an empty database. */
  open(): Promise<SqlDatabase>;
}

export const ENGINES: Record<Dialect, Engine> = {
  postgres: { name: DATABASE_URL ? 'PostgreSQL' : 'PGlite', open: openPostgres },
  mariadb: {
    name: 'MariaDB',
    missing: MARIADB_URL ? undefined : 'MARIADB_URL',
    open: () => openMariaDb(`${MARIADB_URL}`),
  },
  sqlite: { name: 'SQLite', open: openSqlite },
};
