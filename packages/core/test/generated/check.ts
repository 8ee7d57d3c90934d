import * as fc from 'fast-check';
import { test } from 'vitest';

const numRuns = Number(process.env.POPCORN_RUNS ?? 200);
const seed = Number(process.env.POPCORN_SEED ?? 1);

/** Choices that fast-check can replay from its seed, and shrink toward 0, `false` and a list's first entry. */
function dice(generate) {
  const upTo = (most) => generate(uniform, most);
  const pick = (list) => list[upTo(list.length - 1)];
  return {
    upTo,
    pick,
    from: (arbitrary) => generate(builderOf(arbitrary)),
    oneIn: (odds) => upTo(odds - 1) === odds - 1,
    some: (most, make) => Array.from({ length: upTo(most) }, (_, index) => make(index)),
    shuffle: (list) => list.reduce((done, each) => done.toSpliced(done.length - upTo(done.length), 0, each), []),
  };
}

const uniform = (most) => fc.noBias(fc.nat(most));

// fast-check knows an arbitrary by the function that builds it.
const builders = new Map();
function builderOf(arbitrary) {
  if (!builders.has(arbitrary)) builders.set(arbitrary, () => arbitrary);
  return builders.get(arbitrary);
}

/**
 * A seeded property. `tally(label)` counts what the runs came across, and each of `covers` must be among it, so
 * that a generator cannot go quiet unnoticed.
 */
export function property(name, covers, check) {
  test(name, async ({ expect }) => {
    const counts = {};
    const tally = (label) => {
      counts[label] = (counts[label] ?? 0) + 1;
    };
    // A world is thousands of choices, too many to shrink in good time, so a failure describes its own case.
    const holds = fc.asyncProperty(fc.gen(), async (generate) => void (await check(dice(generate), tally)));
    await fc.assert(holds, { numRuns, seed, endOnFailure: !process.env.POPCORN_SHRINK });
    if (process.env.POPCORN_RUNS) console.log(`${name}: ${numRuns} runs from seed ${seed}`, counts);
    expect(covers.filter((label) => !counts[label])).toEqual([]);
  });
}
