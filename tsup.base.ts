import type { Options } from 'tsup';

/** How every published package is built: ESM and CJS, with types for each. */
export const library: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  dts: true,
  clean: true,
};
