import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { field, model } from '@popcorn/core';
import { expect, vi } from 'vitest';
import type { Cases } from '../serve.js';
import { JSON_HEADERS, SECRET } from '../shop.js';
import type { Reply } from '../types.js';

const User = model('User', { name: field.string(), password: field.string({ include: 'never' }) });
const json = JSON.stringify([{ name: 'Ada', password: SECRET }]);
const bare = { envelope: false } as const;

const relay =
  (text: string, headers: Reply['headers'] = JSON_HEADERS, status?: number) =>
  (): Reply => ({ kind: 'text', text: Buffer.from(text), headers, status });

export const relaying: Cases = {
  'a list of content types that names JSON is filtered': async (serve) => {
    for (const type of [
      'application/octet-stream, application/json',
      'text/csv; note="a,b", application/json, */*',
      'application/json, text/csv',
    ]) {
      const api = await serve({ model: User, options: bare, handle: relay(json, { 'Content-Type': type }) });
      expect((await api.get()).text).toBe('[{"name":"Ada"}]');
    }
  },

  'a body that is of the last of its types passes': async (serve) => {
    const handle = relay('a,b\n', { 'Content-Type': 'application/json, text/csv' });
    expect((await (await serve({ model: User, handle })).get()).text).toBe('a,b\n');
  },

  'no number loses a digit': async (serve) => {
    const Account = model('Account', {
      balance: field.string({ decimal: true }),
      rate: field.number(),
      extra: field.json(),
      isRich: field.boolean({ compute: ({ rate }) => rate > 1 }),
    });
    const numbers = '"rate":99999999999999.99,"extra":[1e400,0.10000000000000000001,2.5]';
    const handle = relay(`{"balance":1.000000000000000001,${numbers}}`);
    const { text } = await (await serve({ model: Account, options: bare, handle })).get();
    expect(text).toBe(`{"balance":"1.000000000000000001",${numbers},"isRich":true}`);
    const options = { envelope: { success: (data: unknown) => data } };
    expect((await (await serve({ options, handle })).get('include=[-balance]')).text).toBe(`{${numbers}}`);
  },

  'rules see dates, bigints, bytes and decimals as their kinds, in related rows too': async (serve) => {
    const seen: unknown[] = [];
    const Quiz = model('Quiz', {
      closesAt: field.date({ from: 'closes' }),
      views: field.bigint({ list: true }),
      seal: field.bytes(),
      fee: field.string({ decimal: true }),
      answer: field.string({ allow: (quiz) => seen.push(quiz) > 0 && !(quiz.closes > new Date()) }),
    });
    const Course = model('Course', { quizzes: field.many(() => Quiz) });
    const closes = '2999-01-01T01:00:00.000001+01:00';
    const quiz = { closes, views: ['7'], seal: Uint8Array.of(1, 2), fee: '1e-8', answer: SECRET };
    const handle = relay(JSON.stringify({ page: [{ quizzes: [quiz] }] }));
    const { json } = await (await serve({ model: Course, options: { ...bare, at: 'page' }, handle })).get();
    expect(json.page[0].quizzes).toEqual([{ closesAt: closes, views: ['7'], seal: 'AQI=', fee: '0.00000001' }]);
    expect(seen).toMatchObject([{ closes: new Date('2999-01-01'), views: [7n], seal: Uint8Array.of(1, 2) }]);
  },

  'a page of rows that is sent as a 206 is filtered, and a range of bytes is refused': async (serve) => {
    const ranged = async (range: string, type: Reply['headers'] = JSON_HEADERS) => {
      const handle = relay(json, { ...type, 'Content-Range': range }, 206);
      return (await serve({ model: User, options: bare, handle })).get();
    };
    for (const type of [JSON_HEADERS, {}]) {
      const { status, text, headers } = await ranged('users 0-0/31', type);
      expect([status, text, headers['content-range']]).toEqual([206, '[{"name":"Ada"}]', 'users 0-0/31']);
    }
    expect((await ranged('Bytes 0-40/900')).status).toBe(500);
  },

  'a 205 with a JSON type stays a 205': async (serve) => {
    const api = await serve({ model: User, handle: () => ({ kind: 'empty', status: 205, headers: JSON_HEADERS }) });
    expect((await api.get()).status).toBe(205);
  },

  'a hang-up ends the stream that is being read': async (serve) => {
    for (const headers of [JSON_HEADERS, undefined]) {
      const stream = new PassThrough().on('error', () => {});
      stream.write('[{"name":"Ada"}');
      const client = new AbortController();
      const api = await serve({ model: User, handle: () => ({ kind: 'stream', stream, headers }) });
      const asked = api.get('', { signal: client.signal }).catch(() => {});
      await vi.waitFor(() => expect(stream.readableDidRead).toBe(true), 30_000);
      client.abort();
      await Promise.all([asked, once(stream, 'close').catch(() => {})]);
      expect([stream.destroyed, api.logged]).toEqual([true, []]);
    }
  },
};
