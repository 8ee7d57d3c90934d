// Renders one large list in a process of its own, so that its memory can be told from any other's.
import { readFileSync, writeFileSync } from 'node:fs';
import { endpoint } from '@popcorn/core';
import { makeOrders, type Order } from './data.ts';
import { makeModels } from './models.ts';
import { nested } from './peers/by-hand.ts';
import { toBytes } from './peers/peer.ts';
import { median } from './timing.ts';
import { NESTED } from './workloads.ts';

const [kind, count] = process.argv.slice(2);
const sideload = kind === 'side-loaded';
const route = endpoint(makeModels(true).Order, { dialect: sideload ? 'sideload' : 'popcorn' });
const query = sideload ? 'fields=total&fields:customer=name&fields:items.product=name,price' : `include=${NESTED}`;
const render = (rows: Order[]) =>
  kind === 'by hand'
    ? toBytes(JSON.stringify(rows.map(nested)))
    : (route.render(route.select({ query }), rows) as Uint8Array);
const collect = () => globalThis.gc?.();

const held = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
// Linux keeps the process's peak resident size, and lets it be reset.
const linux = process.platform === 'linux';
const peakResident = () =>
  linux ? 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]) : 0;

const small = makeOrders(1000, true);
for (let turn = 0; turn < 50; turn++) render(small);
const rows = makeOrders(Number(count), true);
collect();
await new Promise((resolve) => setTimeout(resolve, 300));
collect();

if (linux) writeFileSync('/proc/self/clear_refs', '5');
const before = { held: held(), resident: peakResident() };
const bytes = render(rows).length;
// Either can miss something: reused pages do not show as resident, and a collection hides what was held.
const memory = Math.max(held() - before.held, peakResident() - before.resident);

const times = Array.from({ length: 9 }, () => {
  collect();
  const start = performance.now();
  render(rows);
  return performance.now() - start;
});
console.log(JSON.stringify({ bytes, memory, milliseconds: median(times) }));
