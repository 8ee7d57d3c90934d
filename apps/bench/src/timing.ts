import { do_not_optimize, measure } from 'mitata';

const ROUNDS = Number(process.env.POPCORN_ROUNDS ?? 5);

export const median = (values: readonly number[]) => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

export const geometricMean = (values: readonly number[]) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/**
 * Nanoseconds per call: the median of several rounds' means, so garbage collection counts.
 * The contestants take turns, so that a slow moment of the machine falls on all of them.
 */
export async function race(contestants: readonly (() => unknown)[]): Promise<number[]> {
  const means = contestants.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, work] of contestants.entries()) {
      // mitata awaits a promise that is returned.
      const once = () => {
        const result = work();
        do_not_optimize(result);
        return result instanceof Promise ? result : undefined;
      };
      const { avg } = await measure(once, {
        min_cpu_time: 100e6,
        batch_samples: 256,
        gc: false,
      });
      means[index]?.push(avg);
    }
  }
  return means.map(median);
}
