import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

/** The config of a suite that runs a little of the differential suite with its own copies of these `modules`. */
export function olderVersion(folder: string, modules: RegExp) {
  const importer = join(folder, 'package.json');
  return defineConfig({
    plugins: [
      {
        name: 'older-version',
        enforce: 'pre',
        resolveId(id) {
          return modules.test(id) ? this.resolve(id, importer) : undefined;
        },
      },
    ],
    test: { env: { POPCORN_RUNS: process.env.POPCORN_RUNS ?? '50' }, testTimeout: 120_000, hookTimeout: 180_000 },
  });
}
