import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// In plain Node, which keeps the two builds apart.
test('the CommonJS dialect works with the ESM core, and the other way round', () => {
  const program = `
    import { createRequire } from 'node:module';
    const require = createRequire(import.meta.url);
    const cores = [await import('@popcorn/core'), require('@popcorn/core')];
    const dialects = [require('@popcorn/core/jsonapi'), await import('@popcorn/core/jsonapi')];
    for (const [index, { endpoint, field, model }] of cores.entries()) {
      const Node = model('Node', { id: field.number(), name: field.string(), next: field.one(() => Node) }, { id: 'id' });
      const route = endpoint(Node, { dialect: dialects[index].jsonApi() });
      const row = { id: 1, next: { id: 2, name: 'two' } };
      console.log(Buffer.from(route.render(route.select({ query: 'include=next&fields[node]=name' }), row)).toString());
    }`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  const lines = execFileSync(process.execPath, ['--input-type=module', '-e', program], options).trim().split('\n');
  const document = {
    data: { type: 'node', id: '1', attributes: {} },
    included: [{ type: 'node', id: '2', attributes: { name: 'two' } }],
  };
  expect(lines.map((line) => JSON.parse(line))).toEqual([document, document]);
});
