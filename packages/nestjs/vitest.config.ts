import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The tests are outside tsconfig.json, so its decorator settings do not reach them.
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: { isolate: false, testTimeout: 60_000, hookTimeout: 60_000 },
});
