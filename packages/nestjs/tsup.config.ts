import { library } from '../../tsup.base.ts';

// Built in, so that an application installs core and this adapter, and nothing more.
const builtIn = ['@popcorn/openapi'];

export default {
  ...library,
  noExternal: builtIn,
  dts: { resolve: builtIn },
  // For `createRequire`. tsup's own shim throws where an application has a global `document`.
  esbuildOptions(options, { format }) {
    if (format === 'cjs') options.define = { ...options.define, 'import.meta.url': '__filename' };
  },
} satisfies typeof library;
