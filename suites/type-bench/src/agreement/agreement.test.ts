import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createClient } from '@popcorn/client';
import { endpoint, projectAsync } from '@popcorn/core';
import { expect, test } from 'vitest';
import { languageService } from '../language-service.ts';
import { inProject } from '../scratch.ts';
import { randomCases } from './random-cases.ts';
import { sampleRows } from './sample-rows.ts';
import { shapeOfType, shapeOfValues } from './shapes.ts';

const SEED = Number(process.env.POPCORN_SEED ?? 1);
const SETS = Number(process.env.POPCORN_TYPE_SETS ?? 10);

/** A string goes to `projectAsync`. An object, and anything side-loaded, goes through the client. */
const isDirect = ({ include, options }) => typeof include === 'string' && options.dialect !== 'sideload';

function run(model, each) {
  const { include, options } = each;
  // Side-loading merges what two paths ask of one object, which is more than either path's type promises.
  const rows = sampleRows(model, options.dialect !== 'sideload');
  if (isDirect(each)) return projectAsync(model, rows, include, options);
  const route = endpoint(model, options);
  const fetch = async (url) => new Response(await route.render(route.select({ url }), rows));
  return createClient({ dialect: options.dialect, fetch }).route('/').get(include);
}

test(`types and values agree on random models and includes (seed ${SEED})`, async () => {
  const { models, cases } = randomCases(SEED, SETS);
  const declarations = cases.map(
    ({ model, include, options }, index) =>
      `export declare const case${index}: Projected<typeof ${model}, ${JSON.stringify(include)}, ${JSON.stringify(options)}>;`,
  );
  const source = `import type { Projected } from '@popcorn/core';\n${models}${declarations.join('\n')}`;

  await inProject({ 'cases.ts': source, 'run-time.mjs': models }, {}, async (directory) => {
    const loaded = await import(pathToFileURL(join(directory, 'run-time.mjs')).href);
    const program = languageService(directory).getProgram();
    const checker = program.getTypeChecker();
    const file = program.getSourceFile(join(directory, 'cases.ts'));
    const exported = checker.getSymbolAtLocation(file);
    expect(program.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);

    for (const [index, each] of cases.entries()) {
      const type = checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(`case${index}`, exported));
      const typed = shapeOfType(checker, type);
      const expected = each.options.dialect === 'sideload' ? typed.filter((line) => !line.endsWith('$ref')) : typed;
      const ownModels = models.split('export ').filter((text) => text.startsWith(`const ${each.model.slice(0, -1)}`));
      expect(shapeOfValues(await run(loaded[each.model], each)), ownModels.join('') + declarations[index]).toEqual(
        expected,
      );
    }
  });
});
