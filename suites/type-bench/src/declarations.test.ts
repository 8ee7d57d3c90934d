// Models that reach their consumer as `.d.ts` files, from a package of their own or through project references.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMPILERS } from './compilers.ts';
import { largeCalls, largeModels } from './large-case.ts';
import { inProject } from './scratch.ts';

/** Emits the declarations of `models`, then checks `consumer` against those alone. */
async function consume(compiler, models, consumer) {
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true };
  const emitted = await inProject({ 'models.ts': models }, emitting, async (directory) => {
    expect(await compiler.run(directory)).toBe('');
    return readFileSync(join(directory, 'models.d.ts'), 'utf8');
  });
  const files = { 'models.d.ts': emitted, 'consumer.ts': consumer };
  expect(await inProject(files, {}, (directory) => compiler.run(directory))).toBe('');
  return emitted;
}

describe.each(COMPILERS)('TypeScript $version', (compiler) => {
  test('cuts an unannotated cycle, beyond which a result is unknown rather than any', async () => {
    const emitted = await consume(
      compiler,
      `import { field, model } from '@popcorn/core';
export const Order = model('Order', { id: field.number(), item: field.one(() => Item) });
export const Item = model('Item', { sku: field.string(), order: field.one(() => Order) });`,
      `import { project } from '@popcorn/core';
import { Order } from './models.js';
const { item } = project(Order, {}, '[item[sku,order[item[order[item[order[id]]]]]]]');
export const sku: string = item.sku;
// @ts-expect-error Something on the way is unknown.
export const id: number = item.order.item.order.item.order.id;`,
    );
    expect(emitted).toContain('/*elided*/ any');
  });

  test('names what generic helpers give, with no path into a package', async () => {
    const emitted = await consume(
      compiler,
      `import { createClient, type Select } from '@popcorn/client';
import { field, model, type ScalarOptions, union } from '@popcorn/core';
export const money = <const Options extends ScalarOptions>(options: Options) => field.number(options);
export const Order = model('Order', { id: field.number(), total: money({}), parts: field.many(() => Part) });
export const Part = union('Part', { box: model('Box', { size: field.string() }) }, { by: 'kind' });
export const Counted = model('Counted', { partCount: field.count('parts') }, { extends: Order });
const orders = createClient().route<(typeof Order)[]>('/');
export const list = <const Given extends Select<typeof Order>>(select: Given) => orders.get(select);`,
      `import { list } from './models.js';
export const rows: Promise<{ id: number }[]> = list({ id: true });
// @ts-expect-error The field is not selected.
export const totals: Promise<{ total: number }[]> = list({ id: true });`,
    );
    expect(emitted).not.toContain('/dist/');
  });

  test('keeps every cycle whose relations name their model with typeof', async () => {
    const emitted = await consume(compiler, largeModels(true), largeCalls('project', 3));
    expect(emitted).toContain('() => typeof Model7');
    expect(emitted).not.toContain('elided');
  });
});
