import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { startDemo } from '../test/demo.js';
import { DATABASE_URL, dropSchemas, freshSchema, runSql } from '../test/schemas.js';

if (!DATABASE_URL) process.stderr.write('Skipped the tests on a PostgreSQL server: DATABASE_URL is not set.\n');

/** A port on which whoever connects is hung up on. */
async function deadPort() {
  const server = createServer((socket) => socket.resume().end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

const refusal = (env, message) => expect(startDemo(env)).rejects.toMatchObject({ exitCode: 1, message });

test('says that the port is taken', async () => {
  const port = await deadPort();
  await refusal(
    { PORT: `${port}` },
    `Port ${port} is already in use. Choose another, for example: PORT=3001 npm start`,
  );
});

test('says that the database is unreachable, without its password', async () => {
  const port = await deadPort();
  await refusal(
    { DATABASE_URL: `postgres://shop:hunter2@127.0.0.1:${port}/shop` },
    `Cannot set the shop up on PostgreSQL at 127.0.0.1:${port}/shop: Connection terminated unexpectedly. Check DATABASE_URL, or unset it to use the embedded database.`,
  );
});

test.for([
  [{ PORT: 'eighty' }, 'PORT must be a number from 0 to 65535, not "eighty".'],
  [{ DATABASE_URL: 'shop' }, 'DATABASE_URL must look like postgres://user:password@host:5432/database.'],
  [
    { POPCORN_DEMO_SCHEMA: 'a"b' },
    'POPCORN_DEMO_SCHEMA must be lower-case letters, digits and underscores, not "a"b".',
  ],
])('refuses %j', ([env, message]) => refusal(env, message));

describe.skipIf(!DATABASE_URL)('on a PostgreSQL server', () => {
  const running = [];
  const start = async (env) => {
    const demo = await startDemo(env);
    running.push(demo);
    return demo;
  };
  afterEach(async () => {
    await Promise.all(running.splice(0).map((demo) => demo.stop()));
    await dropSchemas();
  });

  test('instances that start together fill the shop once, and share it', async () => {
    const env = freshSchema();
    const [first, second] = await Promise.all([start(env), start(env), start(env)]);
    const placed = await fetch(`${first.origin}/orders`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ customerId: 1, items: [{ productId: 1, qty: 1 }], notes: 'Shared' }),
    });
    for (const { origin } of [second, await start(env)]) {
      const response = await fetch(`${origin}${placed.headers.get('Location')}?include=[notes]`);
      expect((await response.json()).Data).toEqual({ id: 601, notes: 'Shared' });
    }
  });

  test('a schema that is not its own is left alone', async () => {
    const env = freshSchema();
    const name = env.POPCORN_DEMO_SCHEMA;
    await runSql(`create schema ${name} create table orders (id integer)`);
    const { message } = await start(env).catch((error) => error);
    expect(message.replace(/ at \S+:/, ':')).toBe(
      `Cannot set the shop up on PostgreSQL: the schema "${name}" exists, and this demo did not make it. Name another in POPCORN_DEMO_SCHEMA.`,
    );
    expect(await runSql('select tablename from pg_tables where schemaname = $1', [name])).toEqual([
      { tablename: 'orders' },
    ]);
  });

  test('it outlives the loss of its connections', async () => {
    const env = freshSchema();
    const demo = await start({ ...env, PGAPPNAME: env.POPCORN_DEMO_SCHEMA });
    const status = async () => (await fetch(`${demo.origin}/orders/1`, { method: 'HEAD' })).status;
    expect(await status()).toBe(200);
    const ended = await runSql('select pg_terminate_backend(pid) from pg_stat_activity where application_name = $1', [
      env.POPCORN_DEMO_SCHEMA,
    ]);
    expect(ended.length).toBeGreaterThan(0);
    await expect.poll(status).toBe(200);
    expect(demo.isRunning()).toBe(true);
  });
});
