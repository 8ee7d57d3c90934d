import { expect, test } from 'vitest';
import { COMPILERS } from './compilers.ts';
import { measure } from './measure.ts';
import { inProject } from './scratch.ts';

const TABLES = 50;

const each = (text: (index: number, next: number, last: number) => string) =>
  Array.from({ length: TABLES }, (_, index) => text(index, (index + 1) % TABLES, (index + TABLES - 1) % TABLES)).join(
    '\n',
  );

const SCHEMA = `import { relations } from 'drizzle-orm';
import { boolean, integer, jsonb, numeric, pgTable, text, timestamp } from 'drizzle-orm/pg-core';
${each(
  (index, next, last) => `export const table${index} = pgTable('table${index}', {
  id: integer().primaryKey(), parentId: integer().notNull(), name: text().notNull(), notes: text(), secret: text(),
  price: numeric(), active: boolean().notNull(), createdAt: timestamp().notNull(), extra: jsonb(),
  state: text({ enum: ['new', 'done'] }).notNull(),
});
export const relations${index} = relations(table${index}, ({ one, many }) => ({
  parent: one(table${last}, { fields: [table${index}.parentId], references: [table${last}.id] }),
  children: many(table${next}),
}));`,
)}`;

const MODELS = `import { field, project } from '@popcorn/core';
import { fromDrizzle } from '@popcorn/drizzle';
import { drizzle } from 'drizzle-orm/pg-proxy';
import * as schema from './schema.js';
const db = drizzle(async () => ({ rows: [] }), { schema });
const models = fromDrizzle(db, {
${each(
  (index) => `Model${index}: {
  source: schema.table${index}, omit: ['secret'], add: { childCount: field.count('children') },
  fields: { name: { include: 'default' }, children: { limit: 20, sortable: ['name'] } },
},`,
)}
});
export const result: {
  childCount: number; children: { price: string | null; parent: { state: 'new' | 'done' } }[];
} = project(models.Model0, {}, '[childCount,children[price,parent[state]]]');`;

// The counts of the three compilers are within 1% of each other, and the last is ten times as fast.
test(`TypeScript checks ${TABLES} tables and their derived models within the budget`, async () => {
  const { instantiations } = await measure(COMPILERS.at(-1), { 'schema.ts': SCHEMA, 'models.ts': MODELS });
  expect(instantiations).toBeLessThan(400_000);
});

test('derived models can be exported from a package that emits declarations', async () => {
  const exported = `import { field } from '@popcorn/core';
import { fromDrizzle } from '@popcorn/drizzle';
import { drizzle } from 'drizzle-orm/pg-proxy';
import * as schema from './schema.js';
export const { First, Second } = fromDrizzle(drizzle(async () => ({ rows: [] }), { schema }), {
  First: { source: schema.table0, omit: [], add: { childCount: field.count('children') } },
  Second: { source: schema.table1, pick: ['name', 'parent'] },
});`;
  const files = { 'schema.ts': SCHEMA, 'models.ts': exported };
  expect(await inProject(files, { declaration: true }, (directory) => COMPILERS.at(-1).run(directory))).toBe('');
});
