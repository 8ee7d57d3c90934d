import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export interface Compiler {
  readonly version: string;
  /** Runs `tsc` in a directory, and gives all that it printed: nothing, if all is well. */
  run(directory: string, ...flags: string[]): Promise<string>;
}

export const COMPILERS: readonly Compiler[] = ['typescript5', 'typescript', 'typescript7'].map((name) => {
  const root = new URL(`../node_modules/${name}/`, import.meta.url);
  const { version, bin } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));
  const tsc = fileURLToPath(new URL(bin.tsc, root));
  return {
    version,
    run: (cwd, ...flags) =>
      new Promise((resolve) => {
        execFile(process.execPath, [tsc, '--pretty', 'false', ...flags], { cwd }, (error, stdout, stderr) =>
          resolve(stdout + stderr || (error?.message ?? '')),
        );
      }),
  };
});
