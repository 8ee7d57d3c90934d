// One fetch handler for Bun, Deno and workerd.
import { field, model } from '@popcorn/core';
import { popcorn, selectionOf } from '@popcorn/fetch';

const load = async (ids) => new Map(ids.map((id) => [id, 5]));
const Order = model(
  'Order',
  { id: field.number(), total: field.number(), stock: field.number({ load }) },
  { id: 'id' },
);
const order = { id: 1, total: 42, cardToken: 'tok_1' };
const json = JSON.stringify(order);
const gzipped = () => new Blob([json]).stream().pipeThrough(new CompressionStream('gzip'));

const routes = {
  '/rows': popcorn(Order)(() => [order]),
  '/string': popcorn(Order)(() => new Response(json)),
  '/gzip': popcorn(Order)(
    () => new Response(gzipped(), { headers: { 'Content-Encoding': 'gzip' }, encodeBody: 'manual' }),
  ),
  '/utf16': popcorn(Order)(
    () => new Response(Uint16Array.from(`\uFEFF${json}`, (character) => character.charCodeAt(0))),
  ),
  '/text': popcorn(Order)(() => new Response('[draft] plain')),
  '/moved': popcorn(Order)(() => Response.redirect('https://shop.example/orders', 302)),
  '/tagged': popcorn({ envelope: false })((request) =>
    Response.json(
      { ...order, saw: request.headers.get('if-none-match'), key: selectionOf(request).key },
      { headers: { ETag: '"v1"' } },
    ),
  ),
};

const fetch = (request) => routes[new URL(request.url).pathname](request);

const listening = { hostname: '127.0.0.1', port: 0 };
if (globalThis.Bun) console.log(`port ${Bun.serve({ ...listening, fetch }).port}`);
if (globalThis.Deno) Deno.serve({ ...listening, onListen: ({ port }) => console.log(`port ${port}`) }, fetch);

export default globalThis.Bun ? undefined : { fetch };
