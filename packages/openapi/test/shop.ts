// An invented shop that uses every kind of field. Each name that must stay out of a document has "secret" in it.
import { field, model } from '@popcorn/core';

const never = () => field.string({ include: 'never' });
const byId = (rows) => (ids) => new Map(rows.filter(({ id }) => ids.includes(id)).map((row) => [row.id, row]));

const merchants = [{ id: 'm-1', name: 'Pens & Co', secretKey: 'x', slogan: 'Write on' }];
const customers = [{ id: 5n, name: 'Ada', secretPassword: 'x', email: 'ada@shop.test' }];

const Vault = model('SecretVault', { id: field.number(), secretCode: field.string() }, { id: 'id' });
const Party = model('Party', {
  name: field.string({ include: 'default' }),
  secretPassword: field.string({ include: 'always' }),
});

export const Customer = model(
  'Customer',
  {
    id: field.bigint({ include: 'always' }),
    secretPassword: never(),
    email: field.string({ include: 'always', allow: (_row, context) => context?.isStaff === true }),
    nickname: field.string({ include: 'always', optional: true }),
  },
  { id: 'id', extends: Party, description: 'Someone who buys.' },
);

export const Merchant = model('Merchant', { id: field.string(), secretKey: never() }, { id: 'id', open: true });

export const Product = model(
  'Product',
  {
    sku: field.string({ include: 'always' }),
    merchant: field.one(() => Merchant, { key: 'merchantId', load: byId(merchants) }),
    stock: field.number({ load: (skus) => new Map(skus.filter((sku) => sku === 'A').map((sku) => [sku, 3])) }),
    size: field.one(() => Size, { include: 'always' }),
    similar: field.many(() => Product),
  },
  { id: 'sku' },
);
const Size = model('Size', { grams: field.number() });

export const Item = model('Item', {
  qty: field.number(),
  product: field.one(() => Product),
  order: field.one(() => Order),
});

export const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    status: field.enum(['open', 'paid'], { include: 'default', nullable: true }),
    rank: field.enum([1, 'top'], { nullable: true }),
    placedAt: field.date({ description: 'When it was placed.' }),
    paid: field.boolean({ deprecated: 'Use status.' }),
    tags: field.string({ list: true }),
    receipt: field.bytes({ nullable: true }),
    extra: field.json({ nullable: true }),
    secretToken: never(),
    secretVault: field.one(() => Vault, { include: 'never' }),
    items: field.many(() => Item, { include: 'default' }),
    gifts: field.map(() => Product, { deprecated: true }),
    favourite: field.one(() => Product, { description: 'The first product.' }),
    customer: field.one(() => Customer, {
      key: 'customerId',
      load: byId(customers),
      defaults: '[name,secretPassword]',
    }),
  },
  { id: 'id' },
);

const pen = { sku: 'A', merchantId: 'm-1', size: { grams: 9 }, similar: [] };
const ink = { sku: 'B', merchantId: 'gone', size: { grams: 40 }, similar: [pen] };
pen.similar.push(ink, pen);

const common = { placedAt: new Date(0), tags: ['new'], secretToken: 'x', secretVault: { id: 1 }, favourite: pen };
export const orders = [
  {
    ...common,
    id: 1,
    status: 'paid',
    rank: 1,
    paid: true,
    receipt: new Uint8Array(2),
    extra: [{}],
    customerId: 5n,
    gifts: { a: ink },
  },
  {
    ...common,
    id: 2,
    status: null,
    rank: null,
    paid: false,
    receipt: null,
    extra: null,
    customerId: 6n,
    gifts: new Map(),
  },
].map((order) => Object.assign(order, { items: [pen, ink].map((product) => ({ qty: 1, product, order })) }));
