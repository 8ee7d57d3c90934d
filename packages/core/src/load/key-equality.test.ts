import { describe, expect, test, vi } from 'vitest';
import { loaded } from '../../test/ask.js';
import { field, model } from '../index.js';
import { keyToken, valueToken } from './key-equality.js';

class Sealed {
  #value;
  constructor(value) {
    this.#value = value;
  }
  reveal() {
    return this.#value;
  }
}
class Tagged extends Sealed {
  scheme = 'isbn';
}
class Printed extends Tagged {
  toString() {
    return `isbn:${this.reveal()}`;
  }
}
class Serialised extends Sealed {
  toJSON() {
    return { value: this.reveal() };
  }
}
class Comparable {
  constructor(value) {
    this.value = value;
    this.equals = (other) => other.value === value;
  }
}
const VALUE = Symbol('value');
class UnderSymbol {
  scheme = 'isbn';
  constructor(value) {
    this[VALUE] = value;
  }
}
// What a compiler makes of a private field for an older target.
const values = new WeakMap();
class Compiled {
  scheme = 'isbn';
  constructor(value) {
    values.set(this, value);
  }
  get value() {
    return values.get(this);
  }
}

/** Each makes a new key from a number. */
const SHOWING = {
  'a date': (n) => new Date(1_900_000_000_000 + n),
  'bytes that are not text': (n) => Buffer.from([0xff, 0xf0 + n]),
  'a part of a shared buffer': (n) => new Uint8Array([0, 1, 2]).subarray(n, n + 1),
  'a private field with toString': (n) => new Printed(n),
  'a private field with toJSON': (n) => new Serialised(n),
  'a compiled private field with a getter': (n) => new Compiled(n),
  'a closure with toString': (n) => ({ toString: () => `isbn:${n}` }),
  'a public field beside a function': (n) => new Comparable(n),
  'an object without a prototype': (n) => Object.assign(Object.create(null), { n }),
  'a tuple with a date': (n) => ['eu', new Date(n)],
  'a tuple with a bigint past 2^53': (n) => ['eu', 2n ** 60n + BigInt(n)],
};
const HIDING = {
  'a private field': (n) => new Sealed(n),
  'an inherited private field beside a public one': (n) => new Tagged(n),
  'a symbol beside a public field': (n) => new UnderSymbol(n),
  'a closure beside a public field': (n) => ({ scheme: 'isbn', reveal: () => n }),
  'a Map': (n) => new Map([['n', n]]),
  'a tuple with a private field': (n) => ['eu', new Sealed(n)],
};

describe.for([keyToken, valueToken])('%o', (token) => {
  test.for(Object.entries(SHOWING))('%s is equal by its value', ([, make]) => {
    expect(token(make(1))).toBe(token(make(1)));
    expect(token(make(1))).not.toBe(token(make(2)));
  });

  test.for(Object.entries(HIDING))('%s is equal to itself, and to no other value', ([, make]) => {
    const key = make(1);
    expect(token(key)).toBe(token(key));
    expect(token(key)).not.toBe(token(make(2)));
  });

  test('the parts of a composite key do not run together', () => {
    const keys = [[1, 23], [12, 3], [23, 1], ['a', 'b,c'], ['a,b', 'c'], ['a', ['b', 'c']], { a: 1 }, { b: 1 }];
    expect(new Set(keys.map(token)).size).toBe(keys.length);
    expect(token({ region: 'eu', id: 1 })).toBe(token({ id: 1, region: 'eu' }));
  });
});

test('only drivers match across types', () => {
  const keys = [7, '7', 7n, ['eu', 7], ['eu', '7'], ['eu', 7n]];
  expect(new Set(keys.map(keyToken)).size).toBe(6);
  expect(new Set(keys.map(valueToken)).size).toBe(2);
});

test('parents whose keys hide their values each get their own rows', async () => {
  const load = vi.fn((keys) => new Map(keys.map((key) => [key, `Shelf ${key.reveal()}`])));
  const Book = model('Book', { shelf: field.string({ key: 'isbn', load }) });
  const [first, second] = [new Tagged(1), new Tagged(2)];
  const body = await loaded(Book, [{ isbn: first }, { isbn: second }, { isbn: first }], 'include=shelf');
  expect(body.map(({ shelf }) => shelf)).toEqual(['Shelf 1', 'Shelf 2', 'Shelf 1']);
  expect(load.mock.calls.map(([keys]) => keys.length)).toEqual([2]);
});
