// Exports a million rows with a to-one from PostgreSQL under a 128 MB heap, beside hand-written loops with csv-stringify.
import assert from 'node:assert/strict';
import { createHash, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { startServer } from '../http/child.ts';
import { printTable, ratio, rounded } from '../table.ts';
import { median } from '../timing.ts';

const ROWS = Number(process.env.POPCORN_ROWS ?? 1_000_000);
const INCLUDE = 'include=[id,status,total,placedAt,notes,customer[name]]';
const CONTESTANTS = {
  'Popcorn, CSV': `/popcorn?format=csv&${INCLUDE}&`,
  'By hand, after the last id': '/keyset?',
  'By hand, DECLARE CURSOR': '/declared?',
  'Popcorn, NDJSON': `/popcorn?format=ndjson&${INCLUDE}&`,
};

const connectionString = process.env.DATABASE_URL;
if (!connectionString) throw new Error('Set DATABASE_URL to a PostgreSQL server. `.ci/postgres create` starts one.');
const schema = `popcorn_bench_${randomUUID().slice(0, 8)}`;
const pool = new pg.Pool({ connectionString, options: `-c search_path=${schema}` });

const TABLES = `
  create schema ${schema};
  create unlogged table customers as select n id, 'Customer ' || n as name from generate_series(1, 10000) n;
  create unlogged table orders as
    select n id, (n::bigint * 7919 % 10000 + 1)::int "customerId", 'paid' status, (n % 99991 / 100.0)::numeric(10, 2) total,
      (timestamptz '2025-01-01Z' + n * interval '1 second')::timestamptz(3) "placedAt",
      case when n % 4 = 0 then 'Ring twice, say "corn"' end notes
    from generate_series(1, ${ROWS}) n;
  alter table customers add primary key (id);
  alter table orders add primary key (id);
`;

type Report = Record<'cpu' | 'rss' | 'heap' | 'connections', number>;

const start = () => startServer(new URL('server.ts', import.meta.url), [schema], ['--max-old-space-size=128']);

async function open(port: number, path: string): Promise<IncomingMessage> {
  const [response] = await once(get({ host: '127.0.0.1', port, path }), 'response');
  assert.equal(response.statusCode, 200);
  return response;
}

async function digestOf(response: IncomingMessage): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of response) hash.update(chunk);
  return hash.digest('hex');
}

/** One export from a new process, while another client asks for something small every 50 ms. */
async function measure(path: string, rows: number) {
  const server = await start();
  try {
    await digestOf(await open(server.port, `${path}limit=10000`));
    const before = await server.ask<Report>();
    const started = performance.now();
    let ended: number | undefined;
    const download = open(server.port, `${path}limit=${rows}`)
      .then(digestOf)
      .finally(() => {
        ended = performance.now();
      });
    const waits: number[] = [];
    const ping = async () => {
      for (; ended === undefined; await sleep(50)) {
        const asked = performance.now();
        await digestOf(await open(server.port, '/ping'));
        waits.push(performance.now() - asked);
      }
    };
    const [digest] = await Promise.all([download, ping()]);
    const after = await server.ask<Report>();
    return { ...after, rows, digest, waits, cpu: after.cpu - before.cpu, seconds: (Number(ended) - started) / 1000 };
  } finally {
    await server.stop();
  }
}

/** How many connections of the pool are in use once the server has stopped working for a reader that takes nothing. */
async function heldByStalledReader(path: string): Promise<number> {
  const server = await start();
  try {
    const response = await open(server.port, `${path}limit=${ROWS}`);
    let [last, report] = [Number.NEGATIVE_INFINITY, await server.ask<Report>()];
    while (report.cpu - last > 0.03) {
      await sleep(1000);
      [last, report] = [report.cpu, await server.ask<Report>()];
    }
    response.destroy();
    return report.connections;
  } finally {
    await server.stop();
  }
}

try {
  await pool.query(TABLES);
  await pool.query('vacuum analyze customers, orders');
  const results = [];
  for (const [name, path] of Object.entries(CONTESTANTS)) {
    const [small, large] = [await measure(path, ROWS / 10), await measure(path, ROWS)];
    results.push({ name, small, large, held: await heldByStalledReader(path) });
  }
  const ofCsv = results.slice(0, 3).map(({ large }) => large);
  assert.equal(new Set(ofCsv.map(({ digest }) => digest)).size, 1, 'The CSV files differ.');

  printTable(
    'Orders with their customer, under a 128 MB heap',
    [
      '',
      'Rows',
      'Seconds',
      'CPU seconds',
      'Peak RSS, MB',
      'Peak heap, MB',
      'Other requests: median, ms',
      'Longest, ms',
    ],
    results.flatMap(({ name, small, large }) =>
      [small, large].map(({ rows, seconds, cpu, rss, heap, waits }) => [
        name,
        ...[rows, seconds, cpu, rss, heap, median(waits), Math.max(...waits)].map(rounded),
      ]),
    ),
  );
  const best = (measured: 'seconds' | 'cpu') => Math.min(...ofCsv.slice(1).map((each) => each[measured]));
  printTable(
    'The rate against the best by hand, and ten times the rows against one',
    [
      '',
      'Rate by the clock',
      'Rate by CPU',
      'Growth in CPU',
      'Growth in RSS',
      'Connections that a stalled reader holds',
    ],
    results.map(({ name, small, large, held }) => [
      name,
      ...[best('seconds') / large.seconds, best('cpu') / large.cpu, large.cpu / small.cpu, large.rss / small.rss].map(
        ratio,
      ),
      `${held}`,
    ]),
  );
} finally {
  await pool.query(`drop schema if exists ${schema} cascade`).finally(() => pool.end());
}
