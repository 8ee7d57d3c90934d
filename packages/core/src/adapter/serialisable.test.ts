import { expect, test } from 'vitest';
import { createMount } from './index.js';

const framework = { url: (url) => url, header: () => undefined, signal: () => new AbortController().signal };
const open = (include) => createMount(framework, [{ envelope: false }]).open(`/?include=${include}`);

test('a replacer still decides by classes and by what is not selected', () => {
  class Secret {
    code = 7n;
  }
  const user = { name: 'Ada', token: new Secret(), team: { isPrivate: true } };
  user.team.owner = user;
  function replacer(key, value) {
    return value instanceof Secret || (key === 'name' && this.team.isPrivate) ? undefined : value;
  }
  const write = (value) => JSON.stringify([{ views: value.views }, value.user], replacer);
  expect(open('[views,user[name,token]]').serialise({ views: 5n, user }, write)).toBe('[{"views":"5"},{}]');
});

test('a dense graph that is not selected costs nothing', () => {
  const users = Array.from({ length: 200 }, (_, id) => ({ id }));
  for (const user of users) user.friends = users;
  expect(open('[id]').serialise(users[0], JSON.stringify)).toBe('{"id":0}');
});
