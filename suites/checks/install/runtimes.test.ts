import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { pack } from '../src/workspace.ts';
import { emptyProject, run, scratchFolder } from './scratch.ts';

// Written into package.json, since `pnpm add node` would download from outside the registry.
const dependencies = {
  '@popcorn/core': 'file:core.tgz',
  '@popcorn/hono': 'file:hono.tgz',
  hono: '^4',
  node: '20.20.2',
  bun: '1.5.0',
  deno: '2.9.6',
};
const folder = emptyProject(join(scratchFolder(), 'runtimes'), { dependencies });

beforeAll(() => {
  for (const name of ['core', 'hono']) pack(name, folder);
  writeFileSync(
    join(folder, 'pnpm-workspace.yaml'),
    'updateNotifier: false\nallowBuilds: { node: true, bun: true, deno: true }\n',
  );
  run(folder, 'pnpm', 'install', '--no-frozen-lockfile');
  copyFileSync(join(import.meta.dirname, 'programs/smoke.mjs'), join(folder, 'smoke.mjs'));
}, 900_000);

test.each([
  ['node', 'v20.', []],
  ['bun', '1.5.', ['--no-install']],
  ['deno', 'deno 2.', ['run', '--cached-only', '--node-modules-dir=manual']],
])('core and the Hono adapter work on %s', { timeout: 120_000 }, (runtime, version, flags) => {
  const binary = join(folder, 'node_modules/.bin', runtime);
  expect(run(folder, binary, '--version').slice(0, version.length)).toBe(version);
  expect(run(folder, binary, ...flags, 'smoke.mjs').trim()).toBe(
    'true 200 {"Success":true,"Data":[{"id":"1","placedAt":"1970-01-01T00:00:00.000Z","notes":"a \\"quote\\" and a lone \\ud800",' +
      '"customer":{"name":"Café 7 抹茶 🙂, on the corner of the market square"}}]}',
  );
});
