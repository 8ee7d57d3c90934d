import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { refusal, text } from '../../test/ask.js';
import { endpoint, errorResponse, field, model } from '../index.js';

const User = model('User', { id: field.number(), hash: field.string({ include: 'never' }) });
const rows = [{ id: 1, hash: 'SECRET' }, { id: 2 }];

class Page {
  constructor(data) {
    this.data = data;
  }
}

const ENVELOPES = {
  'places it': (data, context) => ({ ok: true, wrapped: [{ data }], context }),
  'returns it': (data) => data,
  'places it in an instance': (data) => new Page(data),
  'places it twice': (data) => ({ data, again: data }),
  'drops it': () => ({ ok: true }),
  'counts it': (data) => ({ data, count: data?.length }),
  'tests it': (data) => ({ [Array.isArray(data) ? 'list' : typeof data]: data }),
  'spreads it': (data) => ({ ...data, ok: true }),
  'changes it': (data) => ({ data: data && Object.assign(data, { 0: 'changed' }) }),
  'freezes it': (data) => ({ data: Object.freeze(data) }),
  'clones it': (data) => ({ data: structuredClone(data) }),
  'prints it': (data) => ({ data, printed: inspect(data) }),
  'hashes it': (data) => ({ data, length: JSON.stringify(data).length }),
  'hashes it late': (data) => ({ data, length: { toJSON: () => JSON.stringify(data).length } }),
  'hashes it late, alone': (data) => ({ toJSON: () => JSON.stringify(data).length }),
  'is asynchronous': async (data) => ({ data }),
  'is asynchronous, and returns it': async (data) => data,
};

test.for(Object.entries(ENVELOPES))(
  'an envelope that %s gives what it would with plain values',
  async ([, success]) => {
    for (const [given, projected] of [
      [rows, [{ id: 1 }, { id: 2 }]],
      [rows[0], { id: 1 }],
      [null, null],
    ]) {
      for (const context of ['é', '\0data']) {
        const route = endpoint(User, { envelope: { success } });
        const expected = JSON.stringify(await success(structuredClone(projected), context));
        for (let round = 0; round < 2; round++)
          expect(text(await route.render(route.select(), given, context))).toBe(expected);
        expect(JSON.stringify(await route.renderValue(route.select(), given, context))).toBe(expected);
      }
    }
  },
);

test('an envelope runs once, and a payload that it keeps can be read afterwards', () => {
  const success = vi.fn((data) => ({ data }));
  const route = endpoint(User, { envelope: { success }, limits: { objects: 2 } });
  route.render(route.select(), rows);
  expect(success.mock.calls).toEqual([[[{ id: 1 }, { id: 2 }], undefined]]);
});

test('a promise beside the payload is refused', () => {
  const route = endpoint(User, { envelope: { success: (data) => ({ data, meta: { total: Promise.resolve(2) } }) } });
  for (const render of [route.render, route.renderValue]) {
    expect(refusal(() => render(route.select(), rows))).toBe(
      'invalid_data: The envelope holds a promise, where its value is expected.',
    );
  }
});

test("an error envelope that gives a promise is logged, and the dialect's shape is sent", () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const { body } = errorResponse({ status: 404 }, { envelope: { error: async () => ({}) } });
  expect(body).toEqual({ Success: false, Error: { Code: 'not_found', Message: 'Not Found' } });
  expect(log.mock.calls[0][0]).toContain('Make it synchronous.');
  log.mockRestore();
});
