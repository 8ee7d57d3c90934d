// Usage: pnpm bench:jsonapi
import { deepStrictEqual } from 'node:assert';
import { endpoint, field, model } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { makeOrders } from './data.ts';
import { jsonApiSerializer, tsJapi } from './peers/jsonapi.ts';
import { printTable, ratio, rounded } from './table.ts';
import { race } from './timing.ts';

const resource = (name: string, fields: object) => model(name, { id: field.number(), ...fields }, { id: 'id' });
const [text, number] = [field.string(), field.number()];
const Merchant = resource('Merchant', { name: text, city: text });
const Product = resource('Product', { name: text, price: number, merchant: field.one(() => Merchant) });
const Item = resource('Item', { sku: text, qty: number, product: field.one(() => Product) });
const User = resource('User', { name: text, email: text, city: text });
const Order = resource('Order', {
  status: text,
  placedAt: field.date(),
  total: number,
  customer: field.one(() => User),
  items: field.many(() => Item),
});
const route = endpoint(Order, { dialect: jsonApi() });

/** The peers order members and `included` in their own ways, and ts-japi leaves some ids numbers. */
function contentOf(body: Uint8Array) {
  type Resource = { type: string; id: string; attributes: object; relationships?: Record<string, { data: unknown }> };
  const { data, included } = JSON.parse(Buffer.from(body).toString(), (key, value) =>
    key === 'id' ? String(value) : value,
  );
  const entries = [data, included].flat().map(({ type, id, attributes, relationships = {} }: Resource) => {
    const linkage = Object.entries(relationships).map(([name, held]) => [name, held.data]);
    return [`${type}/${id}`, { ...attributes, ...Object.fromEntries(linkage) }] as const;
  });
  return new Map(entries);
}

const rows = [];
for (const count of [1, 25, 250]) {
  const orders = makeOrders(count, true).map((order) => ({
    ...order,
    items: order.items.map((item, index) => ({ id: order.id * 10 + index, ...item })),
  }));
  const popcorn = () => route.render(route.select({ query: 'include=customer,items.product.merchant' }), orders);
  const contestants = [popcorn, () => jsonApiSerializer(orders), () => tsJapi(orders)];
  const [own, ...others] = await Promise.all(contestants.map((write) => write()));
  for (const other of others) deepStrictEqual(contentOf(other), contentOf(own as Uint8Array));

  const [time = 0, ...peers] = await race(contestants);
  const times = [time, ...peers].map((nanoseconds) => rounded(nanoseconds / 1000));
  rows.push([String(count), rounded((own as Uint8Array).length / 1000), ...times, ratio(time / Math.min(...peers))]);
}

printTable(
  'JSON:API, microseconds per compound document',
  ['Orders', 'kB', 'Popcorn', 'json-api-serializer', 'ts-japi', 'Against the faster (target 0.5)'],
  rows,
);
