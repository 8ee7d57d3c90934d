import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);

test.for(['adapter.js', 'adapter.cjs'])('dist/%s imports core rather than holding a copy', (file) => {
  const built = readFileSync(new URL(`../../dist/${file}`, import.meta.url), 'utf8');
  expect(built).toContain('"@popcorn/core"');
  expect(built.match(/^\/\/ src\/(?!adapter\/).*/gm)).toBeNull();
});

test('the subpath is also a folder, for resolvers that do not read "exports"', () => {
  expect(require.resolve('../../adapter')).toBe(require.resolve('@popcorn/core/adapter'));
});
