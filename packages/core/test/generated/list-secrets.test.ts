import { expect } from 'vitest';
import { endpoint, field, model } from '../../src/index.js';
import { property } from './check.js';
import { SECRET } from './world.js';

const SORTS = ['votes', 'title', 'author.name', 'noteCount', 'stars', 'best'];
const FILTERS = [
  ...['[votes][gte]=1', '[title][contains]=A', '[author.name][notIn]=a', '[notes.stars][lt]=2', '[noteCount]=0'],
  ...['[secret][gt]=1', '[author.secret]=1', '[drafts.stars]=1', '[draftStars][gt]=0'],
];
const INCLUDE = 'include=[id,notes[id],notesNext,noteCount,stars,best,draftStars,draftsNext]';

function randomPosts(dice) {
  const [text, number] = [() => dice.pick(['a', 'B', 'ab', null]), () => dice.pick([0, 1, 2, null])];
  return Array.from({ length: 2 + dice.upTo(5) }, (_, id) => ({
    id,
    title: text(),
    votes: number(),
    author: dice.oneIn(4) ? null : { id, name: text() },
    notes: dice.some(4, (at) => ({ id: at, stars: number() })),
  }));
}

/** `salt` changes every hidden value, and the length of the denied list. */
function withSecrets(posts, salt) {
  const hide = (row) => row && { ...row, secret: `${SECRET}${(row.id * salt) % 5}` };
  return posts.map((post) => ({
    ...hide(post),
    author: hide(post.author),
    notes: post.notes.map(hide),
    drafts: Array.from({ length: salt }, (_, id) => ({ id, stars: salt })),
  }));
}

const modelOf = (name, fields) =>
  model(name, { id: field.number(), secret: field.string({ include: 'never' }), ...fields }, { id: 'id' });
const Note = modelOf('Note', { stars: field.number() });
const Author = modelOf('Author', { name: field.string() });
const Post = modelOf('Post', {
  title: field.string(),
  votes: field.number(),
  author: field.one(() => Author),
  notes: field.many(() => Note, { limit: 2, sort: '-stars' }),
  drafts: field.many(() => Note, { limit: 2, allow: () => false }),
  noteCount: field.count('notes'),
  stars: field.sum('notes.stars'),
  best: field.max('notes.stars'),
  notesNext: field.cursor('notes'),
  draftStars: field.sum('drafts.stars'),
  draftsNext: field.cursor('drafts'),
});
const list = { sortable: SORTS, filterable: [...SORTS, 'notes.stars'], searchable: ['title', 'author.name'] };
const route = endpoint(Post, { envelope: false, list });

async function ask(query, rows) {
  try {
    return { status: 200, ...(await route.renderValue(route.select({ query }), rows)) };
  } catch ({ status, message }) {
    return { status, message };
  }
}

function randomQuery(dice) {
  const filters = dice.some(2, (at) => `filter${dice.pick(['', '[$not]', `[$or][${at}]`])}${dice.pick(FILTERS)}`);
  const sort = dice.shuffle(SORTS).slice(0, 1 + dice.upTo(1));
  return [
    `${INCLUDE}&total=true&limit=${1 + dice.upTo(1)}`,
    `sort=${sort.map((name) => dice.pick(['', '-']) + name)}`,
    ...filters,
    ...(dice.oneIn(5) ? [`search=${dice.pick(['a', SECRET])}`] : []),
  ].join('&');
}

property(
  'no page, total, aggregate or cursor changes with hidden data',
  ['200', '400', 'next'],
  async (dice, tally) => {
    const [posts, query] = [randomPosts(dice), randomQuery(dice)];
    for (let after = ''; typeof after === 'string'; ) {
      const [one, other] = await Promise.all(
        [1, 3].map((salt) => ask(`${query}&after=${after}`, withSecrets(posts, salt))),
      );
      expect(one, query).toEqual(other);
      expect([200, 400], one.message).toContain(one.status);
      tally(after ? 'next' : one.status);
      after = one.next;
    }
  },
);

property('a cursor that was altered is a 400 or an ordinary page', ['200', '400'], async (dice, tally) => {
  const rows = withSecrets(randomPosts(dice), 1);
  const query = `${INCLUDE}&limit=1&sort=${dice.pick(SORTS)}`;
  const parts = JSON.parse(Buffer.from((await ask(query, rows)).next, 'base64url').toString());
  const value = dice.pick([null, true, 0, 1, -1.5, '', '1', 'x', 'NaN', '1e999', '\ud800', [], {}]);
  const after = Buffer.from(JSON.stringify(parts.with(dice.upTo(parts.length - 1), value))).toString('base64url');
  const answer = await ask(`${query}&after=${after}`, rows);
  expect([200, 400], answer.message).toContain(answer.status);
  expect(JSON.stringify(answer)).not.toContain(SECRET);
  tally(answer.status);
});
