import { endpoint, field, model } from '@popcorn/core';
import { cast, col, fn, literal } from 'sequelize';
import { expect, test, vi } from 'vitest';
import { leftOutBy, nested, sideloaded } from '../answers.js';
import { findPosts, Post } from './sequelize.js';
import { Posts, sequelize, Users } from './sequelize-tables.js';

test('the recipe counts and loads only what is selected', async () => {
  const route = endpoint(Post, { envelope: false });
  const queries = vi.spyOn(sequelize, 'query');
  const answer = async (include) => {
    queries.mockClear();
    const selection = route.select({ query: `include=${include}` });
    return route.renderValue(selection, await findPosts(selection));
  };
  expect(await answer('[votes,author[name]]')).toEqual([
    { votes: 2, author: { name: 'Ann' } },
    { votes: 0, author: { name: 'Ann' } },
    { votes: 1, author: { name: 'Bo' } },
  ]);
  expect(queries).toHaveBeenCalledTimes(2);
  expect(await answer('[title]')).toHaveLength(3);
  expect(queries.mock.calls.map(([sql]) => sql)).toEqual([expect.not.stringContaining('count')]);
});

test('an aggregate over a join, and an alias of a column', async () => {
  const rows = await Posts.findAll({
    attributes: [
      ['title', 'heading'],
      [cast(fn('count', col('ballots.id')), 'int'), 'votes'],
    ],
    include: { association: 'ballots', attributes: [] },
    group: ['post.id'],
    order: ['id'],
  });
  const Tally = model('Tally', { title: field.string({ from: 'heading' }), votes: field.number() });
  expect(await nested(Tally, rows, '[*]')).toEqual([
    { title: 'First', votes: 2 },
    { title: 'Second', votes: 0 },
    { title: 'Third', votes: 1 },
  ]);
});

test('an alias on an included association, which a client can sort and filter by', async () => {
  const Entry = model('Entry', { id: field.number(), letters: field.number() }, { id: 'id' });
  const Author = model('Author', {
    posts: field.many(() => Entry, { sort: '-letters', filterable: ['letters'] }),
  });
  const ann = await Users.findByPk(1, {
    include: { model: Posts, attributes: { include: [[literal('length(title)'), 'letters']] } },
  });
  expect(await nested(Author, ann, '[posts[letters]]')).toEqual({ posts: [{ letters: 6 }, { letters: 5 }] });
  const { included } = await sideloaded(Author, ann, 'fields:posts=letters&filter:posts[letters][lt]=6');
  expect(included).toEqual({ Entry: [{ type: 'Entry', id: 5, letters: 5 }] });
});

test('a column that a scope leaves out stays out', async () => {
  const Account = model('Account', { name: field.string(), password: field.string() });
  const ask = async () => expect(await nested(Account, await Users.findByPk(1), '[*]')).toEqual({ name: 'Ann' });
  expect(await leftOutBy(ask)).toEqual(['Account.password']);
});

test('what the query did not fetch is told once, unless it is optional or the row was never queried', async () => {
  const Narrow = model('Narrow', {
    title: field.string(),
    authorId: field.number({ optional: true }),
    ballots: field.many(() => model('Ballot', { id: field.number() })),
    extra: field.string(),
  });
  expect(await leftOutBy(() => nested(Narrow, Posts.build({}), '[*]'))).toEqual([]);
  const rows = await Posts.findAll({ attributes: ['id'] });
  expect(await leftOutBy(() => nested(Narrow, rows, '[*]'))).toEqual(['Narrow.title', 'Narrow.ballots']);
});
