import { expect, test, vi } from 'vitest';
import { text, thrown } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

function setUp(load = async (ids) => new Map(ids.map((id) => [id, { name: 'SECRET' }])), options = {}) {
  const User = model('User', { name: field.string() });
  const Post = model('Post', { title: field.string(), author: field.one(() => User, { key: 'by', load }) });
  const events = [];
  const route = endpoint(Post, { observe: (event) => events.push(event), ...options });
  return { route, events, selection: route.select({ query: 'include=author' }) };
}
const rows = ['SECRET 1', 'SECRET 2', 'SECRET 1'].map((by) => ({ title: 'SECRET', by }));
const milliseconds = expect.any(Number);

test('a rendered request is reported once, with no row data', async () => {
  const { route, events, selection } = setUp();
  const body = await route.render(selection, rows);
  const loaders = [{ field: 'Post.author', keys: 2, milliseconds }];
  expect(events).toEqual([{ selection, objects: 6, bytes: body.length, milliseconds, loaders, error: undefined }]);
  expect(JSON.stringify(events)).not.toContain('SECRET');
});

test('it does not make a render wait, and values have no bytes', () => {
  const { route, events } = setUp();
  expect(route.renderValue(route.select(), [])).toEqual({ Success: true, Data: [] });
  expect(events).toMatchObject([{ objects: 0, bytes: undefined, loaders: [] }]);
});

test('a refusal is reported with its code, before the handler or after it', () => {
  const { route, events } = setUp(undefined, { limits: { objects: 1 } });
  thrown(() => route.select({ query: 'include=[' }));
  thrown(() => route.render(route.select(), rows));
  expect(events.map(({ selection, error }) => [selection?.key, error])).toEqual([
    [undefined, 'invalid_include'],
    ['[]', 'limit_exceeded'],
  ]);
});

test('a failed loader and a client that left are told apart', async () => {
  const failing = setUp(() => Promise.reject(new Error('SECRET')));
  await expect(failing.route.render(failing.selection, rows)).rejects.toThrow('SECRET');
  const hanging = setUp(() => new Promise(() => {}));
  const controller = new AbortController();
  const body = hanging.route.render(hanging.selection, rows, undefined, { signal: controller.signal });
  controller.abort();
  await expect(body).rejects.toThrow('aborted');
  expect([...failing.events, ...hanging.events].map(({ error, loaders }) => [error, loaders.length])).toEqual([
    ['internal_error', 1],
    ['aborted', 1],
  ]);
});

test.for([() => JSON.parse('{'), async () => JSON.parse('{')])(
  'a faulty observer is logged once: %#',
  async (observe) => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { route } = setUp(undefined, { observe });
    for (const _ of [1, 2]) expect(text(await route.render(route.select(), []))).toBe('{"Success":true,"Data":[]}');
    expect(log).toHaveBeenCalledOnce();
    log.mockRestore();
  },
);
