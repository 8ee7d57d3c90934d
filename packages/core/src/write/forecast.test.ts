import { describe, expect, test } from 'vitest';
import { refusal, writers } from '../../test/ask.js';
import { endpoint, field, model } from '../index.js';

/** Users and their posts, which count how often a title is read. */
function blog(users, postsEach, title = 'A title') {
  const reads = { titles: 0 };
  const rows = Array.from({ length: users }, (_, id) => {
    const author = { id, posts: [] };
    for (let index = 0; index < postsEach; index++) {
      const get = () => (reads.titles++ < 0 ? '' : title);
      author.posts.push(Object.defineProperty({ id: index, author }, 'title', { enumerable: true, get }));
    }
    return author;
  });
  return { rows, reads };
}

function userModel(open, more = {}) {
  const User = model('User', { id: field.number(), posts: field.many(() => Post) }, { open });
  const Post = model(
    'Post',
    { id: field.number(), title: field.string(), author: field.one(() => User), ...more },
    { open },
  );
  return User;
}

const MODELS = { closed: userModel(false), open: userModel(true), no: undefined };
const PATHS = 'include=posts.author.posts.author.posts';
const LISTS = 'include=[posts[author[posts[author[posts[title]]]]]]';

describe.each(Object.entries(writers()))('the %s writer', (_, options) => {
  const render = (Model, rows, query, limits) => {
    const route = endpoint(Model, { dialect: 'rest', ...options, limits });
    return route.render(route.select({ query }), rows);
  };

  test.for([
    ['closed', PATHS],
    ['closed', LISTS],
    ['open', PATHS],
    ['no', LISTS],
  ])('refuses a fan-out with %s model early: %s', ([kind, query]) => {
    const { rows, reads } = blog(50, 40);
    expect(refusal(() => render(MODELS[kind], rows, query))).toBe(
      'limit_exceeded: The "objects" limit of 1000000 is exceeded.',
    );
    expect(reads.titles).toBeLessThan(40_000);
  });

  test.for([PATHS, LISTS])('refuses long text early: %s', (query) => {
    const { rows, reads } = blog(5, 40, 'x'.repeat(1000));
    expect(refusal(() => render(MODELS.closed, rows, query))).toBe(
      'limit_exceeded: The "bytes" limit of 134217728 is exceeded.',
    );
    expect(reads.titles).toBeLessThan(40_000);
  });

  test.for([
    ['closed', PATHS],
    ['open', PATHS],
    ['no', PATHS],
    ['no', LISTS],
  ])('serves one that just fits, with %s model: %s', ([kind, query]) => {
    const { rows } = kind === 'no' && query === PATHS ? blog(120, 12) : blog(20, 12);
    let objects = 0;
    const route = endpoint(MODELS[kind], {
      dialect: 'rest',
      ...options,
      observe: (event) => (objects = event.objects),
    });
    const { length: bytes } = route.render(route.select({ query }), rows);
    expect(objects).toBeGreaterThan(30_000);
    expect(render(MODELS[kind], rows, query, { objects, bytes })).toHaveLength(bytes);
    expect(refusal(() => render(MODELS[kind], rows, query, { objects: objects - 1 }))).toMatch(/"objects" limit/);
  });

  test('computes a scalar once for each time that it is written', () => {
    let calls = 0;
    const User = userModel(false, { serial: field.number({ compute: () => ++calls }) });
    render(User, blog(20, 12).rows, 'include=[posts[author[posts[author[posts[serial]]]]]]');
    expect(calls).toBe(20 * 12 ** 3);
  });
});
