// One project outside the checkout, with every package from its tarball and the docs' libraries from the registry.
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { follow } from '../src/follow.ts';
import { walkthroughs } from '../src/pages.ts';
import { entryPoints, pack, published } from '../src/workspace.ts';
import { emptyProject, run, scratchFolder } from './scratch.ts';

// Written into package.json, since `pnpm add node` would download from outside the registry.
const dependencies = {
  ...JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8')).devDependencies,
  ...Object.fromEntries(published.map(({ folder, manifest }) => [manifest.name, `file:${folder}.tgz`])),
  hono: '^4',
  node: '20.20.2',
  bun: '1.5.0',
  deno: '2.9.6',
  typescript: '5.9',
  '@types/node': '22',
};
const project = emptyProject(join(scratchFolder(), 'project'), { type: 'module', dependencies });
const bin = (name) => join(project, 'node_modules/.bin', name);
const specifiers = entryPoints.map(({ name }) => name);

beforeAll(() => {
  for (const { folder } of published) pack(folder, project);
  writeFileSync(
    join(project, 'pnpm-workspace.yaml'),
    'updateNotifier: false\nstrictDepBuilds: false\nallowBuilds: { node: true, bun: true, deno: true }\n',
  );
  run(project, 'pnpm', 'install', '--no-frozen-lockfile');
  cpSync(join(import.meta.dirname, 'programs'), project, { recursive: true });
}, 900_000);

describe.each([
  ['node', 'v20.', []],
  ['bun', '1.5.', ['--no-install']],
  [
    'deno',
    'deno 2.',
    ['run', '--cached-only', '--node-modules-dir=manual', '--allow-read', '--allow-env', '--allow-sys'],
  ],
])('on %s', { timeout: 300_000 }, (runtime, version, flags) => {
  const lines = (...args) =>
    run(project, bin(runtime), ...args)
      .trim()
      .split('\n');

  test('the runtime is the one that is meant', () => {
    expect(lines('--version')[0].slice(0, version.length)).toBe(version);
  });

  test('every entry point has the same exports by import and by require', () => {
    const loaded = lines(...flags, 'exports.mjs', ...specifiers).map((line) => JSON.parse(line));
    expect(loaded.map(({ specifier }) => specifier)).toEqual(specifiers);
    for (const { specifier, imported, required } of loaded) {
      expect(imported, specifier).not.toEqual([]);
      expect(required, specifier).toEqual(imported);
    }
  });

  test('core, the Hono and fetch adapters, JSON:API and the explorer work, with no permissions', () => {
    const body =
      '200 {"Success":true,"Data":[{"id":"1","placedAt":"1970-01-01T00:00:00.000Z","notes":"a \\"quote\\" and a lone \\ud800",' +
      '"customer":{"name":"Café 7 抹茶 🙂, on the corner of the market square"}}]}';
    expect(lines(...flags.filter((flag) => !flag.startsWith('--allow')), 'smoke.mjs')).toEqual([
      'compiled: true',
      body,
      body,
      '200 {"data":[{"type":"note","id":"1","attributes":{"text":"Ring twice"}}]}',
      'placedAt: true, cardToken: false',
    ]);
  });
});

test('every entry point has types under both module systems', { timeout: 600_000 }, () => {
  const source = specifiers.map((name, index) => `export * as entry${index} from '${name}';\n`).join('');
  const files = ['entries.mts', 'entries.cts'];
  for (const file of files) writeFileSync(join(project, file), source);
  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
  expect(run(project, bin('tsc'), ...flags, ...files)).toBe('');
});

test.for(walkthroughs)('$name gives what it shows', { timeout: 300_000 }, (page) =>
  follow(page, mkdtempSync(join(project, 'guide-'))),
);
