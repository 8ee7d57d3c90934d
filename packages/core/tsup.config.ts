import { existsSync, readdirSync } from 'node:fs';
import type { Options } from 'tsup';
import { library } from '../../tsup.base.ts';

// A folder with an index is a subpath of the package.
const subpaths = readdirSync('src').filter((folder) => existsSync(`src/${folder}/index.ts`));
const entry = { index: 'src/index.ts', ...Object.fromEntries(subpaths.map((name) => [name, `src/${name}/index.ts`])) };
// The two builds run side by side, so neither may empty the folder.
const shared = { ...library, clean: false };

export default [
  // A file for each module, so that a bundler can leave out whole files.
  {
    ...shared,
    format: 'esm',
    bundle: false,
    entry: ['src/**/*.ts', '!**/*.test.ts', '!**/*.test-d.ts', '!src/types'],
    dts: { entry },
  },
  // Shared chunks, so that a process holds one copy of core whichever subpaths it loads. Without `treeshake`, tsup
  // would convert them with Sucrase, which turns each `?.` into a slow call.
  { ...shared, format: 'cjs', splitting: true, treeshake: true, entry },
] satisfies Options[];
