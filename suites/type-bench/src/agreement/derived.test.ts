// Views, aggregates, ids and pages of models from Drizzle, on a real database.
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { pathToFileURL } from 'node:url';
import { createClient } from '@popcorn/client';
import { endpoint, projectAsync, queryMany, queryOne } from '@popcorn/core';
import { expect, test } from 'vitest';
import { languageService } from '../language-service.ts';
import { inProject } from '../scratch.ts';
import { shapeOfType, shapeOfValues } from './shapes.ts';

/** Both JavaScript and TypeScript. */
const MODELS = `import { field } from '@popcorn/core';
import { fromDrizzle } from '@popcorn/drizzle';
import { eq, relations } from 'drizzle-orm';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { drizzle } from 'drizzle-orm/sqlite-proxy';
const posts = sqliteTable('posts', { number: integer().primaryKey(), slug: text().notNull() });
const notes = sqliteTable('notes', {
  id: integer().primaryKey(), postNumber: integer().notNull(), votes: integer().notNull(),
  at: integer({ mode: 'timestamp' }).notNull(), state: text({ enum: ['on'] }).notNull(),
});
const schema = {
  posts, notes,
  ofPosts: relations(posts, ({ many }) => ({ notes: many(notes) })),
  ofNotes: relations(notes, ({ one }) => ({ post: one(posts, { fields: [notes.postNumber], references: [posts.number] }) })),
};
const db = drizzle((...statement) => Reflect.get(globalThis, 'runStatement')(...statement), { schema });
export const { Post, Note } = fromDrizzle(db, {
  Post: {
    source: posts, omit: ['notes'], id: 'slug',
    fields: {
      paged: { from: 'notes', limit: 1 },
      liked: { from: 'notes', where: () => eq(notes.votes, 2), needs: ['number'], allow: (post) => post.number < 3 },
      latest: { from: 'notes', sort: '-at', first: true },
    },
    add: {
      size: field.count('notes'), votes: field.sum('notes.votes'), mean: field.avg('paged.votes'),
      lastAt: field.max('notes.at'), state: field.min('liked.state'), older: field.cursor('paged'),
    },
  },
  Note: {
    source: notes, omit: [],
    fields: { parent: { from: 'post' }, second: { from: 'post', where: () => eq(posts.number, 2) } },
  },
});
`;

const DATA = `create table posts (number integer primary key, slug text);
create table notes (id integer primary key, postNumber integer, votes integer, at integer, state text);
insert into posts values (1, 'busy'), (2, 'quiet'), (3, 'denied'), (4, 'silent');
insert into notes values (1, 1, 1, 1, 'on'), (2, 1, 2, 2, 'on'), (3, 2, 1, 3, 'on');`;

const CASES = [
  ['Post', ''],
  ['Post', '[size,votes,mean,lastAt,state,older]'],
  ['Post', '[paged[votes],liked[at],latest[state]]'],
  ['Note', '[parent[slug],second[slug]]'],
];
const SIDELOADED = '[parent,second]';

test('types and values agree on derived models', async () => {
  const database = new DatabaseSync(':memory:');
  database.exec(DATA);
  globalThis.runStatement = async (sql, values) => ({
    rows: database
      .prepare(sql)
      .all(...values)
      .map(Object.values),
  });

  const source = `import { type Projected, projectAsync, queryMany, queryOne } from '@popcorn/core';\n${MODELS}
${CASES.map(
  ([model, include], index) =>
    `export const case${index} = (await projectAsync(${model}, queryMany(${model}), '${include}', { list: {} })).items;`,
).join('\n')}
export const one = await projectAsync(Post, queryOne(Post, { id: 'busy' }), '[slug]');
export declare const sideloaded: Projected<typeof Note, '${SIDELOADED}', { dialect: 'sideload' }>;`;

  await inProject({ 'cases.ts': source, 'run-time.mjs': MODELS }, {}, async (directory) => {
    const models = await import(pathToFileURL(join(directory, 'run-time.mjs')).href);
    const program = languageService(directory).getProgram();
    const checker = program.getTypeChecker();
    const file = program.getSourceFile(join(directory, 'cases.ts'));
    expect(program.getSemanticDiagnostics(file).map(({ messageText }) => messageText)).toEqual([]);
    const exported = checker.getSymbolAtLocation(file);
    const typed = (name) =>
      shapeOfType(checker, checker.getTypeOfSymbol(checker.tryGetMemberInModuleExports(name, exported)));

    for (const [index, [name, include]] of CASES.entries()) {
      const { items } = await projectAsync(models[name], queryMany(models[name]), include, { list: {} });
      expect(shapeOfValues([items]), include).toEqual(typed(`case${index}`));
    }
    const { Post, Note } = models;
    expect(shapeOfValues([await projectAsync(Post, queryOne(Post, { id: 'busy' }), '[slug]')])).toEqual(typed('one'));

    const route = endpoint(Note, { dialect: 'sideload', list: { paging: 'headers' } });
    const fetch = async (url) => new Response(await route.render(route.select({ url }), queryMany(Note)));
    const notes = await createClient({ dialect: 'sideload', fetch }).route('/').get(SIDELOADED);
    expect(shapeOfValues(notes)).toEqual(typed('sideloaded'));
  });
});
