import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { COMPILERS } from './compilers.ts';
import { FORMS, largeCalls, largeModels, MODELS } from './large-case.ts';
import { measure } from './measure.ts';
import { inProject } from './scratch.ts';

const TYPE_TESTS = [
  'core/src/types/projected.test.ts',
  'core/src/types/relations.test.ts',
  'core/src/types/lists.test.ts',
  'client/src/route.test.ts',
  'client/src/arguments.test.ts',
  'client/src/list/list-route.test.ts',
  'client/test/tanstack.test.ts',
].map((path) => fileURLToPath(new URL(`../../../packages/${path}`, import.meta.url)));

const CONSUMER = `import { createClient, ResponseError } from '@popcorn/client';
import { field, model, project } from '@popcorn/core';
export const Order = model('Order', { id: field.number(), note: field.string({ allow: () => true }) });
export const projected: { id: number; note?: string }[] = project(Order, [{}], '[id,note]');
export const fetched: Promise<{ id: number }> = createClient().route<typeof Order>('/').get({ id: true });
export const status = (error: unknown) => error instanceof ResponseError && error.status;
// @ts-expect-error The field is not selected.
project(Order, {}, '[id]').note;
`;

test('the compilers are 5.9, 6 and 7', () => {
  expect(COMPILERS.map(({ version }) => version).join(' ')).toMatch(/^5\.9\.\d+ 6\.\S+ 7\.\S+$/);
});

describe.each(COMPILERS)('TypeScript $version', (compiler) => {
  test('accepts the built declarations, from ESM and CJS, under the strictest options', async () => {
    const options = {
      skipLibCheck: false,
      skipDefaultLibCheck: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
    };
    const files = { 'esm.mts': CONSUMER, 'cjs.cts': CONSUMER };
    expect(await inProject(files, options, (directory) => compiler.run(directory))).toBe('');
  });

  test.for([false, true])("passes the packages' type tests, with exact optional properties: %s", async (isExact) => {
    const files = { 'index.ts': TYPE_TESTS.map((path) => `import ${JSON.stringify(path)};`).join('\n') };
    const options = {
      module: 'Preserve',
      allowImportingTsExtensions: true,
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: isExact,
    };
    expect(await inProject(files, options, (directory) => compiler.run(directory))).toBe('');
  });

  test(`checks ${MODELS} linked models and 50 fields over 4 levels, in every form, within a budget`, async () => {
    const calls = Object.fromEntries(FORMS.map((form, index) => [`calls${index}.ts`, largeCalls(form, 5)]));
    const { instantiations } = await measure(compiler, { 'models.ts': largeModels(), ...calls });
    expect(instantiations).toBeLessThan(400_000);
  });

  test('checks an include of 300 names, one of 10 levels, and one that is not a literal', async () => {
    const wide = `import { type Projected, project } from '@popcorn/core';
import { Model0 } from './models.js';
export const long: string = project(Model0, {}, '[${'count,'.repeat(299)}name]').name;
export const deep: string = project(Model0, {}, '${'[parent'.repeat(9)}[name]${']'.repeat(9)}')${'.parent'.repeat(9)}.name;
export const wide: Projected<typeof Model0, string> = project(Model0, {}, '[*,owner[*,peers[*]]]');
export const same: typeof wide = project(Model0, {}, String(1));`;
    const files = { 'models.ts': largeModels(), 'wide.ts': wide };
    expect(await inProject(files, {}, (directory) => compiler.run(directory))).toBe('');
  });
});
