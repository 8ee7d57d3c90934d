import { Validator } from '@seriousme/openapi-schema-validator';
import createClient from 'openapi-fetch';
import { afterAll, expect, test } from 'vitest';
import { startDemo } from '../../../apps/demo/test/demo.js';
import { callOf, complaints } from './generated-client.js';

const demo = await startDemo();
afterAll(() => demo.stop());
const document = await (await fetch(`${demo.origin}/openapi.json`)).json();
const client = createClient({ baseUrl: demo.origin });

async function get(path, query) {
  const { data, error } = await client.GET(path, { params: { query } });
  expect(error, `${path} ${JSON.stringify(query)}`).toBeUndefined();
  return data.data;
}

/** Every operator that a field's parameter offers, each with a value of its type. */
function conditionsFor({ $ref }) {
  const [value, { properties }] = document.components.schemas[$ref.split('/').pop()].anyOf;
  const text = $ref.includes('Date') ? '2025-03-01T12:00:00+01:00' : '1';
  const sample = value.enum?.[0] ?? { number: 1, boolean: true, string: text }[value.type];
  const forType = { boolean: false, string: String(sample), number: sample };
  return Object.fromEntries(Object.entries(properties).map(([operator, { type }]) => [operator, forType[type]]));
}

const EVERY_FILTER = ['/rest/orders', '/rest/customers', '/rest/products'].flatMap((path) =>
  document.paths[path].get.parameters.flatMap(({ name, schema }) => {
    const match = /^filter(?::([^[]+))?\[/.exec(name);
    return match ? [[path, { limit: 1, include: match[1], [name]: conditionsFor(schema) }]] : [];
  }),
);
const GROUPED = {
  limit: 100,
  'filter[id]': { lte: 100 },
  'filter[$or][0][status]': 'cancelled',
  'filter[$or][1][id]': { lt: 10 },
  'filter[$not][id]': { in: '2,3' },
};

test('the document is valid', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true });
});

test('every filter is sent and taken', async () => {
  expect(EVERY_FILTER.map(([, query]) => Object.keys(query).at(-1))).toEqual(
    expect.arrayContaining(['filter[status]', 'filter[$not][status]', 'filter:orders[$or][0][placedAt]']),
  );
  for (const [path, query] of EVERY_FILTER) await get(path, query);
});

test('groups keep the rows that they describe', async () => {
  const all = await get('/rest/orders', { limit: 100 });
  const wanted = all.filter(({ id, status }) => (status === 'cancelled' || id < 10) && id !== 2 && id !== 3);
  expect(wanted.length).toBeGreaterThan(7);
  expect(await get('/rest/orders', GROUPED)).toEqual(wanted);
});

// Last, since the compiler blocks this process for longer than the demo keeps an idle connection open.
test('two-way relations can be read, and every filter compiles', async () => {
  const program = `const { data } = await client.GET('/rest/orders');
data?.data[0]?.customer?.orders?.[0]?.items?.[0]?.product?.name satisfies string | undefined;
${[['/rest/orders', GROUPED], ...EVERY_FILTER].map(([path, query]) => callOf(path, query)).join('\n')}`;
  expect(await complaints(document, program)).toEqual([]);
});
