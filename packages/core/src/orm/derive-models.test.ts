import { describe, expect, test } from 'vitest';
import { endpoint, field, model, project, projectAsync } from '../index.js';
import { columnsRead, deriveModels, groupByKey } from './index.js';

const number = { type: 'int', kind: 'number', nullable: false };
const text = { type: 'text', kind: 'string', nullable: true };
const table = (name, primaryKey, columns, relations = {}) => ({
  name,
  primaryKey,
  columns: new Map(Object.entries(columns)),
  relations: new Map(Object.entries(relations)),
});
const one = (target, key) => ({ kind: 'one', target, key: [key], references: ['id'], required: true });
const many = (target, references) => ({ kind: 'many', target, key: ['id'], references: [references] });

const orders = table(
  'orders',
  ['id'],
  { id: number, customerId: number, card: text, state: { type: 'enum', kind: 'enum', values: ['new', 'paid'] } },
  { customer: one(() => customers, 'customerId'), links: many(() => links, 'orderId') },
);
const customers = table(
  'customers',
  ['id'],
  { id: number, name: text, hash: { ...text, hiddenBy: 'select: false' } },
  { orders: many(() => orders, 'customerId') },
);
const links = table(
  'links',
  ['orderId', 'tagId'],
  { orderId: number, tagId: number },
  { tag: one(() => tags, 'tagId') },
);
const tags = table('tags', ['id'], { id: number, area: { type: 'polygon', kind: undefined } });

const rows = new Map([[customers, [{ id: 7, name: 'Ada', hash: 'x' }]]]);
const orm = {
  name: 'fromTest',
  table: (source) => source,
  loader: (link) =>
    Object.assign(
      (keys, { context }) => {
        const found = rows.get(link.table).filter(link.where?.(context) ?? Boolean);
        const groups = groupByKey(keys, found, (row) => row[link.relation.references[0]]);
        return new Map([...groups].map(([key, group]) => [key, link.kind === 'one' ? group[0] : group]));
      },
      { link },
    ),
};
const Customer = { source: customers, omit: [] };
const derive = (Order, others = { Customer }) => deriveModels(orm, { Order: { source: orders, ...Order }, ...others });

describe('deriveModels', () => {
  test('derives what is exposed, and no relation to a table that is not described', async () => {
    const models = derive({ omit: ['card'], fields: { state: { include: 'default' } } });
    expect(Object.keys(models.Order.fields)).toEqual(['id', 'customerId', 'state', 'customer']);
    expect(models.Order.id).toBe('id');
    expect(models.Order.fields.state).toMatchObject({ values: ['new', 'paid'], options: { include: 'default' } });
    expect(models.Order.fields.customer.options).toMatchObject({ nullable: false, foreignKey: true });
    expect(await projectAsync(models.Order, { customerId: 7 }, '[customer[id,name,hash]]')).toEqual({
      customer: { id: 7, name: 'Ada' },
    });
  });

  test('a relation to a model with a where may be null, and its key is not taken for its id', () => {
    const { Order } = derive({ omit: [] }, { Customer: { ...Customer, where: () => () => false } });
    expect(Order.fields.customer.options).toMatchObject({ nullable: true, foreignKey: false });
    expect(Order.fields.customer.options.load.ignoresRow).toBe(true);
  });

  test('a model has an id only if its key is exposed, under any name', () => {
    expect(derive({ pick: ['state', 'customer'] }).Order.id).toBeUndefined();
    expect(derive({ omit: ['id'], add: { number: field.number({ from: 'id' }) } }).Order.id).toBe('number');
  });

  test('through gives the loader both steps, each with its where', () => {
    const where = () => undefined;
    const others = { Tag: { source: tags, pick: ['id'] }, Link: { source: links, pick: [], where } };
    const { tags: derived } = derive({ pick: [], through: { tags: 'links.tag' } }, others).Order.fields;
    expect(derived.kind).toBe('many');
    expect(derived.options.load.link).toMatchObject({
      name: 'tag',
      where: undefined,
      through: { name: 'links', where },
    });
  });

  test('a relation that is left out still serves a need, and is never written', () => {
    const add = { buyer: field.string({ needs: ['customer.name'], compute: (row) => row.customer.name }) };
    expect(derive({ pick: ['id'], add }).Order.fields.customer.options.include).toBe('never');
  });

  test('an allow that reads what was not fetched fails rather than lets through', () => {
    const { Order } = derive({ omit: [], fields: { card: { allow: (row) => row.state !== 'paid' } } });
    expect(project(Order, { card: 'c', state: 'new' }, '[card]')).toEqual({ card: 'c' });
    expect(() => project(Order, { card: 'c' }, '[card]')).toThrow(
      `Order.card: "allow" reads "state", which was not fetched. Add needs: ['state'].`,
    );
  });

  test.each([
    [{}, 'Order: give exactly one of "pick" and "omit". To expose all of it, write omit: [].'],
    [{ pick: [], omit: [] }, 'Order: give exactly one of "pick" and "omit".'],
    [{ source: undefined, omit: [] }, 'Order: "source" is missing. Is it imported in a cycle?'],
    [{ omit: ['crad'] }, 'Order: "omit" names "crad", which is no column or relation of orders. Did you mean "card"?'],
    [{ omit: [], feilds: {} }, 'Order: there is no option "feilds". Did you mean "fields"?'],
    [{ pick: ['links'] }, 'Order.links leads to links, which is not described. Add a model with that source.'],
    [{ omit: ['card'], fields: { card: {} } }, 'Order: "fields" names "card", which is no derived field'],
    [{ omit: [], fields: { card: { includ: 'never' } } }, 'Order.card: there is no option "includ".'],
    [{ omit: [], fields: { card: { from: 'id' } } }, 'Order.card: "from" cannot be set here.'],
    [{ omit: [], fields: { card: field.string() } }, 'Order.card: "fields" takes options'],
    [{ omit: [], fields: { card: { needs: ['customer.nme'] } } }, 'Order.card: "needs" names "nme", which is no'],
    [{ omit: [], add: { n: field.count('links') } }, 'Order.n: field.count() names Order.links. That leads to links'],
    [{ omit: [], through: { tags: 'links' } }, `Order.tags: "through" takes two relations, such as 'links.tag'.`],
    [{ omit: [], through: { tags: 'links.tags' } }, 'which is no relation of links. Did you mean "tag"?'],
    [{ omit: [], through: { tags: 'links.tag' } }, 'Order.tags leads to tags, which is not described.'],
    [{ omit: [], through: { peers: 'customer.orders' } }, 'must name a list of join rows and then a to-one relation'],
    [{ omit: [], through: { card: 'links.tag' } }, 'Order.card: a column or an added field has this name.'],
    [
      { source: tags, omit: [] },
      'Order.area: no kind of field fits the type "polygon". Leave it out, or declare it: add: { area: field.json() }.',
    ],
    [{ source: customers, pick: ['hash'] }, 'Order.hash is hidden by select: false.'],
    [{ source: customers, pick: ['id'], fields: { hash: {} } }, 'Order: "fields" names "hash"'],
  ])('refuses %#', (Order, message) => {
    expect(() => derive(Order, Order.source ? {} : { Customer })).toThrow(message);
  });

  test('refuses a relation that could lead to two models', () => {
    expect(() => derive({ omit: [] }, { Customer, Me: Customer })).toThrow(
      'Order.customer could lead to Customer or Me, which have the same source.',
    );
  });
});

describe('columnsRead', () => {
  const read = (source, Model, include) => columnsRead(source, endpoint(Model).select({ query: `include=${include}` }));

  test('gives what is selected, with the id and the keys', () => {
    expect(read(orders, derive({ omit: [] }).Order, '[state,customer[name]]')).toEqual(['id', 'customerId', 'state']);
  });

  test('gives every visible column to a compute that declares no needs', () => {
    const add = { loud: field.string({ compute: (row) => `${row.name}!` }) };
    const { Order } = derive({ source: customers, pick: ['id'], add }, {});
    expect(read(customers, Order, '[loud]')).toEqual(['id', 'name']);
    expect(read(customers, Order, '[id]')).toEqual(['id']);
  });

  test('gives a hidden column to a need, and never to a client that names it on an open model', () => {
    const add = { hasHash: field.boolean({ needs: ['hash'], compute: (row) => row.hash !== null }) };
    expect(read(customers, derive({ source: customers, pick: [], add }, {}).Order, '[hasHash]')).toEqual(['hash']);
    expect(read(customers, model('Open', {}, { open: true }), '[name,hash]')).toEqual(['name']);
  });
});
