import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The tests are outside tsconfig.json, so no decorator settings reach them.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: { testTimeout: 60_000, hookTimeout: 120_000 },
});
