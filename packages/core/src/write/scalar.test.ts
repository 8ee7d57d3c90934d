import { describe, expect, test } from 'vitest';
import { bodyText, refusal, thrown } from '../../test/ask.js';
import { Item } from '../../test/shop.js';
import { endpoint, field, model } from '../index.js';

class Decimal {
  secret = 'SECRET';
  toJSON() {
    return '1.50';
  }
}
class Entity {
  secret = 'SECRET';
}
const holder = (described) => model('Holder', { value: described });
const KINDS = ['string', 'number', 'boolean', 'date', 'bigint', 'bytes'];
const scalars = [...KINDS.map((kind) => field[kind]()), field.enum(['a']), field.string({ list: true })].map(holder);
const Json = holder(field.json());
const Open = model('Open', {}, { open: true });

describe('every kind of field writes', () => {
  test.each(
    [
      [null, 'null'],
      [0, '0'],
      [-0, '0'],
      [1e21, '1e+21'],
      [-2147483649.5, '-2147483649.5'],
      [false, 'false'],
      ['', '""'],
      ['"\\\n\u007f\u2028é\ud800', '"\\"\\\\\\n\u007f\u2028é\\ud800"'],
      [[], '[]'],
      [[1, null, undefined, ['a']], '[1,null,null,["a"]]'],
      [Number.NaN, 'null'],
      [-Infinity, 'null'],
      [new Date(Number.NaN), 'null'],
      [new Date(-1), '"1969-12-31T23:59:59.999Z"'],
      [new Date('+010000-01-01T00:00:00Z'), '"+010000-01-01T00:00:00.000Z"'],
      [Object.assign(new Date(0), { toJSON: () => 'its own' }), '"its own"'],
      [2n ** 64n, '"18446744073709551616"'],
      [Buffer.from('hi'), '"aGk="'],
      [new Uint8Array([1, 2, 3, 4]).subarray(1, 3), '"AgM="'],
      [new Set(['a', 1n]), '["a","1"]'],
      [new Decimal(), '"1.50"'],
      [new URL('http://localhost/a'), '"http://localhost/a"'],
      [{ toJSON: () => ({ $numberDecimal: '1.5' }) }, '{"$numberDecimal":"1.5"}'],
      [Object('boxed'), '"boxed"'],
    ].map(([value, json]) => [json, value]),
  )('%s', (json, value) => {
    for (const each of [...scalars, Json, Open]) expect(bodyText(each, { value })).toBe(`{"value":${json}}`);
  });

  test('nothing for undefined, a function or a symbol', () => {
    for (const each of [...scalars, Json, Open]) {
      expect(bodyText(each, [{ value: undefined }, { value() {} }, { value: Symbol() }])).toBe('[{},{},{}]');
    }
  });
});

test('bytes of any length match Buffer', () => {
  const value = Buffer.alloc(100_001, 'aé\0');
  expect(bodyText(holder(field.bytes()), { value })).toBe(`{"value":"${value.toString('base64')}"}`);
});

test('a Buffer that has been through JSON is still bytes', () => {
  const cached = JSON.parse(JSON.stringify({ value: Buffer.from('hi') }));
  expect(bodyText(holder(field.bytes()), cached)).toBe('{"value":"aGk="}');
});

test("a JSON field takes an instance's toJSON, but walks a Map or an Array itself", () => {
  const flatten = { toJSON: () => 'SECRET' };
  const money = Object.assign(new Entity(), { toJSON: () => ({ amount: 1 }) });
  const value = Object.assign(new Map([['list', Object.assign([money], flatten)]]), flatten);
  expect(bodyText(Json, { value })).toBe('{"value":{"list":[{"amount":1}]}}');
});

test('a sub-list never descends into a toJSON value', () => {
  for (const each of [scalars[0], Json, Open]) {
    expect(bodyText(each, { value: new Decimal() }, 'include=[value[secret]]')).toBe('{"value":"1.50"}');
  }
});

test('a JSON field writes a Map as an object, whatever its keys', () => {
  const value = new Map([
    ['__proto__', { aa: null }],
    [new Date(0), undefined],
    [true, null],
  ]);
  expect(bodyText(Json, { value })).toBe('{"value":{"__proto__":{"aa":null},"true":null}}');
});

describe('there is no pass-through, and the error does not echo the value', () => {
  test.each(
    [
      [{ secret: 'SECRET' }, 'an object'],
      [[{ secret: 'SECRET' }], 'an object'],
      [new Entity(), 'a class instance'],
      [Object.assign(new Entity(), { toJSON: () => ({ secret: 'SECRET' }) }), 'a class instance'],
      [new Map([['secret', 'SECRET']]), 'a class instance'],
      [Promise.resolve('SECRET'), 'a promise'],
    ].map(([value, found]) => [found, value]),
  )('a scalar that holds %s', (found, value) => {
    for (const each of scalars) {
      expect(thrown(() => bodyText(each, { value }))).toMatchObject({
        code: 'invalid_data',
        status: 500,
        message: `Holder.value holds ${found}, where a scalar is expected.`,
      });
    }
  });

  test('a JSON field that holds an instance without toJSON', () => {
    expect(refusal(() => bodyText(Json, { value: { deep: [new Entity()] } }))).toBe(
      'invalid_data: Holder.value holds a class instance, where plain data is expected.',
    );
  });

  test.each([
    ['one', 'SECRET', 'a string, where an object of Item'],
    ['one', [{}], 'a list, where an object of Item'],
    ['one', new Date(), 'a class instance, where an object of Item'],
    ['one', Promise.resolve({}), 'a promise, where an object of Item'],
    ['many', {}, 'an object, where a list of Item'],
    ['many', 'SECRET', 'a string, where a list of Item'],
    ['many', [7], 'a number, where an object of Item'],
    ['map', [], 'a list, where a map of Item'],
    ['map', new Entity(), 'a class instance, where a map of Item'],
    ['map', { key: 'SECRET' }, 'a string, where an object of Item'],
  ])('a relation of kind %s: %#', (kind, value, problem) => {
    expect(refusal(() => bodyText(holder(field[kind](() => Item)), { value }))).toBe(
      `invalid_data: Holder.value holds ${problem} is expected.`,
    );
  });

  test('text where the rows are expected', () => {
    expect(refusal(() => bodyText(Item, '{"secret":"SECRET"}'))).toBe(
      'invalid_data: The response holds a string, where an object of Item is expected.',
    );
  });
});

test.each([true, false])('a list of decimals is in plain notation (compile: %s)', (compile) => {
  const small = { toFixed: () => '0.00000001', toJSON: () => '1e-8' };
  const route = endpoint(model('Rate', { all: field.string({ decimal: true, list: true }) }), {
    compile,
    envelope: false,
  });
  for (const all of [[small, null], new Set([small, null])]) {
    expect(new TextDecoder().decode(route.render(route.select(), { all }))).toBe('{"all":["0.00000001",null]}');
    expect(route.renderValue(route.select(), { all })).toEqual({ all: ['0.00000001', null] });
  }
});
