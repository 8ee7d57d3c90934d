import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';

const root = join(import.meta.dirname, '..');

// Each is a program of its own, since `Register` holds for a whole program. They read the built declarations.
test.for([
  ['registered', 'mts'],
  ['registered', 'cts'],
  ['unregistered', 'mts'],
])('the %s context compiles as .%s', { timeout: 180_000 }, ([name, extension]) => {
  const folder = mkdtempSync(join(root, '.register-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  copyFileSync(join(root, `register/${name}.mts`), join(folder, `app.${extension}`));
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', skipLibCheck: true, types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout } = spawnSync('tsc', ['-p', folder], { encoding: 'utf8' });
  expect([status, stdout]).toEqual([0, '']);
});
