import type { Options } from 'tsup';
import { library } from '../../tsup.base.ts';

export default {
  ...library,
  entry: { index: 'src/index.ts', adapter: 'src/adapter/index.ts' },
  // The adapter entry imports the main one by name rather than bundling it, so that a process holds one copy of core.
  external: ['@popcorn/core'],
} satisfies Options;
