import { expect, test } from 'vitest';
import { whereOf } from './where-of.js';

const ask = (given) => whereOf({ where: async () => given }, {}, 'Clinic.visits');
const bare = (properties) => Object.assign(Object.create(null), properties);

class Scope {
  constructor(clinicId) {
    this.clinicId = clinicId;
  }
}
class LazyScope {
  #clinicId;
  constructor(clinicId) {
    this.#clinicId = clinicId;
  }
  get clinicId() {
    return this.#clinicId;
  }
}

test.for([
  ['an instance', new Scope(), 'clinicId'],
  ['a getter', new LazyScope(), 'clinicId'],
  ['an object without a prototype', bare({ clinicId: undefined }), 'clinicId'],
  ['an inherited property', Object.create({ clinicId: undefined }), 'clinicId'],
  ['one of several alternatives', [{ open: true }, new LazyScope()], '1.clinicId'],
  ['a nested instance', { doctor: new Scope() }, 'doctor.clinicId'],
  ['a nested getter', { doctor: new LazyScope() }, 'doctor.clinicId'],
  ['an operator without a prototype', { AND: [{ id: bare({ equals: undefined }) }] }, 'AND.0.id.equals'],
  ['a list of values', { id: { in: [1, undefined] } }, 'id.in.1'],
])('undefined in %s is an error', async ([, given, path]) => {
  await expect(ask(given)).rejects.toThrow(
    `Clinic.visits: "where" gave undefined for "${path}", which could match every row. Leave the property out if that is meant.`,
  );
});

test.for([null, false, 0, '', new Map([['clinicId', 1]])])('%o does not pass for no condition', async (given) => {
  await expect(ask(given)).rejects.toThrow('It must give a condition, or undefined for none.');
});

test.for([new Scope(4), new LazyScope(4), bare({ clinicId: 4 }), Object.create({ clinicId: 4 })])(
  'an ORM gets the condition as own properties: %#',
  async (given) => {
    expect(await ask(given)).toStrictEqual({ clinicId: 4 });
    expect(await ask([given])).toStrictEqual([{ clinicId: 4 }]);
  },
);

test('values and operators are handed over as they are', async () => {
  class Operator {
    '@instanceof' = Symbol.for('FindOperator');
    parameters = undefined;
  }
  class Money {
    cents = 5;
    get euros() {
      return this.cents / 100;
    }
  }
  const given = { at: new Date(0), hash: Buffer.from('ab'), id: new Operator(), fee: new Money(), endedAt: null };
  const where = await ask(given);
  for (const name of Object.keys(given)) expect(where[name]).toBe(given[name]);
  expect(await ask(undefined)).toBeUndefined();
});
