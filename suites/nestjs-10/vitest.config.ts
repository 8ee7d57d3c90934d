import { createRequire } from 'node:module';
import { defineConfig, mergeConfig } from 'vitest/config';
import shared from '../../packages/nestjs/vitest.config.ts';

const require = createRequire(import.meta.url);

// Runs those of the adapter's tests that lean on Nest's own workings, with NestJS 10 and the adapter's CommonJS build.
export default mergeConfig(
  shared,
  defineConfig({
    plugins: [
      {
        name: 'nestjs-10',
        enforce: 'pre',
        resolveId: (id) => (/^@nestjs\/|^@popcorn\/nestjs$/.test(id) ? require.resolve(id) : undefined),
      },
    ],
    test: {
      dir: '../../packages/nestjs/src',
      include: [
        '{around,bytes,exception-filter,lists,migrating,query,routes,swagger,use-popcorn}.test.ts',
        'chain/*.test.ts',
      ],
      env: { POPCORN_NEST: '10' },
    },
  }),
);
