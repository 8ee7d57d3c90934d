import { once } from 'node:events';
import { copyFileSync, readFileSync } from 'node:fs';
import mongoose from 'mongoose';
import { expect, onTestFinished, test, vi } from 'vitest';
import { generate } from './generate.ts';
import { MONGODB_URL, sayIfSkipped } from './mongodb.ts';
import { openPostgres } from './postgres.ts';

vi.stubEnv('PORT', '0');

async function expectWhatItShows(guide, server) {
  onTestFinished(() => server.close());
  if (!server.listening) await once(server, 'listening');
  const text = readFileSync(new URL(`../../../docs/guides/${guide}.md`, import.meta.url), 'utf8');
  const [, path, shown] = /curl -g 'localhost:3000(.*?)'\n```\n\n```json\n(.*)/.exec(text);
  const response = await fetch(`http://127.0.0.1:${server.address().port}${path}`);
  expect(await response.text()).toBe(shown);
}

test('the TypeORM guide gives what it shows', async () => {
  await expectWhatItShows('typeorm', (await import('../guides/typeorm.ts')).server);
});

sayIfSkipped('the Mongoose guide');
test.skipIf(!MONGODB_URL)('the Mongoose guide gives what it shows', async () => {
  vi.stubEnv('MONGODB_URL', Object.assign(new URL(MONGODB_URL), { pathname: `popcorn_test_${process.pid}` }).href);
  onTestFinished(() => mongoose.connection.dropDatabase().then(() => mongoose.disconnect()));
  await expectWhatItShows('mongoose', (await import('../guides/mongoose.ts')).server);
});

test('the Prisma guide gives what it shows', async () => {
  const folder = await generate('guide', 'guides/schema.prisma');
  copyFileSync(new URL('../guides/prisma.ts', import.meta.url), `${folder}/server.ts`);
  const database = await openPostgres();
  onTestFinished(() => database.close());
  await database.query(`CREATE TABLE "User" AS SELECT 1 id, 'Ada' "name", 'secret' "password"`);
  await database.query(
    `CREATE TABLE "Post" AS SELECT id, 'Post ' || id title, id = 3 draft, 1 "authorId" FROM generate_series(1, 3) id`,
  );
  vi.stubEnv('DATABASE_URL', database.url);
  const { prisma, server } = await import(`${folder}/server.ts`);
  onTestFinished(() => prisma.$disconnect());
  await expectWhatItShows('prisma', server);
});
