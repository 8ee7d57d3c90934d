import { build } from 'esbuild';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

// The example, with routes added that report on the runtime.
const WORKER = `
  import { endpoint, field, model } from '@popcorn/core';
  import { popcorn } from '@popcorn/hono';
  import { etag } from 'hono/etag';
  import cached from './hono-cache.ts';
  import app from './hono-worker.ts';
  import { Order, orders } from './shop.ts';

  // A getter can see who reads it. Generated code has no file, so its frames say "eval".
  const witness = { get reader() { return /\\beval\\b/.test(new Error().stack) ? 'compiled' : 'interpreted'; } };
  const witnessModel = () => model('Witness', { reader: field.string() });

  app.get('/runtime', (c) => {
    let evaluates = true;
    try { new Function(''); } catch { evaluates = false; }
    return c.json({ agent: navigator.userAgent, process: typeof process, Buffer: typeof Buffer, evaluates });
  });
  app.get('/early', popcorn(witnessModel()), (c) => c.json(witness));
  app.get('/off', popcorn(witnessModel(), { compile: false }), (c) => c.json(witness));
  app.get('/late', async (c) => {
    const late = endpoint(witnessModel());
    return c.body(await late.render(late.select({ url: c.req.url }), witness));
  });
  app.get('/by-hand', popcorn(Order), () => new Response(JSON.stringify(Array(20000).fill(orders[0]))));
  app.get('/tagged', etag(), popcorn(Order), (c) =>
    c.req.header('if-none-match') ? c.body(null, 304) : c.json(orders, 200, { ETag: '"v1"' }));
  app.get('/moved', popcorn(Order), () => Response.redirect('https://shop.example/orders', 302));
  app.route('/cached', cached);

  export default app;
`;

describe('in workerd, without Node compatibility', { timeout: 60_000 }, () => {
  let worker: Miniflare;
  const get = (path, init) => worker.dispatchFetch(`http://localhost${path}`, init);
  const json = async (path) => (await get(path)).json();

  beforeAll(async () => {
    const { outputFiles } = await build({
      stdin: { contents: WORKER, resolveDir: import.meta.dirname },
      bundle: true,
      format: 'esm',
      platform: 'neutral',
      write: false,
    });
    worker = new Miniflare(
      convertV4MiniflareOptions({
        modules: true,
        script: outputFiles[0].text,
        compatibilityDate: '2025-06-01',
        host: '127.0.0.1',
        port: 0,
        cf: false,
        telemetry: { enabled: false },
      }),
    );
    await worker.ready;
  }, 120_000);
  afterAll(() => worker?.dispose());

  test('there is no Node, and no code generation inside a request', async () => {
    expect(await json('/runtime')).toEqual({
      agent: 'Cloudflare-Workers',
      process: 'undefined',
      Buffer: 'undefined',
      evaluates: false,
    });
  });

  test('the example selects, loads and refuses', async () => {
    expect(await (await get('/orders')).text()).toBe(
      '{"Success":true,"Data":[{"id":1,"total":42},{"id":2,"total":15}]}',
    );
    const loaded = await get('/orders?include=[customer[name],cardToken]');
    expect([loaded.headers.get('vary'), loaded.headers.get('popcorn-ignored')]).toEqual([
      'Popcorn-Include',
      'cardToken',
    ]);
    expect((await loaded.json()).Data).toEqual([1, 2].map((id) => ({ id, customer: { name: 'Ada' } })));
    const refused = await get('/orders?include=[id');
    expect([refused.status, (await refused.json()).Error.Code]).toEqual([400, 'invalid_include']);
  });

  test('a route made while the module loads uses the compiled writer, for new includes too', async () => {
    expect((await json('/early')).Data).toEqual({ reader: 'compiled' });
    expect((await json('/early?include=[reader,unseen]')).Data).toEqual({ reader: 'compiled' });
    expect((await json('/off')).Data).toEqual({ reader: 'interpreted' });
  });

  test('an endpoint made inside a request falls back to the interpreted writer', async () => {
    expect(await json('/late?include=[reader]')).toEqual({ Success: true, Data: { reader: 'interpreted' } });
  });

  test('a large Response that the handler serialised, with no type, is filtered', async () => {
    expect((await json('/by-hand')).Data).toEqual(Array(20000).fill({ id: 1, total: 42 }));
  });

  test('conditions are hidden from the handler, though request headers are immutable', async () => {
    const headers = { 'If-None-Match': (await get('/tagged')).headers.get('etag') };
    expect((await get('/tagged', { headers })).status).toBe(304);
    expect((await get('/tagged?include=[items]', { headers })).status).toBe(200);
  });

  test('the cache recipe stores one body for each selection', async () => {
    const ask = async (include) =>
      (await (await get('/cached/orders', { headers: { 'Popcorn-Include': include } })).json()).Data;
    expect([await ask('[id]'), await ask('[total]'), await ask('[id]')]).toEqual([
      [{ id: 1 }],
      [{ id: 2, total: 42 }],
      [{ id: 1 }],
    ]);
  });

  test('an immutable Response gets its Vary', async () => {
    const { status, headers } = await get('/moved', { redirect: 'manual' });
    expect([status, headers.get('vary')]).toEqual([302, 'Popcorn-Include']);
  });
});
