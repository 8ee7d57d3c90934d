import { expect } from 'vitest';
import { answer, limits, queryOfKey, roomy } from './answer.js';
import { property } from './check.js';
import { randomRequest, spell, untidy } from './request.js';
import { endpointOf, randomWorld, sketch } from './world.js';

property(
  'a key, sent as a request, gives the same key and body',
  ['popcorn', 'rest', 'sideload'],
  async (dice, tally) => {
    const world = randomWorld(dice);
    const route = endpointOf(world, {
      limits: { ...limits, ...roomy },
      unknownFields: dice.oneIn(4) ? 'reject' : 'ignore',
    });
    for (let round = 0; round < 3; round++) {
      const query = spell(randomRequest(dice, world));
      const { key, body } = await answer(route, world.rows, query);
      if (key === undefined) continue;
      const again = await answer(route, world.rows, queryOfKey(route, key));
      expect({ key: again.key, body: again.body }, sketch(world, decodeURIComponent(query), key)).toEqual({
        key,
        body,
      });
      tally(world.dialect);
    }
  },
);

property('order, white space and percent-encoding change nothing', ['200', '400'], async (dice, tally) => {
  const world = randomWorld(dice);
  const route = endpointOf(world, { limits: { ...limits, ...roomy } });
  const request = randomRequest(dice, world, true);
  const [tidy, messy] = [spell(request), `page=1&${spell(request, untidy(dice))}&%zz`];
  const expected = await answer(route, world.rows, tidy);
  expect(await answer(route, world.rows, messy), sketch(world, tidy, messy)).toEqual(expected);
  tally(expected.status);
});

property('equal keys mean equal bodies', ['other text, same key'], async (dice, tally) => {
  const world = randomWorld(dice);
  // With `modelOf`, an open model's key is printed from the request alone.
  const route = endpointOf(world, {
    limits: { ...limits, ...roomy },
    modelOf: dice.oneIn(4) ? () => undefined : undefined,
  });
  const byKey = new Map();
  for (let round = 0; round < 12; round++) {
    const query = spell(randomRequest(dice, world));
    const { key, body } = await answer(route, world.rows, query);
    const earlier = byKey.get(key);
    if (key === undefined || earlier?.query === query) continue;
    if (earlier) {
      expect(body, sketch(world, ...[earlier.query, query].map(decodeURIComponent), key)).toBe(earlier.body);
      tally('other text, same key');
    }
    byKey.set(key, { query, body });
  }
});
