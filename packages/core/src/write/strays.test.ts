import { expect, test } from 'vitest';
import { body } from '../../test/ask.js';
import { field, model } from '../index.js';

const Team = model('Team', { name: field.string() });
const User = model('User', {
  id: field.number(),
  email: field.string({ allow: () => false }),
  team: field.one(() => Team),
});
const team = { name: 'Red', budget: 'SECRET' };
const ada = { id: 1, email: 'SECRET', hash: 'SECRET', team };
const written = (others, options = {}) =>
  body(User, { items: [ada], ...others }, 'include=[id]', { at: 'items', ...options });

class Box {
  constructor(held) {
    this.held = held;
  }
}
class Collection extends Set {
  toJSON() {
    return [...this].map((row) => ({ ...row }));
  }
}

test.for([
  [
    [null, 7, ada],
    [null, 7, { id: 1 }],
  ],
  [{ deep: [{ first: ada }] }, { deep: [{ first: { id: 1 } }] }],
  [new Map([['a', new Set([ada])]]), { a: [{ id: 1 }] }],
  [new Box(ada), { held: { id: 1 } }],
  [{ toJSON: () => ada }, { id: 1 }],
  [{ toJSON: () => [ada] }, [{ id: 1 }]],
  [new Collection([ada]), [{ id: 1 }]],
  [{ top: team }, { top: { name: 'Red' } }],
  [
    { id: 2, page: 1 },
    { id: 2, page: 1 },
  ],
])('a row stays filtered where a wrapper repeats it: %#', ([extra, expected]) => {
  expect(written({ extra }).extra).toEqual(expected);
  expect(written({ extra }, { dialect: 'sideload' }).extra).not.toMatchObject({ hash: 'SECRET' });
});

test("and where the wrapper's toJSON has copied it", () => {
  const page = { items: [ada], first: ada, toJSON: () => ({ items: [{ ...ada }], first: { ...ada } }) };
  expect(body(User, page, 'include=[id]', { at: 'items' })).toEqual({ items: [{ id: 1 }], first: { id: 1 } });
});

class Entity {
  id = 1;
  hash = 'SECRET';
  toJSON() {
    return { ...this };
  }
}
const entity = new Entity();
const copying = (own) => ({ ...own, toJSON: () => JSON.parse(JSON.stringify(own)) });

test.for([
  [{ first: entity }, { first: { id: 1 } }],
  [{ pinned: [null, entity] }, { pinned: [null, { id: 1 }] }],
  [{ edges: [{ cursor: 'a', node: entity }] }, { edges: [{ cursor: 'a', node: { id: 1 } }] }],
  [{ deep: { total: 1, first: entity } }, { deep: { total: 1, first: { id: 1 } } }],
])('a toJSON at any depth does not get a row past its model: %#', ([own, expected]) => {
  const ask = (page) => body(User, page, 'include=[id]', { at: 'items' });
  expect(ask(copying({ items: [entity], ...own }))).toEqual({ items: [{ id: 1 }], ...expected });
  expect(ask({ items: [entity], meta: copying(own) }).meta).toEqual(expected);
});

test('what a toJSON hides, or reduces to an id, stays so', () => {
  const shown = () => ({ first: 1, all: [1], page: { last: { ...ada } } });
  const meta = { first: ada, all: [ada], page: { last: ada, token: 'SECRET' }, toJSON: shown };
  expect(written({ meta }).meta).toEqual({ first: 1, all: [1], page: { last: { id: 1 } } });
});

test('a row is recognised though all its fields are computed, or it can be iterated', () => {
  const Card = model('Card', { title: field.string({ compute: (row) => row.name }) });
  expect(body(Card, { items: [team], top: team }, '', { at: 'items' }).top).toEqual({ title: 'Red' });
  class Cart {
    id = 1;
    *[Symbol.iterator]() {
      yield { id: 9, hash: 'SECRET' };
    }
  }
  const cart = new Cart();
  expect(written({ items: [cart], top: cart }).top).toEqual({ id: 1 });
});

test("a query that was not awaited is refused, though it is a plain object as Prisma's is", () => {
  // biome-ignore lint/suspicious/noThenProperty: that is what makes it a promise
  const total = { spec: 'SECRET', then() {} };
  const message = /holds a promise, where its value is expected/;
  expect(() => written({ total })).toThrow(message);
  expect(() => body(undefined, { total })).toThrow(message);
  expect(() => body(undefined, { total }, 'fields=total/spec', { mask: 'fields' })).toThrow(message);
  expect(() => written({}, { envelope: { success: (data) => ({ data, total }) } })).toThrow(message);
});
