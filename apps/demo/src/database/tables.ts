import { relations } from 'drizzle-orm';
import { index, integer, jsonb, PgSchema, primaryKey, text, timestamp } from 'drizzle-orm/pg-core';

/** The PostgreSQL schema that holds every table of the demo. Nothing outside it is read or written. */
export const SCHEMA_NAME = process.env.POPCORN_DEMO_SCHEMA || 'popcorn_demo';

const STATUSES = ['placed', 'paid', 'shipped', 'delivered', 'cancelled'] as const;

const { table } = new PgSchema(SCHEMA_NAME);
const id = () => integer().primaryKey().generatedByDefaultAsIdentity();

export const merchants = table('merchants', {
  id: id(),
  name: text().notNull(),
  country: text().notNull(),
  about: text().notNull(),
  payoutAccount: text().notNull(),
});

export const products = table('products', {
  id: id(),
  merchantId: integer().notNull(),
  sku: text().notNull(),
  name: text().notNull(),
  priceCents: integer().notNull(),
  costCents: integer().notNull(),
  weightGrams: integer().notNull(),
  tags: text().array().notNull(),
  description: text().notNull(),
});

/** Photos have a caption, and videos a length. */
export const media = table('media', {
  id: id(),
  productId: integer().notNull(),
  kind: text({ enum: ['photo', 'video'] }).notNull(),
  file: text().notNull(),
  caption: text(),
  seconds: integer(),
});

export const locations = table('locations', {
  id: id(),
  name: text().notNull(),
  city: text().notNull(),
});

export const stock = table(
  'stock',
  { productId: integer().notNull(), locationId: integer().notNull(), onHand: integer().notNull() },
  (self) => [primaryKey({ columns: [self.productId, self.locationId] })],
);

export const customers = table('customers', {
  id: id(),
  name: text().notNull(),
  email: text().notNull(),
  address: jsonb().notNull(),
  joinedAt: timestamp({ withTimezone: true }).notNull(),
  passwordHash: text().notNull(),
});

export const orders = table(
  'orders',
  {
    id: id(),
    customerId: integer().notNull(),
    status: text({ enum: STATUSES }).notNull(),
    placedAt: timestamp({ withTimezone: true }).notNull(),
    notes: text(),
    riskScore: integer().notNull(),
    cardToken: text().notNull(),
  },
  (self) => [index().on(self.customerId)],
);

export const items = table('items', {
  id: id(),
  orderId: integer().notNull(),
  productId: integer().notNull(),
  qty: integer().notNull(),
  unitPriceCents: integer().notNull(),
});

export const schema = {
  merchants,
  products,
  media,
  locations,
  stock,
  customers,
  orders,
  items,
  merchantRelations: relations(merchants, ({ many }) => ({ products: many(products) })),
  productRelations: relations(products, ({ one, many }) => ({
    merchant: one(merchants, { fields: [products.merchantId], references: [merchants.id] }),
    stock: many(stock),
  })),
  locationRelations: relations(locations, ({ many }) => ({ stock: many(stock) })),
  stockRelations: relations(stock, ({ one }) => ({
    product: one(products, { fields: [stock.productId], references: [products.id] }),
    location: one(locations, { fields: [stock.locationId], references: [locations.id] }),
  })),
  customerRelations: relations(customers, ({ many }) => ({ orders: many(orders) })),
  orderRelations: relations(orders, ({ one, many }) => ({
    customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
    items: many(items),
  })),
  itemRelations: relations(items, ({ one }) => ({
    order: one(orders, { fields: [items.orderId], references: [orders.id] }),
    product: one(products, { fields: [items.productId], references: [products.id] }),
  })),
};
