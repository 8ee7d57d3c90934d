import { expect, test } from 'vitest';
import { makeCells } from './routes.ts';

test.for([false, true])(
  'Popcorn and hand-written code give the same bytes on every route (mixed: %s)',
  async (mixed) => {
    const cells = await makeCells(mixed);
    expect(cells).toHaveLength(10);
    for (const { route, popcorn, byHand, jsonMask = byHand } of cells) {
      const [own, ...others] = await Promise.all(
        [popcorn, byHand, jsonMask].map(async (work) => `${Buffer.from(await work())}`),
      );
      expect(others, route).toEqual([own, own]);
    }
  },
  60_000,
);
