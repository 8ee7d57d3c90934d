import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { root } from '../src/workspace.ts';

// Without what the test run's own package manager set, a child behaves as it would in a user's shell.
const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|node_path$|vitest)/i.test(name));
const env = { ...Object.fromEntries(inherited), DO_NOT_TRACK: '1', DENO_NO_UPDATE_CHECK: '1', NO_COLOR: '1' };

/** Runs a command to its end and returns what it printed. Throws, with all its output, if it fails. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env, encoding: 'utf8', timeout: 900_000 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed: ${error ?? status}\n${stdout}${stderr}`);
  return stdout;
}

/** A folder outside the checkout, removed after the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'popcorn-install-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }), 300_000);
  return folder;
}

export function emptyProject(folder, manifest = {}) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ name: 'consumer', private: true, ...manifest }));
  return folder;
}

/** A repository of its own that holds the checkout's last commit as `main`. */
export function cloneInto(folder) {
  mkdirSync(folder);
  run(folder, 'git', 'init', '--quiet', '--initial-branch=main');
  run(folder, 'git', 'pull', '--quiet', '--update-shallow', root, 'HEAD');
  return folder;
}
