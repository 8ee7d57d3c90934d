import { randomUUID } from 'node:crypto';
import { eq, inArray, sql } from 'drizzle-orm';
import createError from 'http-errors';
import type { z } from 'zod';
import type { Db } from '../database/open.js';
import { customers, items, orders, products } from '../database/tables.js';
import type { NewOrder } from './inputs.js';

/** Stores an order at today's prices, and returns its id. */
export async function placeOrder(db: Db, { customerId, items: lines, notes }: z.output<typeof NewOrder>) {
  if ((await db.$count(customers, eq(customers.id, customerId))) === 0) {
    throw createError(422, `There is no customer ${customerId}.`);
  }
  const productIds = lines.map(({ productId }) => productId);
  const prices = await db
    .select({ id: products.id, cents: products.priceCents })
    .from(products)
    .where(inArray(products.id, productIds));
  const priced = lines.map((line) => {
    const price = prices.find(({ id }) => id === line.productId);
    if (!price) throw createError(422, `There is no product ${line.productId}.`);
    return { ...line, unitPriceCents: price.cents };
  });

  // One statement rather than a transaction: Drizzle never returns a connection to the pool if "begin" fails,
  // so each restart of the server could shrink the pool for good.
  const cardToken = `secret-card-${randomUUID()}`;
  const placed = db
    .$with('placed')
    .as(
      db
        .insert(orders)
        .values({ customerId, notes, cardToken, status: 'placed', placedAt: new Date(), riskScore: 0 })
        .returning({ id: orders.id }),
    );
  const [stored] = await db
    .with(placed)
    .insert(items)
    .values(priced.map((line) => ({ ...line, orderId: sql`(select id from ${placed})` })))
    .returning({ orderId: items.orderId });
  return (stored as { orderId: number }).orderId;
}
