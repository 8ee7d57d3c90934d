// A node:http server over the built package, for small-heap.test.ts to start with a capped heap.
import { createServer } from 'node:http';
import { endpoint, errorResponse, field, model } from '../dist/index.js';

const times = (length, make) => Array.from({ length }, (_, index) => make(index));
const COLUMNS = times(24, (index) => `c${index}`);

function person(id, friends = {}) {
  const Person = model(
    'Person',
    {
      id: field.number({ include: 'default' }),
      name: field.string({ include: 'default' }),
      biography: field.string(),
      initial: field.string(),
      translation: field.string(),
      controls: field.string(),
      scores: field.number({ list: true }),
      grid: field.many(() => Person),
      settings: field.json(),
      ...Object.fromEntries(COLUMNS.map((name) => [name, field.number()])),
      friends: field.many(() => Person, friends),
    },
    { id },
  );
  return Person;
}

// Thirty people who all know each other: nine levels of friends are 30^9 objects.
const people = times(30, (id) => ({
  id,
  name: `Person ${id}`,
  biography: 'Lorem ipsum. '.repeat(1000),
  initial: '名',
  translation: '名'.repeat(13_000),
  controls: '\u0001'.repeat(13_000),
  scores: times(1000, (index) => index % 10),
  grid: times(1000, () => []),
  settings: times(100, () => Object.fromEntries(COLUMNS.map((name) => [name, 0]))),
  ...Object.fromEntries(COLUMNS.map((name) => [name, 0.5])),
}));
for (const each of people) each.friends = people;
const library = times(10_000, () => people[0]);

const loading = (friendsOf, batchSize) =>
  person('id', { batchSize, load: async (ids) => new Map(ids.map((id) => [id, friendsOf(id)])) });
const Link = model('Link', { next: field.one(() => Link), data: field.json(), lists: field.many(() => Link) });
const deep = (wrap) => times(10_000, () => 0).reduce(wrap, null);

const WORLDS = {
  people: [person('id'), people],
  library: [person('id'), library],
  'unmodelled-library': [undefined, library],
  archive: [Link, { data: library.map(({ controls }) => controls) }],
  inline: [person(undefined), people],
  unmodelled: [undefined, people],
  loaded: [loading(() => times(30, (id) => ({ id }))), [{ id: 0 }]],
  // Here nobody is met twice, so each level loads thirty times the rows of the last.
  strangers: [loading((id) => times(30, (index) => ({ id: id * 30 + index + 1 })), 1000), [{ id: 0 }]],
  chain: [Link, deep((next) => ({ next }))],
  lists: [Link, { lists: deep((inner) => [inner]) }],
  json: [Link, { data: deep((inner) => ({ inner })) }],
  'unmodelled-chain': [undefined, deep((next) => ({ next }))],
};

// A route with an envelope of its own uses the plain writer.
// An envelope that reads its payload gets plain values.
const ENVELOPES = {
  rest: { success: (data) => ({ data: Object.freeze(data) }) },
  sideload: { success: (data) => ({ ...data }) },
};
const routes = new Map();
for (const [name, [of, rows]] of Object.entries(WORLDS)) {
  for (const dialect of ['rest', 'sideload']) {
    const envelope = process.argv[2] === 'plain' ? ENVELOPES[dialect] : undefined;
    routes.set(`/${name}/${dialect}`, [endpoint(of, { dialect, envelope }), rows]);
  }
}

const SHAPES = {
  short: (index) => `include=[id,n${index}]`,
  // As many tree nodes as the limits allow, and nearly as much text.
  bushy: (index) => `include=${times(99, (at) => `n${index}_${at}.a.b.c.d.e.f.g.h.i`)}`,
  padded: (index) => `include=[id,a_name_that_is_cut_from_the_url_${index}]&padding=${'x'.repeat(100_000)}`,
};

/** Distinct includes, made here because sending a million would test HTTP rather than the cache. */
function churn(query) {
  const [{ select, render }] = routes.get('/people/rest');
  const shape = SHAPES[query.get('shape')];
  const [from, to] = [Number(query.get('from')), Number(query.get('to'))];
  let served = 0;
  for (let index = from; index < to; index++) if (render(select({ query: shape(index) }), []).length > 0) served++;
  return { served };
}

function memory() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return { kept: (heapUsed + arrayBuffers) / 2 ** 20, peak: process.resourceUsage().maxRSS / 1024 };
}

const server = createServer({ maxHeaderSize: 4 * 1024 * 1024 }, async ({ url }, response) => {
  const [path, query] = url.split('?');
  try {
    if (path === '/memory') return response.end(JSON.stringify(memory()));
    if (path === '/churn') return response.end(JSON.stringify(churn(new URLSearchParams(query))));
    const [route, rows] = routes.get(path);
    response.end(await route.render(route.select({ url }), rows));
  } catch (error) {
    const { status, body } = errorResponse(error, { dialect: 'rest', expose: true });
    response.writeHead(status).end(JSON.stringify(body));
  }
});
server.listen(0, '127.0.0.1', () => process.send(server.address().port));
process.on('disconnect', () => process.exit());
