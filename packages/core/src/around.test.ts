import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { endpoint, field, model, project, projectAsync } from './index.js';

const MISUSE = '"around" ended before "read" had. Call read(), and return or await its promise.';

function setUp(load = async (keys, { context }) => new Map(keys.map((key) => [key, { id: key, name: context.tx }]))) {
  const loadTeam = vi.fn(async (keys) => new Map(keys.map((key) => [key, 'red'])));
  const User = model(
    'User',
    { id: field.number(), name: field.string(), team: field.string({ load: loadTeam }) },
    { id: 'id' },
  );
  const Post = model('Post', {
    seenBy: field.string({ compute: (_row, context) => context.tx }),
    author: field.one(() => User, { key: 'authorId', load }),
  });
  return { Post, loadTeam };
}

const rows = [{ authorId: 1 }];
const include = '[seenBy,author[name]]';
const answer = (tx) => [{ seenBy: tx, author: { name: tx } }];
const run = (around, given = rows) => projectAsync(setUp().Post, given, include, { around, context: { tx: 'none' } });

test('loaders and rules get the context that is given to read, or else the same one', async () => {
  expect(await run((context, read) => read({ ...context, tx: 'open' }))).toEqual(answer('open'));
  expect(await run((_context, read) => read())).toEqual(answer('none'));
});

test("render, renderValue and projectAsync with a selection all use the route's around", async () => {
  const { Post } = setUp();
  const route = endpoint(Post, { envelope: false, around: (_context, read) => read({ tx: 'open' }) });
  const selection = route.select({ query: `include=${include}` });
  expect(JSON.parse(new TextDecoder().decode(await route.render(selection, rows)))).toEqual(answer('open'));
  expect(await route.renderValue(selection, rows)).toEqual(answer('open'));
  expect(await projectAsync(Post, rows, selection)).toEqual(answer('open'));
});

test('it carries an AsyncLocalStorage to loaders', async () => {
  const storage = new AsyncLocalStorage();
  const { Post } = setUp(async () => new Map([[1, { name: storage.getStore() }]]));
  const around = (_context, read) => storage.run('stored', read);
  expect(await projectAsync(Post, rows, '[author[name]]', { around })).toEqual([{ author: { name: 'stored' } }]);
});

test('a retry starts afresh, also from rows that can be read only once', async () => {
  const around = async (_context, read) => {
    await read({ tx: 'first' });
    await read({ tx: 'second' });
    return 'not the body';
  };
  expect(await run(around, rows.values())).toEqual(answer('second'));
});

test('it cannot hide a failure, and its own failure discards the body', async () => {
  const { Post } = setUp(() => Promise.reject(new Error('deadlock')));
  const around = (_context, read) => read().catch(() => []);
  await expect(projectAsync(Post, rows, '[author]', { around })).rejects.toThrow('deadlock');
  await expect(run((_context, read) => read().then(() => Promise.reject(new Error('commit'))))).rejects.toThrow(
    'commit',
  );
});

test('once it has ended, no loader starts', async () => {
  const { Post, loadTeam } = setUp(() => tick(new Map([[1, { id: 1 }]])));
  let kept = async () => {};
  const forgetful = (_context, read) => void read();
  const late = (_context, read) => {
    kept = read;
  };
  for (const around of [forgetful, late]) {
    await expect(projectAsync(Post, rows, '[author[team]]', { around })).rejects.toThrow(MISUSE);
  }
  await expect(kept()).rejects.toThrow(MISUSE);
  await tick();
  await tick();
  expect(loadTeam).not.toHaveBeenCalled();
});

test('a hang-up rejects read, and one that came before opens nothing', async () => {
  const controller = new AbortController();
  const observe = vi.fn();
  const around = vi.fn((_context, read) => read());
  const { Post } = setUp(async () => {
    controller.abort(new Error('gone'));
    return tick(new Map());
  });
  const route = endpoint(Post, { around, observe });
  const render = () => route.render(route.select({ query: 'include=[author]' }), rows, {}, controller);
  await expect(render()).rejects.toThrow('gone');
  await expect(render()).rejects.toThrow('gone');
  expect(around).toHaveBeenCalledTimes(1);
  expect(observe.mock.calls.map(([event]) => event.error)).toEqual(['aborted', 'aborted']);
});

test('project() refuses it', () => {
  expect(() => project(setUp().Post, [], '', { around: (_context, read) => read() })).toThrow('use projectAsync()');
});
