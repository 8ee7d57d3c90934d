import { field, model, type ObserveEvent } from '@popcorn/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Ask, type Received, send } from '../client.js';
import { SECRET } from '../shop.js';
import type { Running } from '../types.js';

/** A class, so that a layer can tell whether it is still given the application's own objects. */
export class Account {
  id = 1;
  name = 'Zoë <z>';
  isPrivate = true;
  email = SECRET;
  since = new Date(0);
  notes = new Map([['pin', 'in a Map, which JSON leaves out']]);
  bio = 'Long enough to be compressed. '.repeat(50);
}

const Profile = model(
  'Profile',
  {
    id: field.number({ include: 'always' }),
    name: field.string({ include: 'default' }),
    bio: field.string({ include: 'default' }),
    email: field.string({ include: 'never' }),
    visits: field.number({ load: async (ids: number[]) => new Map(ids.map((id) => [id, 5])) }),
    rank: field.number({ load: () => Promise.reject(new Error('The loader is down.')) }),
  },
  { id: 'id' },
);

/** Hides by a property that a selection can leave out, so it works only if it sees the whole object. */
export const hide = <Body extends { isPrivate?: boolean }>(body: Body) =>
  body?.isPrivate ? { ...body, email: undefined } : body;
export const hideInText = (text: string) => JSON.stringify(hide(JSON.parse(text)));

/** Something that an application has between its server and its handlers. */
export interface Layer<Middleware> {
  /** Makes one for each application. It passes each body that it is given to `saw`. */
  make(saw: (body: unknown) => void): Middleware;
  /** Set if it answers a second request from what it kept of the first. */
  readonly caches?: 'bodies' | 'responses';
  /** Set if, from before the mount, it is given the envelope in place of the handler's value. */
  readonly getsEnvelope?: boolean;
}

type Order = 'Popcorn first' | 'Popcorn last';

export interface Stacks<Middleware, Handler> {
  readonly name: string;
  popcorn(...args: never[]): Middleware;
  readonly layers: Record<string, Layer<Middleware>>;
  /** The ways in which a handler can answer with this value as JSON. */
  readonly handlers: Record<string, (value: Account) => Handler>;
  /** Serves `GET /` with these in order. */
  start(middleware: Middleware[], handler: Handler): Promise<Running>;
}

/** Of a framework's major versions, oldest first: the newest, or in the slow run the others. */
export function majorsInTurn<Framework>(majors: Record<string, Framework>): [string, Framework][] {
  return process.env.MODE === 'slow' ? Object.entries(majors).slice(0, -1) : Object.entries(majors).slice(-1);
}

const ASK = { headers: { 'Accept-Encoding': 'gzip', Origin: 'https://shop.example' } };
/** They differ between any two responses. */
const VOLATILE = ['date', 'set-cookie', 'cache-control'];
/** They describe the bytes, which a selection changes. */
const OF_BYTES = ['content-length', 'content-encoding', 'transfer-encoding', 'etag'];

function headOf({ status, headers }: Received, ignored: string[] = []) {
  const vary = String(headers.vary ?? '')
    .split(/,\s*/)
    .filter((name) => name && !/^popcorn-include$/i.test(name));
  const others = Object.entries(headers).filter(([name]) => ![...VOLATILE, ...ignored, 'vary'].includes(name));
  const cookies = headers['set-cookie']?.map((cookie) => cookie.split('=')[0]);
  return { status, vary: vary.sort(), cookies, ...Object.fromEntries(others) };
}

const typeOf = (body: unknown) => Object(body).constructor.name;

/**
 * Declares tests that run each layer and handler with and without Popcorn, in both orders, and hold the responses to
 * the rules for living in another's application.
 */
export function compareStacks<Middleware, Handler>(stacks: Stacks<Middleware, Handler>): void {
  const popcorn = stacks.popcorn as (...args: unknown[]) => Middleware;

  async function serve(layer: Layer<Middleware>, handler: Handler, order?: Order, ...args: unknown[]) {
    const seen: string[] = [];
    const middleware = [layer.make((body) => seen.push(typeOf(body)))];
    if (order) middleware.splice(order === 'Popcorn first' ? 0 : 1, 0, popcorn(...args));
    const running = await stacks.start(middleware, handler);
    onTestFinished(async () => void (await running.close()));
    return async (query = '', headers: Ask['headers'] = {}, method = 'GET') => {
      seen.length = 0;
      const response = await send(running.port, `/${query}`, { method, headers: { ...ASK.headers, ...headers } });
      return Object.assign(response, { seen: [...seen] });
    };
  }
  type Get = Awaited<ReturnType<typeof serve>>;

  async function unchanged(without: Get, get: Get) {
    for (const _attempt of ['first', 'second']) {
      const [before, after] = [await without(), await get()];
      expect(before.status).toBe(200);
      expect([headOf(after), after.text, after.seen]).toEqual([headOf(before), before.text, before.seen]);
    }
  }

  async function onlyTakesAway(without: Get, get: Get, { caches }: Layer<Middleware>, order: Order) {
    const before = await without();
    const names = ['id', 'name', 'email', 'since', 'notes'];
    const query = `?include=[${names}]`;
    const part = Object.fromEntries(Object.entries(before.json).filter(([name]) => names.includes(name)));
    const after = await get(query);
    expect([headOf(after, OF_BYTES), after.json, after.seen]).toEqual([headOf(before, OF_BYTES), part, before.seen]);
    expect(after.headers.vary).toMatch(/popcorn-include/i);
    // A cache that answers before Popcorn is reached may have kept the whole body.
    expect(caches && order === 'Popcorn last' ? [part, before.json] : [part]).toContainEqual((await get(query)).json);
    const { etag } = after.headers;
    if (!etag || caches) return;
    expect((await get(query, {}, 'HEAD')).headers.etag ?? etag).toBe(etag);
    expect((await get(query, { 'If-None-Match': etag })).status).toBe(304);
    expect((await get('?include=[id]', { 'If-None-Match': etag })).json).toEqual({ id: 1 });
  }

  async function keepsTypes(without: Get, get: Get, { getsEnvelope }: Layer<Middleware>, order: Order) {
    const [before, after] = [await without(), await get('?include=[id]')];
    const isWrapped = getsEnvelope && order === 'Popcorn last';
    const seen = before.seen.map((type) => (isWrapped && type === Account.name ? 'Object' : type));
    expect([after.json, after.seen]).toEqual([{ Success: true, Data: { id: 1 } }, seen]);
  }

  async function failsClosed(without: Get, get: Get, { caches }: Layer<Middleware>) {
    const { cookies, vary } = headOf(await without());
    const { id, name, bio } = new Account();
    const bodies = { '': { id, name, bio }, '?include=[visits,email]': { id, visits: 5 } };
    for (const [query, body] of Object.entries(bodies)) {
      const [first, second] = [await get(query), await get(query)];
      expect(headOf(first)).toMatchObject({ status: 200, cookies, vary: expect.arrayContaining(vary) });
      expect([first.json, second.json]).toEqual(Array(2).fill({ Success: true, Data: body }));
      expect(first.raw + second.raw).not.toContain(SECRET);
      expect((caches === 'bodies' ? first : second).headers.vary).toMatch(/popcorn-include/i);
    }
  }

  const heard: ObserveEvent['error'][] = [];

  async function failsCleanly(_without: Get, get: Get) {
    const quiet = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => quiet.mockRestore());
    heard.length = 0;
    const [refused, failed] = [await get('?include=[id'), await get('?include=[rank]')];
    expect([refused.status, refused.json.Error.Code, failed.status]).toEqual([400, 'invalid_include', 500]);
    expect(failed.raw).not.toContain(SECRET);
    expect(heard).toEqual(['invalid_include', 'internal_error']);
  }

  for (const [layerName, layer] of Object.entries(stacks.layers)) {
    for (const order of ['Popcorn first', 'Popcorn last'] as const) {
      describe(`${stacks.name}: ${layerName}, ${order}`, { timeout: 60_000 }, () => {
        const compare = (name: string, check: typeof onlyTakesAway, ...args: unknown[]) =>
          test(name, async () => {
            for (const [way, handlerFor] of Object.entries(stacks.handlers)) {
              const without = await serve(layer, handlerFor(new Account()));
              const get = await serve(layer, handlerFor(new Account()), order, ...args);
              await check(without, get, layer, order).catch((error) => {
                throw Object.assign(error, { message: `With ${way}: ${error.message}` });
              });
            }
          });
        compare('with no selection, nothing changes', unchanged, { envelope: false });
        compare('a selection is a part of the response', onlyTakesAway, { envelope: false });
        compare('with an envelope, each layer still runs once, on the same type', keepsTypes, {});
        compare('a model filters', failsClosed, Profile);
        compare('a failure is answered once', failsCleanly, Profile, {
          observe: ({ error }: ObserveEvent) => heard.push(error),
        });
      });
    }
  }
}
