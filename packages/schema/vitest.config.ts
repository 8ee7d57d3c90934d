import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    typecheck: {
      enabled: true,
      include: ['src/schema-model.test.ts', 'src/unions.test.ts'],
      tsconfig: 'tsconfig.test.json',
    },
  },
});
