// What a developer sees while typing: error messages, completions and hovers.
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { languageService } from './language-service.ts';
import { inProject } from './scratch.ts';

const HEADER = `import { createClient } from '@popcorn/client';
import { field, model, project } from '@popcorn/core';
const Order = model('Order', {
  id: field.number({ include: 'always' }),
  /** In cents. */
  total: field.number(),
  cardToken: field.string({ include: 'never' }),
  items: field.many(() => Item),
}, { id: 'id' });
const Item = model('Item', { sku: field.string(), qty: field.number(), order: field.one(() => Order) });
const orders = createClient().route<(typeof Order)[]>('/orders');
const lean = createClient().route<typeof Order, { relations: ['items'] }>('/lean');
const sideloading = createClient({ dialect: 'sideload' });
`;

const expects = (given, sentence) =>
  `Argument of type '${given}' is not assignable to parameter of type '"${sentence}"'.`;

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
  "project(Order, {}, '[id]').total": "Property 'total' does not exist on type '{ id: number; }'.",
  "project(Order, Promise.resolve({}), '[id]').id": `Property 'id' does not exist on type 'Mistake<"The rows are a promise. Await it first">'.`,
  "field.string({ nullable: true, includ: 'never' })": `Type '"never"' is not assignable to type '"never" & Mistake<"There is no option 'includ'">'.`,
  'field.many(() => Item, { nullable: true, list: true })': `Type 'true' is not assignable to type 'true & Mistake<"There is no option 'list'">'.`,
  "model('Tag', { id: field.number() }, { id: 'ID' })": `Type '"ID"' is not assignable to type '"ID" & Mistake<"The id 'ID' names no field">'.`,
};

/** `|` is the cursor. */
const COMPLETIONS = {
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
