import { defineConfig } from 'vitest/config';

export default defineConfig({
  oxc: { decorator: { legacy: true } },
  test: { testTimeout: 120_000, hookTimeout: 180_000 },
});
