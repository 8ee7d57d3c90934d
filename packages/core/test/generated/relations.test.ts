import { expect } from 'vitest';
import { answer, writersOf } from './answer.js';
import { expectedPosts, postsIn, randomAsk, randomBlog, serve, spellAsk } from './blog.js';
import { property } from './check.js';
import { SECRET } from './world.js';

const about = (blog, ...queries) => [JSON.stringify(blog), ...queries.map(decodeURIComponent)].join('\n');
const ask = ({ route, rows }, query) => answer(route, rows, query);

property(
  'unions, counts, needs and arguments give what the oracle does, in every writer',
  ['popcorn', 'rest', 'sideload', 'row', 'loader', 'tuple', 'applying'],
  async (dice, tally) => {
    const blog = randomBlog(dice);
    const servers = writersOf(blog).map((options) => serve(blog, 1, options));
    for (let round = 0; round < 3; round++) {
      const asked = randomAsk(dice, blog);
      const query = spellAsk(blog, asked);
      const [{ body }, ...others] = await Promise.all(servers.map((server) => ask(server, query)));
      expect(
        others.map((other) => other.body),
        about(blog, query),
      ).toEqual([body, body]);
      expect(postsIn(body), about(blog, query)).toEqual(expectedPosts(blog, asked));
    }
    tally(blog.dialect);
    tally(blog.via.comments);
  },
);

property(
  'no hidden value shows through a union, a count, a need, an order or a filter',
  ['200', '400'],
  async (dice, tally) => {
    const blog = randomBlog(dice);
    const options = dice.pick(writersOf(blog));
    const [one, other] = [1, 3].map((salt) => serve(blog, salt, options));
    const probes = [
      'sort:files=gps',
      'filter:drafts[ip][gt]=S',
      'sort:drafts=-undeclared',
      'limit:bans=1',
      'filter:drafts[votes]=3',
    ];
    for (let round = 0; round < 3; round++) {
      const query = spellAsk(blog, randomAsk(dice, blog)) + (dice.oneIn(3) ? `&${dice.pick(probes)}` : '');
      const answered = await ask(one, query);
      expect(JSON.stringify(answered), about(blog, query)).not.toContain(SECRET);
      expect(await ask(other, query), about(blog, query)).toEqual(answered);
      tally(answered.status);
    }
  },
);

property(
  'with arguments and unions, equal keys mean equal bodies',
  ['other request, same key'],
  async (dice, tally) => {
    const blog = randomBlog(dice);
    const server = serve(blog, 1);
    const byKey = new Map();
    const first = randomAsk(dice, blog);
    for (let round = 0; round < 8; round++) {
      // Requests that differ in one argument are the ones that a key could confuse.
      const { lists } = randomAsk(dice, blog);
      const part = dice.pick(['fields', 'filter', 'sort', 'limit', 'offset']);
      const varied = first.lists.map((list) => ({
        ...list,
        [part]: lists.find(({ name }) => name === list.name)?.[part] ?? list[part],
      }));
      const query = spellAsk(blog, { ...first, lists: varied }, dice.shuffle);
      const { key, body } = await ask(server, query);
      expect(key).toBe((await ask(server, spellAsk(blog, { ...first, lists: varied }))).key);
      const earlier = byKey.get(key) ?? { query, body };
      expect(body, about(blog, earlier.query, query)).toBe(earlier.body);
      if (earlier.query !== query) tally('other request, same key');
      byKey.set(key, earlier);
    }
  },
);
