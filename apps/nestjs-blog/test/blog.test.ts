import { DataSource } from 'typeorm';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { createApp } from '../dist/app.js';

const app = await createApp({ logger: ['error'], forceCloseConnections: true, abortOnError: false });
beforeAll(() => app.listen(0, '127.0.0.1'));
afterAll(() => app.close());

async function get(path, token = 'bo') {
  const response = await fetch((await app.getUrl()) + path, {
    headers: token ? { Authorization: `Bearer ${token}` } : {},
  });
  return response.json();
}

function watchStatements() {
  const logQuery = vi.spyOn(app.get(DataSource).logger, 'logQuery');
  onTestFinished(() => logQuery.mockRestore());
  // The first is the guard's.
  return () => logQuery.mock.calls.slice(1).map(([statement]) => statement);
}

test('a request without a known token is refused', async () => {
  for (const token of ['', 'nobody']) {
    expect(await get('/posts', token)).toMatchObject({ status: 401, detail: 'Send a bearer token.' });
  }
});

test('posts are paged, with relations, counts and arguments', async () => {
  const query = 'take=2&include=[title,author[name],commentCount,comments[text]]&sort:comments=-votes&limit:comments=1';
  expect((await get(`/posts?${query}`)).data).toEqual({
    items: [
      { title: 'Kernels', author: { name: 'Ada' }, commentCount: 2, comments: [{ text: 'Shake the pan.' }] },
      { title: 'Salt', author: { name: 'Bo' }, commentCount: 1, comments: [{ text: 'More than I think.' }] },
    ],
    total: 3,
  });
  expect((await get('/posts?skip=2&include=[title]')).data).toEqual({ items: [{ title: 'Butter' }], total: 3 });
});

test('only selected columns are read, and no path reaches a draft or an address', async () => {
  const statements = watchStatements();
  const { data } = await get('/posts?take=1&include=[author[email,tokenHash,posts[title]]]', 'admin');
  expect(data.items).toEqual([{ author: { posts: [{ title: 'Kernels' }, { title: 'Butter' }] } }]);
  expect(statements().join()).toContain('"title"');
  expect(statements().join()).not.toMatch(/"(?:text|email|tokenHash)"/);
});

test("the strict pipe refuses what is neither the handler's nor Popcorn's", async () => {
  expect(await get('/posts?include=[id]&colour=red')).toMatchObject({
    status: 400,
    detail: 'property colour should not exist',
  });
  expect(await get('/posts?include=comments&limit:comments=51')).toMatchObject({
    status: 400,
    code: 'invalid_argument',
  });
});

test("an entity's groups depend on the caller", async () => {
  const path = '/users?take=1&include=[name,email,tokenHash]';
  expect((await get(path, 'admin')).data).toEqual({ items: [{ name: 'Ada', email: 'ada@example.com' }], total: 3 });
  expect((await get(path, 'bo')).data).toEqual({ items: [{ name: 'Ada' }], total: 3 });
});

test("a user's drafts are for that user and admins, while a getter may need them for anyone", async () => {
  const path = '/users/1?include=[name,isWriting,drafts]';
  const drafts = [{ title: 'Caramel', text: 'To be written.' }];
  const [own, admin, other] = await Promise.all(['ada', 'admin', 'bo'].map((token) => get(path, token)));
  expect([own.data, admin.data]).toEqual(Array(2).fill({ name: 'Ada', isWriting: true, drafts }));
  expect(other.data).toEqual({ name: 'Ada', isWriting: true });
  expect(await get('/users/9')).toMatchObject({ status: 404, detail: 'There is no such user.' });
});

test('drafts are not loaded unless they are selected or needed', async () => {
  const statements = watchStatements();
  expect((await get('/users/1?include=[name]', 'ada')).data).toEqual({ name: 'Ada' });
  expect(statements()).toHaveLength(1);
});

test('Swagger has the parameters and the fields, and no hidden name', async () => {
  const document = await get('/docs-json', '');
  const names = document.paths['/posts'].get.parameters.map(({ name }) => name);
  expect(names).toEqual(expect.arrayContaining(['skip', 'take', 'include', 'limit:comments', 'sort:comments']));
  expect(Object.keys(document.components.schemas.PopcornProfile.properties).sort()).toEqual([
    'drafts',
    'email',
    'id',
    'isAdmin',
    'isWriting',
    'name',
  ]);
  expect(JSON.stringify(document)).not.toMatch(/tokenHash|isDraft/);
});
