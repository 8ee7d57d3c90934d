import * as fc from 'fast-check';
import { expect } from 'vitest';
import { endpoint, PopcornError, parseInclude } from '../../src/index.js';
import { jsonApi } from '../../src/jsonapi/index.js';
import { thrown } from '../ask.js';
import { Order, order } from '../shop.js';
import { answer, limits } from './answer.js';
import { property } from './check.js';
import { randomRequest, spell } from './request.js';
import { endpointOf, randomWorld } from './world.js';

const token = fc.constantFrom(
  ...['[', '[', ']', ']', ',', ',', '.', '.', '-', '!', '*', '!all', '!default', 'all', 'basic', ' ', '+', ':', '='],
  ...['items', 'product', 'id', 'cardToken', '__proto__', 'constructor', 'prototype', 'toString', 'polluted'],
  ...['%', '%5B', '%2', '%E0', '%00', '%ED%A0%80', '\ud800', '\0', '\r\n', '#', '&', '&include[]=', '&fields:'],
  ...['(', ')', '/', '\\', '=true', '&include[', '&include.', '&fields[order]='],
);
const noise = fc.oneof(fc.string({ unit: token, maxLength: 14 }), fc.string({ unit: 'binary' }));

const BUILT_INS = [Object, Array, Function, String, Map, Set].flatMap((each) => [each, each.prototype]);
const snapshot = () =>
  BUILT_INS.map((each) => Reflect.ownKeys(each).map((key) => Object.getOwnPropertyDescriptor(each, key)?.value));
const pristine = snapshot().flat();

const routes = ['popcorn', 'rest', 'sideload'].flatMap((dialect) => [
  endpoint(Order, { dialect }),
  endpoint(Order, { dialect, unknownFields: 'reject' }),
  endpoint(undefined, { dialect }),
]);
routes.push(
  endpoint(Order, { mask: 'fields' }),
  endpoint(undefined, { mask: 'fields' }),
  endpoint(Order, { dialect: jsonApi(), relations: ['items'] }),
);
const hostileRow = {
  ...order,
  ...JSON.parse('{"__proto__":{"polluted":1},"constructor":{"prototype":{"polluted":1}}}'),
};

async function expectAnAnswer(route, rows, request, tally) {
  const { status, code, headers } = await answer(route, rows, request);
  expect([200, 400], JSON.stringify(request)).toContain(status);
  for (const value of Object.values(headers)) expect(value).toMatch(/^[\x20-\x7e]+$/);
  tally(code ?? 'selection');
}

property(
  'any text gives a selection or a PopcornError, and touches no prototype',
  ['selection', 'invalid_include', 'invalid_name', 'unknown_field'],
  async (dice, tally) => {
    const [text, other] = [dice.from(noise), dice.from(noise)];
    const error = thrown(() => parseInclude(text));
    if (error) {
      expect(error, text).toBeInstanceOf(PopcornError);
      expect(error.position ?? 0, text).toBeLessThanOrEqual(text.length);
    }
    const requests = [
      { query: text },
      { query: `include=${text}&fields=${text}` },
      { query: `include=[${text}]&fields:${other}=${text}` },
      { url: `/orders?include=${text}`, header: other },
      { header: text },
      { query: `fields=${text}` },
      { query: `include[${other}]=true&include[items][]=${text}` },
      { query: `fields[order]=${text}&fields[${other}]=${text}` },
    ];
    for (const route of routes) for (const request of requests) await expectAnAnswer(route, hostileRow, request, tally);

    // Noise seldom gets far, so a good request is damaged too.
    const world = randomWorld(dice);
    const query = spell(randomRequest(dice, world, true));
    const cut = dice.upTo(query.length);
    const damaged = query.slice(0, cut) + dice.from(token) + query.slice(cut + dice.upTo(3));
    await expectAnAnswer(endpointOf(world, { limits }), world.rows, damaged, tally);

    const now = snapshot().flat();
    expect(now.length === pristine.length && now.every((value, index) => Object.is(value, pristine[index]))).toBe(true);
  },
);
