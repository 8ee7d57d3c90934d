import * as fc from 'fast-check';
import jsonMask from 'json-mask';
import { expect } from 'vitest';
import { endpoint } from '../../src/index.js';
import { answer, limits, writersOf } from './answer.js';
import { property } from './check.js';
import { endpointOf, randomWorld, SECRET, sketch } from './world.js';

const KEYS = ['a', 'a', 'b', 'b', 'c', '0', '1', '*', '\\*', 'a*', 'x/y', 'p(q)', 'm,n', ' a', '-a', 'a.b', '[é]'];

const { value: json } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4, depthSize: 'large' },
    fc.constantFrom(null, 0, 1, '', 'text', true, false),
    {
      weight: 3,
      arbitrary: fc.dictionary(fc.constantFrom(...KEYS), tie('value'), { maxKeys: 6, noNullPrototype: true }),
    },
    fc.array(tie('value'), { maxLength: 3 }),
  ),
}));

/** `below` gives the names to choose from inside one. */
function randomMask(dice, { names, below }, depth = 3) {
  const item = ({ names, below }, left) => {
    const name = dice.pick(names);
    const escaped = name.replace(dice.oneIn(6) ? /./gsu : /[,/()\\]|^\*$/g, '\\$&');
    const word = dice.oneIn(4) ? '*' : escaped;
    const form = left > 0 ? dice.upTo(2) : 0;
    if (form === 1) return `${word}/${item(below(name), left - 1)}`;
    return form === 2 ? `${word}(${randomMask(dice, below(name), left - 1)})` : word;
  };
  return Array.from({ length: 1 + dice.upTo(2) }, () => item({ names, below }, depth)).join();
}

const ANY = { names: KEYS, below: () => ANY };
const queryOf = (mask) => `fields=${encodeURIComponent(mask)}`;
const unmodelled = endpoint(undefined, { mask: 'fields', envelope: false });

property('with no model, a mask gives the bytes that json-mask gives', ['some', 'all', 'null'], async (dice, tally) => {
  const data = dice.from(json);
  for (let round = 0; round < 20; round++) {
    const mask = randomMask(dice, ANY);
    const { status, body } = await answer(unmodelled, data, queryOf(mask));
    expect(status).toBe(200);
    let expected: string;
    try {
      expected = JSON.stringify(jsonMask(data, mask));
    } catch {
      // It throws where a mask reaches into the characters of a string.
      continue;
    }
    expect(body, `${mask} of ${JSON.stringify(data)}`).toBe(expected);
    tally(body === 'null' ? 'null' : body === JSON.stringify(data) ? 'all' : 'some');
  }
});

const namesOf = (type) => ({
  names: [...(type?.fields ?? []).flatMap(({ name, source }) => [name, source]), 'extra', 'aa'],
  below: (name) => namesOf(type?.fields.find((each) => each.name === name)?.target),
});

property(
  'no mask reaches a hidden value, and masks with one key have one body',
  ['200', '400', 'staff saw more', 'same key'],
  async (dice, tally) => {
    const world = randomWorld(dice, dice.pick(['popcorn', 'rest']));
    const route = endpointOf(world, { limits, mask: 'fields', ...dice.pick(writersOf(world)) });
    const bodies = new Map();
    for (let round = 0; round < 5; round++) {
      const mask = randomMask(dice, namesOf(world.root));
      const [staff, guest] = await Promise.all(
        ['staff', 'guest'].map((who) => answer(route, world.rows, queryOf(mask), who)),
      );
      expect(JSON.stringify(guest), sketch(world, mask)).not.toContain(SECRET);
      tally(guest.status);
      if (staff.body.includes(SECRET)) tally('staff saw more');
      if (guest.key && bodies.has(guest.key)) {
        expect(guest.body, sketch(world, mask)).toBe(bodies.get(guest.key));
        tally('same key');
      }
      bodies.set(guest.key, guest.body);
    }
  },
);
