import * as fc from 'fast-check';

export const SEED = Number(process.env.POPCORN_SEED ?? 1);
/** The number of generated requests for each ORM on each database. The number of schemas follows from it. */
export const RUNS = Number(process.env.POPCORN_RUNS ?? 100);

export type Dice = Awaited<ReturnType<typeof diceFor>>;

/** Choices that depend only on the seed and the purpose, so that a test repeats itself when it is run alone. */
export async function diceFor(purpose: string) {
  const seed = [...purpose].reduce((sum, letter) => (Math.imul(sum, 31) + letter.charCodeAt(0)) | 0, SEED);
  const endless = fc.iterator(fc.noBias(fc.nat()), { minLength: Number.POSITIVE_INFINITY, noHistory: true });
  const numbers = (await fc.sample(endless, { seed, numRuns: 1 }))[0] as Iterator<number>;
  const below = (count: number): number => numbers.next().value % count;
  const shuffled = <Item>(items: readonly Item[]): Item[] =>
    items.reduce<Item[]>((done, item) => done.toSpliced(below(done.length + 1), 0, item), []);
  return {
    below,
    shuffled,
    chance: (odds: number) => below(1000) < odds * 1000,
    pick: <const Item>(items: readonly Item[]) => items[below(items.length)] as Item,
    /** From one to `most` different items. */
    some: <Item>(items: readonly Item[], most: number) => shuffled(items).slice(0, 1 + below(most)),
  };
}
