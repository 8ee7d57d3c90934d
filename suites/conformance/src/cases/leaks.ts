import { Readable } from 'node:stream';
import { field, model } from '@popcorn/core';
import { expect } from 'vitest';
import { answers, type Cases, type Serve } from '../serve.js';
import { failed, INTERNAL, JSON_HEADERS, SECRET } from '../shop.js';
import type { Reply } from '../types.js';

const User = model(
  'User',
  {
    id: field.number(),
    name: field.string(),
    password: field.string({ include: 'never' }),
    boss: field.one(() => User),
    byRole: field.map(() => User),
    teams: field.many(() => User),
  },
  { id: 'id' },
);

class Entity {
  id = 2;
  name = 'Ada';
  password = SECRET;
  undeclared = SECRET;
}

class Admin extends Entity {
  masterKey = SECRET;
  toJSON() {
    return { ...this };
  }
}

const QUERIES = {
  popcorn: [
    '',
    'include=[*]',
    'include=[name,password,undeclared,masterKey]',
    'include=[boss[!all,password],byRole[*],teams[*]]',
  ],
  rest: ['', 'include=*,password,undeclared', 'include=boss.*,boss.password,byRole.*,teams.*'],
  sideload: ['', 'fields=all,password', 'fields:boss=all,password&fields:byRole=all&fields:teams=all,masterKey'],
};

/** Asks in every way, and searches the raw bytes. Some answer must show the entity, or the search would prove nothing. */
async function search(serve: Serve, handle: () => Reply, at?: string) {
  for (const dialect of ['popcorn', 'rest', 'sideload'] as const) {
    const api = await serve({ model: User, options: { dialect, at }, handle });
    const responses = await Promise.all(QUERIES[dialect].map((query) => api.get(query)));
    for (const { status, raw, headers, bytes } of responses) {
      expect(raw).not.toContain(SECRET);
      expect([status, headers['content-length']]).toEqual([200, String(bytes.length)]);
      expect(headers['content-type']).toMatch(/json/i);
    }
    expect(responses.map(({ text }) => text).join()).toContain('"name":"Ada"');
  }
}

const held = (value: unknown, at?: string) => (serve: Serve) => search(serve, answers(value), at);
const serialised = JSON.stringify([new Entity()]);
const sent = (text: string | Buffer, headers?: Reply['headers']) => (serve: Serve) =>
  search(serve, () => ({ kind: 'text', text, headers }));

export const leaks: Cases = {
  'no leak from an instance': held(new Entity()),
  'no leak from a subclass': held([new Admin()]),
  'no leak from a spread copy': held({ ...new Admin() }),
  'no leak from cached JSON': held(JSON.parse(serialised)),
  'no leak from a wrapper': held({ items: [new Entity()], total: 1 }, 'items'),
  'no leak from a nested relation': held({ id: 1, boss: new Admin() }),
  'no leak from a map': held({ id: 1, byRole: new Map([['owner', new Admin()]]) }),
  'no leak from a record': held({ id: 1, byRole: { owner: new Admin() } }),
  'no leak from a list of lists': held([[{ id: 1, teams: [[new Entity()]] }]]),
  'no leak from a JSON string': sent(serialised, JSON_HEADERS),
  'no leak from a JSON buffer': sent(Buffer.from(`\uFEFF ${serialised}`), JSON_HEADERS),
  'no leak from a +json type': sent(serialised, { 'Content-Type': 'Application/VND.shop+JSON; v=2' }),
  'no leak from a JSON string without a type': sent(serialised),
  'no leak from a JSON buffer without a type': sent(Buffer.from(serialised)),

  'no leak from a JSON stream': (serve) =>
    search(serve, () => ({
      kind: 'stream',
      stream: Readable.from([Buffer.from(serialised.slice(0, 9)), Buffer.from(serialised.slice(9))]),
      headers: JSON_HEADERS,
    })),

  'no leak with any successful status': async (serve) => {
    for (const status of [201, 203, 205, 206, 299]) {
      const api = await serve({ model: User, handle: answers(new Entity(), { status }) });
      expect((await api.get()).raw).not.toContain(SECRET);
    }
  },

  'no leak from a wrapper that the route does not expect': async (serve) => {
    const api = await serve({ model: User, handle: answers({ items: [new Entity()], total: 1 }) });
    expect((await api.get('include=[!all,items]')).json).toEqual({ Success: true, Data: {} });
  },

  'a never field is answered as a name that does not exist': async (serve) => {
    const api = await serve({ model: User, handle: answers(new Entity()) });
    const [hidden, absent] = [await api.get('include=[id,password]'), await api.get('include=[id,passwork]')];
    expect(hidden.text).toBe(absent.text);
    expect([hidden.headers['popcorn-ignored'], absent.headers['popcorn-ignored']]).toEqual(['password', 'passwork']);
  },

  'an entity in a scalar field is a 500 that does not show it': async (serve) => {
    const api = await serve({ model: User, handle: answers({ name: new Entity() }) });
    const { status, json } = await api.get();
    expect([status, json]).toEqual([500, INTERNAL]);
    expect(api.logged).toMatchObject([{ message: 'User.name holds a class instance, where a scalar is expected.' }]);
  },

  'a JSON stream without end meets the bytes limit': async (serve) => {
    const endless = () =>
      new Readable({
        read() {
          setImmediate(() => this.push(serialised));
        },
      });
    const api = await serve({
      model: User,
      options: { limits: { bytes: 1000 } },
      handle: () => ({ kind: 'stream', stream: endless(), headers: JSON_HEADERS }),
    });
    const { status, json } = await api.get();
    expect([status, json]).toEqual([400, failed('limit_exceeded', 'The "bytes" limit of 1000 is exceeded.')]);
  },

  'long integers in serialised JSON keep their digits': async (serve) => {
    const api = await serve({
      model: User,
      handle: () => ({ kind: 'text', text: '{"id":9007199254740993}', headers: JSON_HEADERS }),
    });
    expect((await api.get()).text).toBe('{"Success":true,"Data":{"id":"9007199254740993"}}');
  },
};
