import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Application } from 'typedoc';

/** `@popcorn/core/adapter` has the page `core-adapter`. */
export const apiPageOf = (name) => name.replace('@popcorn/', '').replaceAll('/', '-');

/** Writes a Markdown page for each entry point, from the doc comments in its built declarations. */
export async function writeApiReference(entryPoints, scratch, destination) {
  mkdirSync(scratch, { recursive: true });
  const files = entryPoints.map(({ name, types }) => {
    const file = resolve(scratch, `${apiPageOf(name)}.ts`);
    writeFileSync(file, `export * from ${JSON.stringify(types.replace(/\.d\.ts$/, '.js'))};\n`);
    return file;
  });
  const tsconfig = join(scratch, 'tsconfig.json');
  const compilerOptions = { target: 'ES2023', module: 'Preserve', strict: true, skipLibCheck: true, types: [] };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files }));

  const typedoc = await Application.bootstrapWithPlugins({
    name: 'API reference',
    entryPoints: files,
    tsconfig,
    plugin: ['typedoc-plugin-markdown'],
    out: destination,
    router: 'module',
    entryFileName: 'index',
    readme: 'none',
    logLevel: 'Warn',
    disableSources: true,
    excludeExternals: true,
    excludePrivate: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    // TypeDoc and the site's generator would number repeated headings differently.
    useCustomAnchors: true,
    groupOrder: ['Functions', 'Variables', 'Classes', '*'],
    parametersFormat: 'table',
    pageTitleTemplates: {
      module: ({ rawName }) => entryPoints.find(({ name }) => apiPageOf(name) === rawName)?.name ?? rawName,
    },
  });
  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) throw new Error('TypeDoc failed. Are the packages built?');
}
