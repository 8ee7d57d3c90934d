// Builds the package in the working directory if it has no `dist`, as when it is installed from git.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

if (!existsSync('dist')) {
  const { name } = JSON.parse(readFileSync('package.json', 'utf8'));
  const turbo = fileURLToPath(new URL('turbo.js', import.meta.url));
  const cwd = fileURLToPath(new URL('..', import.meta.url));
  execFileSync(process.execPath, [turbo, 'run', 'build', `--filter=${name}...`], { cwd, stdio: 'inherit' });
}
