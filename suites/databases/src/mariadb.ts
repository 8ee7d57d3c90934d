import { randomUUID } from 'node:crypto';
import mysql, { type RowDataPacket } from 'mysql2/promise';
import type { Database } from './driver.ts';

/** An empty database on the MariaDB server at this URL. */
export async function openMariaDb(server: string): Promise<Database> {
  const name = `popcorn_${randomUUID().replaceAll('-', '')}`;
  const client = await mysql.createConnection(server);
  await client.query(`CREATE DATABASE ${name}`);
  await client.query(`USE ${name}`);
  return {
    dialect: 'mariadb',
    url: Object.assign(new URL(server), { pathname: name }).href,
    connections: 4,
    query: async (sql) => (await client.query<RowDataPacket[]>(sql))[0],
    async close() {
      await client.query(`DROP DATABASE ${name}`);
      await client.end();
    },
  };
}
