// Packs every published package into a fresh `tarballs/`.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';

rmSync('tarballs', { recursive: true, force: true });
for (const folder of readdirSync('packages')) {
  const cwd = `packages/${folder}`;
  if (JSON.parse(readFileSync(`${cwd}/package.json`, 'utf8')).private) continue;
  execSync('pnpm pack --pack-destination ../../tarballs', { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}
for (const file of readdirSync('tarballs')) console.log(`tarballs/${file}`);
