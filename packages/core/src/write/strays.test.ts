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
