import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { entryPoints, pack, published } from '../src/workspace.ts';
import { cloneInto, emptyProject, run, scratchFolder } from './scratch.ts';

const scratch = scratchFolder();
const nest = (major) => [
  ...['common', 'core', 'platform-express'].map((name) => `@nestjs/${name}@${major}`),
  'reflect-metadata',
  'rxjs',
];
const APPS = [
  {
    name: 'express-5-esm',
    type: 'module',
    program: 'express',
    adapter: 'express',
    others: ['express@5', '@types/express@5'],
  },
  { name: 'nest-11-cjs', type: 'commonjs', program: 'nest', adapter: 'nestjs', others: nest(11) },
  { name: 'nest-12-esm', type: 'module', program: 'nest', adapter: 'nestjs', others: nest(12) },
];
const TOOLS = ['typescript@5.9', '@types/node@22'];

let repository: string;
beforeAll(() => {
  repository = `git+${pathToFileURL(cloneInto(join(scratch, 'repository')))}`;
}, 60_000);

const SOURCES = {
  tarballs(folder, packages, others) {
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages.map((name) => pack(name, folder)), ...others);
  },
  git(folder, packages, others) {
    const allowed = packages.map((name) => `  "@popcorn/${name}@${repository}": true\n`).join('');
    writeFileSync(
      join(folder, 'pnpm-workspace.yaml'),
      `updateNotifier: false\nstrictDepBuilds: false\nallowBuilds:\n${allowed}`,
    );
    run(folder, 'pnpm', 'add', ...packages.map((name) => `${repository}#path:/packages/${name}`), ...others);
  },
};

describe.each(Object.keys(SOURCES))('installed from %s', { timeout: 1_200_000 }, (source) => {
  test.each(APPS)('$name compiles, selects and refuses', ({ name, type, program, adapter, others }) => {
    const folder = emptyProject(join(scratch, `${source}-${name}`), { type });
    SOURCES[source](folder, ['core', adapter], [...others, ...TOOLS]);
    for (const file of ['models.ts', `${program}.ts`])
      copyFileSync(join(import.meta.dirname, 'programs', file), join(folder, file));

    const flags = [
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      '--experimentalDecorators',
      '--emitDecoratorMetadata',
    ];
    run(folder, process.execPath, 'node_modules/typescript/bin/tsc', ...flags, `${program}.ts`);

    expect(run(folder, process.execPath, `${program}.js`).trim().split('\n')).toEqual([
      '200 {"Success":true,"Data":[{"id":1,"items":[{"sku":"A-1"}]}]}',
      '400 {"Success":false,"Error":{"Code":"invalid_include","Message":"Invalid include at position 3: the \\"[\\" at position 0 is not closed. Add \\"]\\"."}}',
    ]);
  });
});

test('every package installs from git, and loads', { timeout: 2_400_000 }, () => {
  const folder = emptyProject(join(scratch, 'git-all'));
  SOURCES.git(
    folder,
    published.map((each) => each.folder),
    [],
  );
  copyFileSync(join(import.meta.dirname, 'programs/exports.mjs'), join(folder, 'exports.mjs'));
  const loaded = run(folder, process.execPath, 'exports.mjs', ...entryPoints.map(({ name }) => name));
  expect(loaded.match(/"imported":\["/g)).toHaveLength(entryPoints.length);
});
