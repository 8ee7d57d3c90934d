import { library } from '../../tsup.base.ts';

// Each entry is built alone and shares no chunk: a page can load it without a bundler, and a declaration file that uses
// its types needs no private path. The builds run side by side, so neither may empty the folder.
export default [{ index: 'src/index.ts' }, { list: 'src/list/index.ts' }].map((entry) => ({
  ...library,
  entry,
  external: ['@popcorn/client'],
  clean: false,
}));
