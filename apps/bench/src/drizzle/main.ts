// Times fromDrizzle against hand-written queries on PostgreSQL, from the request's text to the body's bytes.
import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { endpoint, type Model, type Selection } from '@popcorn/core';
import { fromDrizzle, pushDown } from '@popcorn/drizzle';
import { printTable, ratio, rounded } from '../table.ts';
import { median } from '../timing.ts';
import { firstFive, threeLevels } from './by-hand.ts';
import { comments, customers, items, openDatabase, orders, posts } from './database.ts';

const RUNS = Number(process.env.POPCORN_ROUNDS ?? 5) * 40;

const database = await openDatabase();
const { db } = database;
const { Customer, Post } = fromDrizzle(db, {
  Customer: { source: customers, omit: [] },
  Order: { source: orders, omit: [] },
  Item: { source: items, omit: [] },
  Post: { source: posts, omit: [], fields: { comments: { maxLimit: 100, sortable: ['votes'] } } },
  Comment: { source: comments, omit: [] },
});

function served(model: Model, query: string, find: (selection: Selection) => PromiseLike<object[]>) {
  const route = endpoint(model, { envelope: false });
  return async () => {
    const selection = route.select({ query });
    return route.render(selection, await find(selection));
  };
}

/** The contestants take turns, so that a slow moment of the machine falls on all of them. */
async function compare(
  title: string,
  popcorn: () => Promise<Uint8Array>,
  byHand: Record<string, () => PromiseLike<unknown>>,
) {
  const works = [
    popcorn,
    ...Object.values(byHand).map((find) => async () => Buffer.from(JSON.stringify(await find()))),
  ];
  const expected = Buffer.from(await popcorn()).toString();
  for (const work of works) assert.equal(Buffer.from(await work()).toString(), expected);

  const times = works.map((): number[] => []);
  for (let run = 0; run < RUNS * 1.5; run++) {
    for (let turn = 0; turn < works.length; turn++) {
      const index = (run + turn) % works.length;
      const start = performance.now();
      await works[index]?.();
      times[index]?.push(performance.now() - start);
    }
  }
  const medians = times.map((all) => median(all.slice(-RUNS)));
  const best = Math.min(...medians.slice(1));
  const names = ['Popcorn', ...Object.keys(byHand)];
  const rows = medians.map((time, index) => [names[index] as string, rounded(time), ratio(time / best)]);
  printTable(title, ['', 'ms', 'Of the best by hand'], rows);
}

/** How many rows leave the database, for each statement. */
async function rowsSentFor(work: () => Promise<unknown>): Promise<number[]> {
  const spy = mock.method(database.pool, 'query');
  await work();
  const results = await Promise.all(spy.mock.calls.map(({ result }) => result as unknown as { rowCount: number }));
  spy.mock.restore();
  return results.map(({ rowCount }) => rowCount);
}

try {
  for (const limit of [1, 20, 100]) {
    const popcorn = served(Customer, 'include=[id,name,orders[id,status,placedAt,items[sku,qty]]]', (selection) =>
      db.query.customers.findMany({ ...pushDown(db, customers, selection), orderBy: customers.id, limit }),
    );
    await compare(`${limit} × 10 × 5 rows over three levels`, popcorn, threeLevels(database, limit));
  }
  for (const [sort, order] of [
    ['', 'id'],
    ['&sort:comments=-votes', 'votes desc, id'],
  ] as const) {
    const popcorn = served(Post, `include=[id,comments[id,text]]&limit:comments=5${sort}`, (selection) =>
      db.query.posts.findMany({ ...pushDown(db, posts, selection), orderBy: posts.id }),
    );
    await compare(`5 of 10,000 children for each of 100 parents, by ${order}`, popcorn, firstFive(database, order));
    console.log(`Rows in each of Popcorn's results: ${(await rowsSentFor(popcorn)).join(', ')}.\n`);
  }
} finally {
  await database.close();
}
