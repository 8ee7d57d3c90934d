import type { Logger } from 'drizzle-orm';
import { drizzle as onServer } from 'drizzle-orm/node-postgres';
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { StartUpError } from '../start-up-error.js';
import { setUpScript } from './set-up.js';
import { SCHEMA_NAME, schema } from './tables.js';

export type Db = PgDatabase<PgQueryResultHKT, typeof schema>;

export interface Database {
  /** Where the data is, without credentials. */
  readonly description: string;
  /** A handle on the shared connections. Its `logger` hears of the statements sent through it, and of no others. */
  handle(logger?: Logger): Db;
}

const CONFIG = { schema, casing: 'snake_case' } as const;

/** Opens the PostgreSQL server at `url`, or an embedded one, and sets the shop up if it is not there yet. */
export function openDatabase(url: string | undefined): Promise<Database> {
  const script = setUpScript(SCHEMA_NAME);
  return url ? openServer(url, script) : openEmbedded(script);
}

async function openEmbedded(script: string): Promise<Database> {
  console.error('Starting the embedded database, which takes a few seconds...');
  const [{ PGlite }, { drizzle }] = await Promise.all([import('@electric-sql/pglite'), import('drizzle-orm/pglite')]);
  const client = new PGlite();
  await client.exec(script);
  return { description: 'memory (PGlite)', handle: (logger) => drizzle(client, { ...CONFIG, logger }) };
}

async function openServer(url: string, script: string): Promise<Database> {
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: 5_000, query_timeout: 30_000 });
  // A restart breaks the idle connections, and an error event that nobody hears would end the process.
  pool.on('error', (error) => console.error(`Lost a database connection: ${error.message}`));
  const server = addressOf(url);
  try {
    await pool.query(script);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const fix =
      code === '42P06'
        ? 'Name another in POPCORN_DEMO_SCHEMA.'
        : 'Check DATABASE_URL, or unset it to use the embedded database.';
    throw new StartUpError(`Cannot set the shop up on PostgreSQL at ${server}: ${message || code}. ${fix}`);
  }
  return {
    description: `the schema "${SCHEMA_NAME}" of PostgreSQL at ${server}`,
    handle: (logger) => onServer(pool, { ...CONFIG, logger }),
  };
}

function addressOf(url: string): string {
  try {
    // The driver would read any other text as a path on a host of its own invention.
    if (!/^postgres(ql)?:\/\//.test(url)) throw new TypeError('Not a PostgreSQL URL.');
    const { host, port, database } = new pg.Client(url);
    return `${host}:${port}/${database}`;
  } catch {
    throw new StartUpError('DATABASE_URL must look like postgres://user:password@host:5432/database.');
  }
}

/** Whether a failed query could not reach the server, as opposed to being refused by it. */
export function isOutage(error: unknown): boolean {
  const { cause } = Object(error);
  // SQLSTATE classes 08 and 57P: a broken connection, or a server that is stopping or starting.
  if (cause instanceof pg.DatabaseError) return /^(08|57P)/.test(cause.code ?? '');
  return cause instanceof Error && /^E(CONN|PIPE|TIMEDOUT)|Connection terminated|timeout/.test(describe(cause));
}

function describe({ code = '', message }: NodeJS.ErrnoException): string {
  return `${code} ${message}`;
}
