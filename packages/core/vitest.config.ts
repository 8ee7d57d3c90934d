import { defineConfig } from 'vitest/config';

const testTimeout = process.env.POPCORN_RUNS ? 0 : 120_000;

export default defineConfig({
  test: {
    projects: [
      { test: { name: 'core', testTimeout } },
      {
        // As on a platform that refuses generated code. The limits' child process is run both ways by its own test.
        test: {
          name: 'no-codegen',
          testTimeout,
          execArgv: ['--disallow-code-generation-from-strings'],
          env: { POPCORN_NO_CODEGEN: '1' },
          exclude: ['**/node_modules/**', 'src/types/**', 'test/small-heap.test.ts'],
        },
      },
    ],
  },
});
