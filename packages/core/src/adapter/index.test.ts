import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);

test.for(['.js', '.cjs'])('the subpaths share one copy of core in the %s files', (extension) => {
  const dist = new URL('../../dist/', import.meta.url);
  const built = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith(extension));
  const holders = (definition) => built.filter((file) => definition.test(readFileSync(new URL(file, dist), 'utf8')));
  expect(holders(/^function endpoint\(/m)).toHaveLength(1);
  expect(holders(/^function layoutOf\(/m)).toHaveLength(1);
});

test('the subpath is also a folder, for resolvers that do not read "exports"', () => {
  expect(require.resolve('../../adapter')).toBe(require.resolve('@popcorn/core/adapter'));
});
