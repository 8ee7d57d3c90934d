import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pack, published } from './workspace.ts';

const scratch = mkdtempSync(join(tmpdir(), 'popcorn-packs-'));
afterAll(() => rmSync(scratch, { recursive: true }));

function problems(command, args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  return status === 0 ? '' : `${command} exited with ${status}\n${stdout}${stderr}`;
}

describe.each(published)('$manifest.name', { timeout: 120_000 }, ({ folder }) => {
  let tarball: string;
  beforeAll(() => {
    tarball = pack(folder, scratch);
  }, 120_000);

  test('passes publint', () => {
    expect(problems('publint', ['run', tarball, '--strict'])).toBe('');
  });

  test('has the right types under every module resolution', () => {
    expect(problems('attw', [tarball, '--no-definitely-typed'])).toBe('');
  });

  test('ships its licence and README, and no sources or tests', () => {
    const files = execFileSync('tar', ['-tzf', tarball], { encoding: 'utf8' }).split('\n');
    expect(files).toEqual(expect.arrayContaining(['package/LICENSE', 'package/README.md', 'package/dist/index.cjs']));
    expect(files.filter((file) => /\/src\/|\.test\./.test(file))).toEqual([]);
  });
});

test('core has no dependencies', () => {
  const { manifest } = published.find(({ folder }) => folder === 'core');
  expect({ ...manifest.dependencies, ...manifest.peerDependencies }).toEqual({});
});
