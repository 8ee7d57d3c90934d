import { execFileSync } from 'node:child_process';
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

// In plain Node, which keeps the two builds apart.
test("describing a route with the other build's copy leaves the route working", () => {
  const program = `
    import { createRequire } from 'node:module';
    import { endpoint, field, model } from '@popcorn/core';
    const Item = model('Item', { sku: field.string() });
    const Order = model('Order', { items: field.many(() => Item) });
    const route = endpoint(model('User', { orders: field.many(() => Order) }), { dialect: 'rest', envelope: false });
    createRequire(import.meta.url)('@popcorn/core/describe').describeRoute(route);
    const user = { orders: [{ items: [{ sku: 'MUG' }] }] };
    process.stdout.write(route.render(route.select({ query: 'include=orders.items' }), user));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', program], options)).toBe(
    '{"orders":[{"items":[{"sku":"MUG"}]}]}',
  );
});
