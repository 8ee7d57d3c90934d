// Usage: pnpm bench:masks
import { deepStrictEqual } from 'node:assert';
import { createRequire } from 'node:module';
import { endpoint } from '@popcorn/core';
import { makeOrders } from './data.ts';
import { toBytes } from './peers/peer.ts';
import { printTable, ratio, rounded } from './table.ts';
import { race } from './timing.ts';

const jsonMask: (data: unknown, mask: string) => unknown = createRequire(import.meta.url)('json-mask');
const route = endpoint(undefined, { mask: 'fields', envelope: false });

const MASKS = [
  'id,total',
  'id,placedAt,customer/name,items(sku,qty,product(name,merchant/name))',
  'id,*/name',
  'id,customer,items',
];

const rows = [];
for (const count of [1, 100]) {
  const orders = makeOrders(count, false);
  for (const mask of MASKS) {
    const query = `fields=${mask}`;
    const popcorn = () => route.render(route.select({ query }), orders) as Uint8Array;
    // As express-partial-response calls it.
    const peer = () => toBytes(JSON.stringify(jsonMask(orders, mask)));
    deepStrictEqual(Buffer.from(popcorn()), peer());
    const [own = 0, other = 0] = await race([popcorn, peer]);
    rows.push([`\`${mask}\``, String(count), rounded(own / 1000), rounded(other / 1000), ratio(own / other)]);
  }
}

printTable(
  'Masks with no model, microseconds per response',
  ['Mask', 'Orders', 'Popcorn', 'json-mask', 'Ratio (target 1)'],
  rows,
);
