// Another's reader must get back from an export what the JSON answer holds.
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { csv, ndjson, renderExport } from '../../src/formats/index.js';
import { endpoint, field, model, union } from '../../src/index.js';
import { property } from './check.js';

const Place = model('Place', { city: field.string() });
const Person = model('Person', { name: field.string(), home: field.one(() => Place) });
const Card = model('Card', { fee: field.string({ decimal: true }), holder: field.one(() => Person) });
const Cash = model('Cash', { till: field.string() });
const Payment = union('Payment', { card: Card, cash: Cash }, { by: 'kind' });
const Order = model(
  'Order',
  {
    id: field.number(),
    note: field.string(),
    rate: field.number(),
    total: field.string({ decimal: true }),
    big: field.bigint(),
    paid: field.boolean(),
    at: field.date(),
    blob: field.bytes(),
    extra: field.json(),
    buyer: field.one(() => Person),
    payment: field.one(() => Payment),
    helpers: field.many(() => Person),
  },
  { id: 'id' },
);

const COLUMNS = {
  id: { id: 'json' },
  note: { note: 'text' },
  rate: { rate: 'json' },
  total: { total: 'digits' },
  big: { big: 'digits' },
  paid: { paid: 'json' },
  at: { at: 'text' },
  blob: { blob: 'text' },
  extra: { extra: 'json' },
  buyer: { 'buyer.name': 'text', 'buyer.home.city': 'text' },
  payment: {
    'payment.kind': 'text',
    'payment.fee': 'digits',
    'payment.holder.name': 'text',
    'payment.holder.home.city': 'text',
    'payment.till': 'text',
  },
  helpers: { helpers: 'json' },
};

const PIECES = [...'",;\'\r\n\t =+-@1a\\\u0000\u2028\uFEFF', '\r\n', 'SUM(A1)', '日本語', 'עברית', '🍿', 'null'];
const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 });
const text = fc.oneof(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }), fc.string({ unit: 'grapheme' }));
const decimal = fc.tuple(fc.bigInt(), fc.nat(99)).map(([whole, cents]) => `${whole}.${cents}0`);
const plain = (shape) => fc.record(shape, { noNullPrototype: true });
const person = plain({ name: maybe(text), home: maybe(plain({ city: text })) });
const order = plain({
  note: maybe(text),
  rate: maybe(fc.double()),
  total: maybe(decimal),
  big: maybe(fc.bigInt()),
  paid: maybe(fc.boolean()),
  at: maybe(fc.date()),
  blob: maybe(fc.uint8Array()),
  extra: fc.oneof(text, fc.jsonValue({ maxDepth: 2 })),
  buyer: maybe(person),
  payment: maybe(
    fc.oneof(
      plain({ kind: fc.constant('card'), fee: decimal, holder: maybe(person) }),
      plain({ kind: fc.constant('cash'), till: text }),
    ),
  ),
  helpers: fc.array(person, { maxLength: 2 }),
});

const route = endpoint(Order, { envelope: false, list: { sortable: ['note'], formats: [csv(), ndjson()] } });

async function download(query, rows) {
  const { body } = await renderExport(route, route.select({ query }), rows);
  return Buffer.from(await new Response(body).arrayBuffer());
}

const covers = ['formula', 'line break', 'quote', 'negative decimal', 'null', 'empty text'];

property('csv-parse and JSON.parse read back what the JSON answer holds', covers, async (dice, tally) => {
  const rows = dice.some(6, (id) => ({ ...dice.from(order), id }));
  const names = Object.keys(COLUMNS).filter((name) => name === 'id' || !dice.oneIn(3));
  const query = `include=[${dice.shuffle(names)}]&sort=${dice.pick(['note', '-note'])}`;
  const { items } = JSON.parse(new TextDecoder().decode(await route.render(route.select({ query }), rows)));

  const lines = String(await download(`${query}&format=ndjson`, rows)).split('\n');
  expect([lines.pop(), ...lines.map((line) => JSON.parse(line))]).toEqual(['', ...items]);

  const cast = (cell, { quoting }) => (cell === '' && !quoting ? null : cell);
  const [header, ...records] = parse(await download(`${query}&format=csv`, rows), { bom: true, cast });
  const columns = names.flatMap((name) => Object.entries(COLUMNS[name]));
  expect(header).toEqual(columns.map(([path]) => path));

  const cellFor = (item, [path, kind]) => {
    const value = path.split('.').reduce((holder, name) => holder?.[name], item) ?? null;
    if (value === null) return tally('null') ?? null;
    if (kind === 'json') return JSON.stringify(value);
    if (kind === 'digits') return (/^-.*\./.test(value) && tally('negative decimal')) || value;
    if (value === '') tally('empty text');
    if (value.includes('\n')) tally('line break');
    if (value.includes('"')) tally('quote');
    const isFormula = /^[=+\-@＝＋－＠]/.test(value.trimStart()) || /^[\t\r\n]/.test(value);
    return isFormula ? (tally('formula') ?? `'${value}`) : value;
  };
  expect(records).toEqual(items.map((item) => columns.map((column) => cellFor(item, column))));
});
