import { library } from '../../tsup.base.ts';

export default { ...library, entry: ['src/index.ts', 'src/generator.ts'], dts: { entry: 'src/index.ts' } };
