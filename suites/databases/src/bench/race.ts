import assert from 'node:assert/strict';

const ROUNDS = Number(process.env.POPCORN_ROUNDS ?? 300);
const WARM_UP = 30;

/** Each gives a response body. */
export type Contestants = Record<string, () => Promise<Uint8Array>>;

/** Each one's median, in milliseconds. They take turns, so that a slow moment of the machine falls on all of them. */
export async function race(contestants: Contestants): Promise<Map<string, number>> {
  const entries = Object.entries(contestants).map(([name, run]) => ({ name, run, times: [] as number[] }));
  const bodies = [];
  for (const { name, run } of entries) {
    bodies.push(JSON.parse(new TextDecoder().decode(await run())));
    assert.deepEqual(bodies.at(-1), bodies[0], `${name} gives another answer`);
  }
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const { run, times } of round % 2 === 0 ? entries : entries.toReversed()) {
      const start = performance.now();
      await run();
      if (round >= WARM_UP) times.push(performance.now() - start);
    }
  }
  return new Map(entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[ROUNDS >> 1] as number]));
}
