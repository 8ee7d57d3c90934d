import { library } from '../../tsup.base.ts';

// Built in, so that an application installs core and this adapter, and nothing more.
const builtIn = ['@popcorn/openapi'];

export default { ...library, noExternal: builtIn, dts: { resolve: builtIn } };
