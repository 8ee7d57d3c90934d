import { execFile, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { transform } from 'esbuild';

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc');
/** Where imports of the Popcorn packages resolve. */
const MODULES = fileURLToPath(new URL('../node_modules', import.meta.url));
const FLAGS = '--ignoreConfig --noEmit --strict --skipLibCheck --target es2022 --module preserve'.split(' ');

/** What the compiler says of copied code, beside a `models.ts` with this text. */
export function compilerErrors(snippets, models) {
  const folder = mkdtempSync(join(MODULES, '.snippets-'));
  try {
    writeFileSync(join(folder, 'models.ts'), models);
    for (const [index, code] of snippets.entries()) writeFileSync(join(folder, `${index}.mts`), `${code}export {};`);
    const files = snippets.map((_, index) => `${index}.mts`);
    const { stdout, stderr } = spawnSync(process.execPath, [TSC, ...FLAGS, ...files], {
      cwd: folder,
      encoding: 'utf8',
    });
    return stdout + stderr;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Runs copied code in a Node whose clock is in this zone, and gives its `data`. */
export async function runInZone(code, zone) {
  const { code: script } = await transform(`${code}console.log(JSON.stringify(data));`, { loader: 'ts' });
  const options = { cwd: join(MODULES, '..'), env: { ...process.env, TZ: zone } };
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '--eval', script], options);
  return JSON.parse(stdout);
}
