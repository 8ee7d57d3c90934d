import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { published } from '../src/workspace.ts';
import { cloneInto, run, scratchFolder } from './scratch.ts';

const clone = cloneInto(join(scratchFolder(), 'clone'));
const versionOf = (folder) => JSON.parse(readFileSync(join(clone, 'packages', folder, 'package.json'), 'utf8')).version;

test('a changeset versions every package together, and they would publish', { timeout: 1_200_000 }, () => {
  const before = versionOf('core');
  run(clone, 'pnpm', 'install', '--frozen-lockfile');
  writeFileSync(join(clone, '.changeset/trial.md'), '---\n"@popcorn/core": patch\n---\n\nA trial.\n');
  run(clone, 'pnpm', 'exec', 'changeset', 'version');

  const after = versionOf('core');
  expect(after).not.toBe(before);
  expect(published.map(({ folder }) => versionOf(folder))).toEqual(published.map(() => after));
  expect(readFileSync(join(clone, 'packages/core/CHANGELOG.md'), 'utf8')).toContain('A trial.');

  // `--force` skips asking the registry which versions it has.
  const output = run(clone, 'pnpm', 'publish', '--recursive', '--dry-run', '--no-git-checks', '--force');
  for (const { manifest } of published) expect(output).toContain(`${manifest.name}@${after}`);
});
