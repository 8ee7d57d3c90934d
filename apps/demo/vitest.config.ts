import { defineConfig } from 'vitest/config';

// Most files boot the built demo, and with it a whole PostgreSQL.
export default defineConfig({
  test: { fileParallelism: false, testTimeout: 120_000, hookTimeout: 180_000, expect: { poll: { timeout: 30_000 } } },
});
