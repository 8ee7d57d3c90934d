import { field, model, union } from '@popcorn/core';
import { fromDrizzle, loadMany } from '@popcorn/drizzle';
import { inArray } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import type { Db } from '../database/open.js';
import { customers, items, locations, media, merchants, orders, products, schema, stock } from '../database/tables.js';

/** What a request brings to `allow` and to the loaders. */
export interface Context {
  readonly db: Db;
  readonly isStaff: boolean;
}

// The models need only the schema. Each request brings its own connection.
const unconnected = drizzle.mock({ schema });
const db = (context: Context) => context.db;
const staffOnly = (_row: unknown, context: Context) => context.isStaff;
const shown = { include: 'default' } as const;

const { Photo, Video } = fromDrizzle(unconnected, {
  Photo: { source: media, pick: ['id', 'file', 'caption'] },
  Video: { source: media, pick: ['id', 'file', 'seconds'] },
});
const Media = union('Media', { photo: Photo, video: Video }, { by: 'kind' });

// Held in a JSON column.
const Address = model('Address', { street: field.string(), city: field.string() });

const stockId = field.string({
  compute: (row: typeof stock.$inferSelect) => `${row.productId}-${row.locationId}`,
  needs: ['productId', 'locationId'],
});

/**
 * Items and stock have no id, so that side-loading leaves them inside their parent. In JSON:API only a resource can
 * hold a relationship, so there `identifiesAll` gives them one.
 */
export function shopModels({ identifiesAll }: { readonly identifiesAll: boolean }) {
  const stockIdentity: object = identifiesAll ? { id: 'id', add: { id: stockId } } : {};
  return fromDrizzle(
    unconnected,
    {
      Order: {
        source: orders,
        omit: ['customerId', 'cardToken'],
        fields: {
          id: { include: 'always' },
          status: shown,
          placedAt: shown,
          riskScore: { allow: staffOnly, description: 'From 0 to 99. Staff only.' },
          items: { sortable: ['qty', 'unitPriceCents'], filterable: ['qty'] },
        },
        add: {
          itemCount: field.count('items'),
          unitCount: field.sum('items.qty'),
          totalCents: field.number({
            description: 'The sum over the items.',
            compute: (order: { items: (typeof items.$inferSelect)[] }) =>
              order.items.reduce((sum, item) => sum + item.qty * item.unitPriceCents, 0),
            needs: ['items.qty', 'items.unitPriceCents'],
          }),
        },
      },
      Item: {
        source: items,
        pick: [...(identifiesAll ? (['id'] as const) : []), 'qty', 'unitPriceCents', 'product'],
        fields: { qty: shown, unitPriceCents: { ...shown, description: 'The price when the order was placed.' } },
      },
      Product: {
        source: products,
        omit: ['merchantId'],
        fields: {
          id: shown,
          sku: shown,
          name: shown,
          priceCents: shown,
          costCents: { allow: staffOnly, description: 'What the shop pays. Staff only.' },
          stock: { defaults: '[onHand,location[name]]' },
        },
        add: { media: field.many(() => Media, { load: loadMany(db, media.productId) }) },
      },
      Merchant: { source: merchants, omit: ['payoutAccount'], fields: { id: shown, name: shown, country: shown } },
      Customer: {
        source: customers,
        omit: ['passwordHash'],
        fields: {
          id: shown,
          name: shown,
          email: { allow: staffOnly, description: 'Staff only.' },
          orders: { maxLimit: 500, sortable: ['placedAt', 'status'], filterable: ['placedAt', 'status'] },
          openOrders: { from: 'orders', where: () => inArray(orders.status, ['placed', 'paid']) },
          latestOrder: { from: 'orders', sort: '-placedAt', first: true },
          history: {
            from: 'orders',
            limit: 3,
            maxLimit: 50,
            sort: '-placedAt',
            filterable: ['status', 'notes', 'items.product.sku'],
            searchable: ['notes', 'items.product.name'],
            description: 'The latest orders first. Send historyNext as after:history for older ones.',
          },
        },
        add: {
          address: field.one(() => Address),
          orderCount: field.count('orders'),
          openOrderCount: field.count('openOrders'),
          historyNext: field.cursor('history'),
        },
      },
      Location: {
        source: locations,
        omit: [],
        fields: { stock: { defaults: '[onHand,product[name]]' } },
      },
      Stock: {
        source: stock,
        pick: ['onHand', 'product', 'location'],
        ...stockIdentity,
      },
    },
    { db },
  );
}
