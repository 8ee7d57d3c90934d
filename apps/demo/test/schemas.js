import { randomUUID } from 'node:crypto';
import pg from 'pg';

export const { DATABASE_URL } = process.env;

const made = [];

/** The environment for a demo in a schema that nobody else has, since DATABASE_URL may hold data that matters. */
export function freshSchema() {
  const name = `popcorn_test_${randomUUID().slice(0, 8)}`;
  made.push(name);
  return { DATABASE_URL, POPCORN_DEMO_SCHEMA: name };
}

export async function dropSchemas() {
  for (const name of made.splice(0)) await runSql(`drop schema if exists ${name} cascade`);
}

export async function runSql(text, values) {
  const client = new pg.Client(DATABASE_URL);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}
