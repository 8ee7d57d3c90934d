// What the compiler says of a wrong description.
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { languageService } from './language-service.ts';
import { inProject } from './scratch.ts';

const program = (options) => `import { field } from '@popcorn/core';
import { fromDrizzle } from '@popcorn/drizzle';
import { db, notes, posts } from './schema.js';
fromDrizzle(db, { Note: { source: notes, omit: ['postId'] }, Post: { source: posts, ${options} } });`;

const SCHEMA = `import { relations } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pg-proxy';
export const posts = pgTable('posts', { id: integer().primaryKey() });
export const notes = pgTable('notes', { postId: integer(), votes: integer() });
const ofPosts = relations(posts, ({ many }) => ({ notes: many(notes) }));
export const db = drizzle(async () => ({ rows: [] }), { schema: { posts, notes, ofPosts } });`;

const MISTAKES = {
  "omit: ['di']": "'di' is not among the names on offer",
  "omit: [], id: 'slug'": "The id 'slug' names no field",
  "omit: [], fields: { top: { from: 'nots' } }": "'nots' is no relation to a model that is described",
  'omit: [], fields: { notes: { first: true } }': "'first' takes the first row of a list",
  "omit: [], fields: { notes: { sort: '-vots' } }": "Note has no field 'vots'",
  "omit: [], fields: { notes: { filterable: ['votes.up'] } }": 'Note.votes is not a relation',
  "omit: [], add: { all: field.sum('notes.postId') }": "Note has no field 'postId'",
  "omit: [], add: { all: field.sum('notes') }": 'Name a field of the list too',
  "omit: [], add: { all: field.count('nots') }": "There is no relation 'nots' to count",
};

const seen = new Map();

beforeAll(async () => {
  const snippets = Object.keys(MISTAKES);
  const files = snippets.map((snippet, index) => [`${index}.ts`, program(snippet)]);
  await inProject({ 'schema.ts': SCHEMA, ...Object.fromEntries(files) }, {}, (directory) => {
    const service = languageService(directory);
    for (const [index, snippet] of snippets.entries()) {
      const file = join(directory, `${index}.ts`);
      const errors = service.getSemanticDiagnostics(file);
      seen.set(
        snippet,
        errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
      );
    }
  });
}, 300_000);

test.each(Object.entries(MISTAKES))('%s does not compile', (snippet, sentence) => {
  expect(seen.get(snippet)).toEqual([expect.stringContaining(sentence)]);
});
