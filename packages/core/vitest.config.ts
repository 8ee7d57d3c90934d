import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => {
  if (mode === 'long') {
    process.env.POPCORN_RUNS ??= '20000';
    process.env.POPCORN_SEED ??= String(Date.now() % 2 ** 31);
  }
  const testTimeout = process.env.POPCORN_RUNS ? 0 : 120_000;
  const noCodegen = {
    name: 'no-codegen',
    execArgv: ['--disallow-code-generation-from-strings'],
    env: { POPCORN_NO_CODEGEN: '1' },
    // The small-heap test starts its own server both ways.
    exclude: ['**/node_modules/**', 'src/types/**', 'test/small-heap.test.ts'],
  };
  return { test: { projects: [{ test: { name: 'core', testTimeout } }, { test: { ...noCodegen, testTimeout } }] } };
});
