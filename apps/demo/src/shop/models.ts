import { field, model } from '@popcorn/core';
import { loadMany, loadOne } from '@popcorn/drizzle';
import type { Db } from '../database/open.js';
import { customers, items, locations, merchants, orders, products, STATUSES, stock } from '../database/tables.js';

/** What a request brings to `allow` and to the loaders. */
export interface Context {
  readonly db: Db;
  readonly isStaff: boolean;
}

const db = (context: Context) => context.db;
const staffOnly = (_row: unknown, context: Context) => context.isStaff;

export const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    status: field.enum(STATUSES, { include: 'default' }),
    placedAt: field.date({ include: 'default' }),
    totalCents: field.number({
      description: 'The sum over the items.',
      compute: (order: { items: (typeof items.$inferSelect)[] }) =>
        order.items.reduce((sum, item) => sum + item.qty * item.unitPriceCents, 0),
      needs: ['items.qty', 'items.unitPriceCents'],
    }),
    notes: field.string({ nullable: true }),
    riskScore: field.number({ allow: staffOnly, description: 'From 0 to 99. Staff only.' }),
    cardToken: field.string({ include: 'never' }),
    customer: field.one(() => Customer, { key: 'customerId', load: loadOne(db, customers.id) }),
    items: field.many(() => Item, { load: loadMany(db, items.orderId) }),
  },
  { id: 'id' },
);

// Without an id, so side-loading leaves items inside their order.
const Item = model('Item', {
  qty: field.number({ include: 'default' }),
  unitPriceCents: field.number({ include: 'default', description: 'The price when the order was placed.' }),
  product: field.one(() => Product, { key: 'productId', load: loadOne(db, products.id) }),
});

export const Product = model(
  'Product',
  {
    id: field.number({ include: 'default' }),
    sku: field.string({ include: 'default' }),
    name: field.string({ include: 'default' }),
    priceCents: field.number({ include: 'default' }),
    costCents: field.number({ allow: staffOnly, description: 'What the shop pays. Staff only.' }),
    weightGrams: field.number(),
    tags: field.string({ list: true }),
    description: field.string(),
    merchant: field.one(() => Merchant, { key: 'merchantId', load: loadOne(db, merchants.id) }),
    stock: field.many(() => Stock, { defaults: '[onHand,location[name]]', load: loadMany(db, stock.productId) }),
  },
  { id: 'id' },
);

export const Merchant = model(
  'Merchant',
  {
    id: field.number({ include: 'default' }),
    name: field.string({ include: 'default' }),
    country: field.string({ include: 'default' }),
    about: field.string(),
    payoutAccount: field.string({ include: 'never' }),
    products: field.many(() => Product, { load: loadMany(db, products.merchantId) }),
  },
  { id: 'id' },
);

export const Customer = model(
  'Customer',
  {
    id: field.number({ include: 'default' }),
    name: field.string({ include: 'default' }),
    joinedAt: field.date(),
    email: field.string({ allow: staffOnly, description: 'Staff only.' }),
    passwordHash: field.string({ include: 'never' }),
    address: field.one(() => Address),
    orders: field.many(() => Order, { load: loadMany(db, orders.customerId) }),
  },
  { id: 'id' },
);

// Held in a JSON column.
const Address = model('Address', { street: field.string(), city: field.string() });

export const Location = model(
  'Location',
  {
    id: field.number(),
    name: field.string(),
    city: field.string(),
    stock: field.many(() => Stock, { defaults: '[onHand,product[name]]', load: loadMany(db, stock.locationId) }),
  },
  { id: 'id' },
);

const Stock = model('Stock', {
  onHand: field.number(),
  product: field.one(() => Product, { key: 'productId', load: loadOne(db, products.id) }),
  location: field.one(() => Location, { key: 'locationId', load: loadOne(db, locations.id) }),
});
