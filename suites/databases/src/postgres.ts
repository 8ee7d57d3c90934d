import { randomUUID } from 'node:crypto';
import pg from 'pg';
import type { Database } from './driver.ts';

/** An empty database on the server that DATABASE_URL names, or else in PGlite, behind a socket on loopback. */
export function openPostgres(): Promise<Database> {
  return process.env.DATABASE_URL ? onServer(process.env.DATABASE_URL) : onPglite();
}

async function onServer(server: string): Promise<Database> {
  const name = `popcorn_${randomUUID().replaceAll('-', '')}`;
  const owner = new pg.Client(server);
  await owner.connect();
  await owner.query(`CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  const client = new pg.Client(url);
  await client.connect();
  return {
    dialect: 'postgres',
    url,
    connections: 4,
    query: async (sql) => (await client.query(sql)).rows,
    async close() {
      await client.end();
      await owner.query(`DROP DATABASE ${name}`);
      await owner.end();
    },
  };
}

async function onPglite(): Promise<Database> {
  const { PGlite } = await import('@electric-sql/pglite');
  const { citext } = await import('@electric-sql/pglite/contrib/citext');
  const { PGLiteSocketServer } = await import('@electric-sql/pglite-socket');
  const db = await PGlite.create({ extensions: { citext } });
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0, maxConnections: 4 });
  await server.start();
  return {
    dialect: 'postgres',
    url: `postgres://postgres@${server.getServerConn()}/postgres`,
    // PGlite is one session, which connections that are in use at the same time would share.
    connections: 1,
    query: async (sql) => (await db.query<Record<string, unknown>>(sql)).rows,
    async close() {
      await server.stop();
      await db.close();
    },
  };
}
