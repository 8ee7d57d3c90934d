import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import helper from '@prisma/generator-helper';
import { factsOf } from './schema/facts.js';
import { moduleOf } from './schema/module.js';

helper.generatorHandler({
  onManifest: () => ({ prettyName: 'Popcorn schema', defaultOutput: './generated/popcorn.ts' }),
  async onGenerate({ dmmf, generator, datasources }) {
    const output = generator.output?.value as string;
    const file = /\.[cm]?[jt]s$/.test(output) ? output : join(output, 'index.ts');
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, moduleOf(factsOf(dmmf.datamodel), datasources[0]?.activeProvider ?? '', file));
  },
});
