// What a developer sees while typing: error messages, completions and hovers.
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { languageService } from './language-service.ts';
import { inProject } from './scratch.ts';

const HEADER = `import { createClient } from '@popcorn/client';
import { endpoint, field, model, project, union } from '@popcorn/core';
const Order = model('Order', {
  id: field.number({ include: 'always' }),
  /** In cents. */
  total: field.number(),
  cardToken: field.string({ include: 'never' }),
  items: field.many(() => Item, { limit: 5, sortable: ['qty'], filterable: ['qty', 'sku'] }),
}, { id: 'id' });
const Item = model('Item', { sku: field.string(), qty: field.number(), order: field.one(() => Order) });
const orders = createClient().route<(typeof Order)[]>('/orders');
const lean = createClient().route<typeof Order, { relations: ['items'] }>('/lean');
const Box = model('Box', { width: field.number(), orders: field.many(() => Order) });
const Parcel = union('Parcel', { box: Box, item: Item }, { by: 'kind' });
const parcels = createClient().route<typeof Parcel>('/parcels');
const sideloading = createClient({ dialect: 'sideload' });
`;

const expects = (given, sentence) =>
  `Argument of type '${given}' is not assignable to parameter of type '"${sentence}"'.`;
const says = (sentence) => expect.stringContaining(sentence);

const MISTAKES = {
  "orders.get('[totl]')": expects('"[totl]"', "Order has no field 'totl'. Did you mean 'total'?"),
  "orders.get('items.SKU')": expects('"items.SKU"', "Item has no field 'SKU'. Did you mean 'sku'?"),
  "orders.post({}, '[-colour]')": expects('"[-colour]"', "Order has no field 'colour'."),
  "orders.url('[cardToken]')": expects('"[cardToken]"', "Order has no field 'cardToken'."),
  "orders.get('[total[net]]')": expects(
    '"[total[net]]"',
    'Order.total is not a relation, so nothing inside it can be selected.',
  ),
  "orders.get('[items[sku]')": expects('"[items[sku]"', "A '[' is not closed."),
  "orders.get('[items[sku]total]')": expects('"[items[sku]total]"', "A comma is missing before 'total'."),
  'orders.get({ totl: true })': expects('{ totl: boolean; }', "Order has no field 'totl'. Did you mean 'total'?"),
  'orders.get({ items: { sku: true, qyt: true } })': expects(
    '{ items: { sku: boolean; qyt: boolean; }; }',
    "Item has no field 'qyt'. Did you mean 'qty'?",
  ),
  "lean.get('items.order')": expects('"items.order"', 'This route does not offer the relation Item.order.'),
  "sideloading.route<typeof Order>('/').get('items.sku')": expects(
    '"items.sku"',
    'Side-loading takes a bracket list, not dotted paths.',
  ),
  "sideloading.route<{ page: (typeof Order)[] }>('/')": 'Expected 2 arguments, but got 1.',
  "sideloading.route<{ page: (typeof Order)[] }>('/', { at: 'rows' })": `Type '"rows"' is not assignable to type '"page"'.`,
  'parcels.get({ qty: true, widht: true })': expects(
    '{ qty: boolean; widht: boolean; }',
    "Parcel has no field 'widht'. Did you mean 'width'?",
  ),
  "parcels.get('[width]').then((parcel) => parcel.width)":
    'Property \'width\' does not exist on type \'{ width: number; kind: "box"; } | { kind: "item"; }\'.',
  "orders.get('items', { limit: { itmes: 1 } })": `Type 'number' is not assignable to type '"There is no list 'itmes'."'.`,
  "parcels.get('orders', { offset: { orders: 1 } })": `Type 'number' is not assignable to type '"'orders' offers no offset."'.`,
  "orders.get('items', { limit: { items: '1' } })": "Type 'string' is not assignable to type 'number'.",
  "orders.get('items', { sort: { items: '-sku' } })": expect.stringContaining(`Type '"-sku"' is not assignable`),
  "orders.get('items', { filter: { items: { qty: '1' } } })": expect.stringContaining(
    `Type 'string' is not assignable`,
  ),
  "orders.get('items', { filter: { items: { qty: { in: ['1'] } } } })":
    "Type 'string' is not assignable to type 'number'.",
  "orders.get('items', { filter: { items: { qty: { like: 1 } } } })": expect.stringContaining("'like' does not exist"),
  "orders.get('items', { filter: { items: { qty: 1, order: 1 } } })": expect.stringContaining("'order' does not exist"),
  "orders.get('[total]', { limit: { items: 1 } })": expect.stringContaining("'items' is neither selected nor counted"),
  "parcels.get('[orders[id]]', { limit: { 'orders.items': 1 } })": expect.stringContaining(
    "'orders.items' is neither selected nor counted",
  ),
  "orders.get('items', { limt: { items: 1 } })": expect.stringContaining("'limt' does not exist"),
  "orders.get('items', { query: { page: { size: 1 } } })":
    "Type '{ size: number; }' is not assignable to type '{ size: number; } & QueryValue'.",
  "project(Order, {}, '[id]').total": "Property 'total' does not exist on type '{ id: number; }'.",
  "project(Order, Promise.resolve({}), '[id]').id": `Property 'id' does not exist on type 'Mistake<"The rows are a promise. Await it first">'.`,
  "field.string({ nullable: true, includ: 'never' })": `Type '"never"' is not assignable to type '"never" & Mistake<"There is no option 'includ'">'.`,
  'field.many(() => Item, { nullable: true, list: true })': `Type 'true' is not assignable to type 'true & Mistake<"There is no option 'list'">'.`,
  "model('Tag', { id: field.number() }, { id: 'ID' })": `Type '"ID"' is not assignable to type '"ID" & Mistake<"The id 'ID' names no field">'.`,
  "model('Tag', { uses: field.sum('itms.qty') })": says("There is no relation 'itms'"),
  "endpoint(Order, { list: { sort: 'id,-totl' } })": says("Order has no field 'totl'"),
  "endpoint(Order, { list: { filterable: ['items.qyt'] } })": says("Item has no field 'qyt'"),
  "endpoint(Order, { list: { searchable: ['cardToken'] } })": says('Order.cardToken is hidden'),
  "endpoint(Order, { list: { sortable: ['items.qty'] } })": says('Order.items is a list'),
};

/** `|` is the cursor. */
const COMPLETIONS = {
  'parcels.get({ | })': ['"!all"', '"!default"', 'kind', 'order', 'orders', 'qty', 'sku', 'width'],
  "orders.get('items', { limit: { | } })": ['items'],
  "orders.get('items', { filter: { items: { | } } })": ['$and', '$not', '$or', 'qty', 'sku'],
  'orders.get({ | })': ['"!all"', '"!default"', 'id', 'items', 'total'],
  'orders.get({ total: true, it| })': ['"!all"', '"!default"', 'id', 'items'],
  'orders.post({}, { items: { sku: true, | } })': ['"!all"', '"!default"', 'order', 'qty'],
  'orders.url({ items: { order: { | } } })': ['"!all"', '"!default"', 'id', 'items', 'total'],
};

const HOVERS = {
  "const |row = project(Order, {}, '[items[sku]]')": 'const row: { id: number; items: { sku: string; }[]; }',
  "project(Order, {}, '[total]').|total": '(property) total: number In cents.',
};

const seen = new Map();

beforeAll(async () => {
  const snippets = Object.keys({ ...MISTAKES, ...COMPLETIONS, ...HOVERS });
  const files = Object.fromEntries(
    snippets.map((snippet, index) => [`${index}.ts`, HEADER + snippet.replace('|', '')]),
  );
  await inProject(files, {}, (directory) => {
    const service = languageService(directory);
    for (const [index, snippet] of snippets.entries()) {
      const file = join(directory, `${index}.ts`);
      const cursor = HEADER.length + snippet.indexOf('|');
      if (snippet in MISTAKES) {
        seen.set(
          snippet,
          service.getSemanticDiagnostics(file).map(({ messageText }) => messageText.messageText ?? messageText),
        );
      } else if (snippet in COMPLETIONS) {
        seen.set(
          snippet,
          service
            .getCompletionsAtPosition(file, cursor, {})
            ?.entries.map(({ name }) => name)
            .sort(),
        );
      } else {
        const { displayParts, documentation } = service.getQuickInfoAtPosition(file, cursor);
        seen.set(
          snippet,
          [displayParts, documentation].map(ts.displayPartsToString).join(' ').replace(/\s+/g, ' ').trim(),
        );
      }
    }
  });
}, 300_000);

test.each(Object.entries(MISTAKES))('%s does not compile', (snippet, message) => {
  expect(seen.get(snippet)).toEqual([message]);
});

test.each(Object.entries(COMPLETIONS))('%s completes', (snippet, names) => {
  expect(seen.get(snippet)).toEqual(names);
});

test.each(Object.entries(HOVERS))('%s shows its type plainly', (snippet, text) => {
  expect(seen.get(snippet)).toBe(text);
});
