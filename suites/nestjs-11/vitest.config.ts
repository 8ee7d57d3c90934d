import { createRequire } from 'node:module';
import { defineConfig, mergeConfig } from 'vitest/config';
import shared from '../../packages/nestjs/vitest.config.ts';

const require = createRequire(import.meta.url);

// Runs the adapter's own tests, with NestJS 11 and the adapter's CommonJS build in place of 12 and the ESM one.
export default mergeConfig(
  shared,
  defineConfig({
    plugins: [
      {
        name: 'nestjs-11',
        enforce: 'pre',
        resolveId: (id) => (/^@nestjs\/|^@popcorn\/nestjs$/.test(id) ? require.resolve(id) : undefined),
      },
    ],
    test: { dir: '../../packages/nestjs/src', env: { POPCORN_NEST: '11' } },
  }),
);
