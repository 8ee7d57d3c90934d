import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

function gzippedSize(contents) {
  const options = { bundle: true, minify: true, format: 'esm', platform: 'neutral', write: false };
  const { outputFiles } = buildSync({ ...options, stdin: { contents, resolveDir: import.meta.dirname } });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}

test('core is at most 15 kB, minified and gzipped', () => {
  expect(gzippedSize("export * from '@popcorn/core'")).toBeLessThanOrEqual(15_000);
});
