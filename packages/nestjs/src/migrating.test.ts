// Follows docs/migrating.md, a step at a time.
import { readFileSync } from 'node:fs';
import { field, model } from '@popcorn/core';
import { PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { expect, test } from 'vitest';
import { accounts, User } from '../test/accounts.js';
import { onEachPlatform, SECRET } from '../test/boot.js';

const guide = readFileSync(new URL('../../../docs/migrating.md', import.meta.url), 'utf8');
const section = guide.split('\n## ').find((each) => each.startsWith('From ClassSerializerInterceptor'));

const Me = model('Me', { id: field.number(), email: field.string(), name: field.string({ from: 'fullName' }) });
const named = () => ({ me: UsePopcorn(User), find: UsePopcorn(User), list: UsePopcorn(User, { at: 'items' }) });

/** What each step says to write, and the decorators that the application has after it. */
const STEPS = [
  ['PopcornModule.forRoot({ envelope: false })', () => ({})],
  ['@UsePopcorn(User)', named],
  ['@UsePopcorn(UserModel)', () => ({ ...named(), me: UsePopcorn(Me) })],
];

const post = (body) => ({
  method: 'POST',
  body: JSON.stringify(body),
  headers: { 'Content-Type': 'application/json' },
});
const REQUESTS = [
  ['/auth/me'],
  ['/auth/login', post({ email: 'ada@example.com' })],
  ['/auth/login', post({ email: 'ada' })],
  ['/auth/register', post({})],
  ['/auth/logout', post({})],
  ['/users'],
  ['/users?page=3'],
  ['/users?colour=red'],
  ['/users/count'],
  ['/users/count'],
  ['/users/joined'],
  ['/users/1'],
  ['/users/3'],
  ['/nowhere'],
];

test('the guide has these steps, and keeps the serializer', () => {
  expect([...section.matchAll(/^\d\. .*?`(.+?)`/gm)].map(([, code]) => code)).toEqual(STEPS.map(([code]) => code));
  expect(section).toContain('Keep the serializer');
});

onEachPlatform(({ start }) => {
  async function run(modules, decorators) {
    const { imports, controllers, prepare } = accounts(decorators);
    const api = await start({ imports: [...imports, ...modules], controllers }, prepare);
    const answers = [];
    for (const [path, init] of REQUESTS) {
      const { status, headers, text } = await api.get(path, init);
      answers.push({ path, status, type: headers['content-type'], cache: headers['x-cache'], text });
    }
    return { ...api, answers };
  }

  test.for(STEPS)('after %s, every answer is as before, and clients can select', async ([code, decorators]) => {
    const { answers: expected } = await run([], {});
    expect(expected.map(({ status }) => status)).toEqual([
      200, 201, 400, 409, 204, 200, 200, 400, 200, 200, 200, 200, 404, 404,
    ]);
    // An undecorated property may hold a copy of a user, so it loses the names that `User` hides.
    for (const each of code.startsWith('@') ? expected : []) {
      if (/^\/(auth\/me|users(\?|\/1|$))/.test(each.path)) each.text = each.text.replaceAll(',"deletedAt":null', '');
    }
    // The model lists fewer fields.
    if (code.includes('UserModel')) expected[0].text = '{"id":1,"email":"ada@example.com","name":"Ada Lovelace"}';

    const { answers, get, json } = await run([PopcornModule.forRoot({ envelope: false })], decorators());
    expect(answers).toEqual(expected);
    expect(JSON.stringify(answers)).not.toContain(SECRET);
    expect(await json('/auth/me?include=[name,email,password]')).toEqual({
      name: 'Ada Lovelace',
      email: 'ada@example.com',
    });
    expect(await json('/users/1?include=[email,_revision,photo[path]]')).toEqual({
      photo: { path: 'https://files.example.com/a.png?signature=abc' },
    });
    const include = code.startsWith('@') ? '[id]' : '[items[id],hasNextPage]';
    expect(await json(`/users?page=3&include=${include}`)).toEqual({
      items: [{ id: 3 }, { id: 4 }],
      hasNextPage: true,
    });
    const earlier = await get('/users?include=[items[id]]');
    expect(earlier.headers['popcorn-ignored']).toBe(code.startsWith('@') ? 'items' : undefined);
  });
});
