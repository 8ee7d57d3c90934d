import * as fc from 'fast-check';
import { expect } from 'vitest';
import { answer, limits, writersOf } from './answer.js';
import { property } from './check.js';
import { expectedBody, TOO_LARGE } from './oracle.js';
import { randomRequest, spell } from './request.js';
import { endpointOf, randomWorld, sketch } from './world.js';

function oracle(world, request) {
  try {
    return JSON.stringify(expectedBody(world, request));
  } catch (error) {
    fc.pre(error !== TOO_LARGE);
    throw error;
  }
}

property(
  'the compiled, interpreted and plain writers agree with the oracle',
  ['popcorn', 'rest', 'sideload', 'cycle', 'included', '100 fields'],
  async (dice, tally) => {
    const world = randomWorld(dice);
    const [compiled, interpreted, plain] = writersOf(world).map((options) => endpointOf(world, options));
    for (let round = 0; round < 3; round++) {
      const request = randomRequest(dice, world);
      const query = spell(request);
      const about = sketch(world, decodeURIComponent(query));
      const expected = oracle(world, request);
      const { body } = await answer(plain, world.rows, query);
      for (const route of [compiled, interpreted])
        expect((await answer(route, world.rows, query)).body, about).toBe(body);

      const parsed = JSON.parse(body);
      if (parsed.included) {
        // The protocol gives the entries of `included` no order.
        for (const [type, list] of Object.entries(parsed.included)) {
          parsed.included[type] = Object.fromEntries(list.map((entry) => [entry.id, entry]));
          expect(Object.keys(parsed.included[type]), about).toHaveLength(list.length);
        }
        expect(parsed, about).toEqual(JSON.parse(expected));
      } else expect(body, about).toBe(expected);

      tally(world.dialect);
      if (body.includes('"$ref"')) tally('cycle');
      if (body.includes('"included":{"')) tally('included');
      if (body.includes('"wide9')) tally('100 fields');
    }
  },
);

property('all writers refuse at the same limits', ['served', 'objects', 'nesting', 'bytes'], async (dice, tally) => {
  const world = randomWorld(dice);
  const query = spell(randomRequest(dice, world));
  const whole = await answer(endpointOf(world, { limits }), world.rows, query);
  fc.pre(whole.status === 200);
  const size = Buffer.byteLength(whole.body);
  const [name, value] = dice.pick([
    ['objects', dice.upTo(12)],
    ['nesting', dice.upTo(6)],
    ['bytes', size - dice.upTo(1)],
  ]);
  const [compiled, interpreted, plain] = await Promise.all(
    writersOf(world).map((options) =>
      answer(endpointOf(world, { ...options, limits: { ...limits, [name]: value } }), world.rows, query),
    ),
  );
  const about = sketch(world, decodeURIComponent(query), `${name} ${value}`);
  expect([compiled, interpreted], about).toEqual([plain, plain]);
  if (name === 'bytes') expect(plain.status, about).toBe(value < size ? 400 : 200);
  if (plain.status === 200) expect(plain, about).toEqual(whole);
  else expect(plain.cause, about).toBe(`The "${name}" limit of ${value} is exceeded.`);
  tally(plain.status === 200 ? 'served' : name);
});
