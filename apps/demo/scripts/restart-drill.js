// Two demo instances share a PostgreSQL server of this script's own, which is stopped and started under light traffic.
// Every answer must be right or a clean 503, both instances must recover, and no confirmed order may be lost.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import pg from 'pg';
import { startDemo } from '../test/demo.js';

const RESTARTS = 3;
const CLIENTS_PER_INSTANCE = 4;
const PAUSE = 40;
const PHASE = 2_000;
const DEADLINE = 15_000;

const READS = [
  '/orders?include=[id,items[qty,product[name]]]',
  '/rest/orders/7?include=items.product.merchant.products',
  '/sideload/products?fields:merchant=all',
];
const WRITE = '/rest/orders?include=[totalCents]';
const ORDER = {
  method: 'POST',
  headers: { 'Content-Type': 'application/json' },
  body: JSON.stringify({ customerId: 1, items: [1, 2].map((productId) => ({ productId, qty: 1 })) }),
};
const UNAVAILABLE = 'The server could not complete the request.';

const POSTGRES = fileURLToPath(new URL('../../../.ci/postgres', import.meta.url));
const postgres = async (...words) => (await promisify(execFile)(POSTGRES, words)).stdout.trim();

const answers = [];
const faults = [];
const confirmed = [];
let isOver = false;

async function ask(origin, path, expected) {
  const signal = AbortSignal.timeout(DEADLINE);
  const response = await fetch(origin + path, { signal, ...(path === WRITE && ORDER) });
  const text = await response.text();
  const body = JSON.parse(text);
  if (response.status === 503) {
    assert.equal(body.detail ?? body.Error.Message, UNAVAILABLE);
    assert.equal(response.headers.get('Retry-After'), '1');
  } else if (path === WRITE) {
    assert.deepEqual([response.status, body.data?.totalCents], [201, 970]);
    confirmed.push(body.data.id);
  } else assert.deepEqual([response.status, text], [200, expected.get(path)]);
  return response.ok;
}

async function client(origin, turn, expected) {
  const paths = [...READS, WRITE];
  for (; !isOver; turn++) {
    const path = paths[turn % paths.length];
    const sent = performance.now();
    try {
      answers.push({ origin, sent, ok: await ask(origin, path, expected), received: performance.now() });
    } catch (error) {
      faults.push(`${path}: ${error.message}`);
    }
    await sleep(PAUSE);
  }
}

/** One restart. Returns how long after the server was back the slower instance first answered well. */
async function restart(cluster, demos) {
  await postgres('stop', cluster);
  const stopped = performance.now();
  await sleep(PHASE);
  const starting = performance.now();
  await postgres('start', cluster);
  const started = performance.now();
  await sleep(PHASE);

  const waits = demos.map(({ origin }) => {
    const own = answers.filter((answer) => answer.origin === origin);
    const down = own.filter(({ sent, received }) => sent > stopped && received < starting);
    const up = own.filter(({ sent }) => sent > started);
    assert(down.length > 0 && down.every(({ ok }) => !ok), 'An instance did not answer 503 while the server was down.');
    assert(up.length > 0 && up.every(({ ok }) => ok), 'An instance still failed once the server was back.');
    return own.find(({ ok, received }) => ok && received > starting).received - started;
  });
  return Math.round(Math.max(0, ...waits));
}

async function checkOrders(url) {
  const database = new pg.Client(url);
  await database.connect();
  const { rows } = await database
    .query(`select o.id, count(i.id)::int lines from popcorn_demo.orders o
      left join popcorn_demo.items i on i.order_id = o.id where o.id > 600 group by o.id`)
    .finally(() => database.end());
  const stored = new Set(rows.map(({ id }) => id));
  assert.deepEqual(
    confirmed.filter((id) => !stored.has(id)),
    [],
    'Confirmed orders were lost.',
  );
  assert.deepEqual(
    rows.filter(({ lines }) => lines !== 2),
    [],
    'Orders were stored in part.',
  );
  return stored.size;
}

const cluster = await postgres('create');
const demos = [];
async function cleanUp() {
  isOver = true;
  await Promise.all(demos.splice(0).map((demo) => demo.stop()));
  await postgres('destroy', cluster);
}
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => cleanUp().finally(() => process.exit(130)));

try {
  const url = await postgres('url', cluster);
  await Promise.all([1, 2].map(async () => demos.push(await startDemo({ DATABASE_URL: url }))));
  const expected = new Map();
  for (const path of READS) expected.set(path, await (await fetch(demos[0].origin + path)).text());

  const clients = demos.flatMap(({ origin }) =>
    Array.from({ length: CLIENTS_PER_INSTANCE }, (_, turn) => client(origin, turn, expected)),
  );
  await sleep(PHASE);
  const waits = [];
  while (waits.length < RESTARTS) waits.push(await restart(cluster, demos));
  isOver = true;
  await Promise.all(clients);

  assert.deepEqual(faults, []);
  assert(
    demos.every((demo) => demo.isRunning()),
    'An instance exited.',
  );
  const stored = await checkOrders(url);
  const refused = answers.filter(({ ok }) => !ok);
  const slowest = Math.round(Math.max(...refused.map(({ sent, received }) => received - sent)));
  console.log(`${RESTARTS} restarts under ${answers.length} requests from ${clients.length} clients to 2 instances
  right answers       ${answers.length - refused.length}
  clean 503s          ${refused.length}, the slowest in ${slowest} ms
  anything else       ${faults.length}
  recovery            ${waits.join(', ')} ms after the server was back
  orders              ${confirmed.length} confirmed, ${stored} stored, each whole`);
} finally {
  await cleanUp();
}
