import { expect, test } from 'vitest';
import { DIALECTS, Post, pageRoute } from '../../test/blog.js';
import { read } from './read.js';

// What is marked stands between « and ».
test.for([
  ['popcorn', '[id,comments[votes]« »', false],
  ['popcorn', '[id,«!wat»,title]', false],
  ['popcorn', '[id,«comments.votes»]', false],
  ['popcorn', '[author[name],comments[«name»]]', true],
  ['popcorn', '[id,«draftNotes»]', true],
  ['popcorn', '[author[name],«name»]', true],
  ['popcorn', '[«titel»,«athor»[name],comments[-«vots»],comments[«titel»]]', true],
  ['rest', 'author.name,«name»,-comments.«vots»,«athor».name', true],
  ['sideload', 'fields:author=name,«nome»&fields=«name»&fields:comments.«athor»=name', true],
  ['jsonapi', 'include=«athor»,comments.«athor»', false],
  ['jsonapi', 'fields[«peeple»]=name&fields[people]=name&fields[post]=«name»', true],
  ['rest', 'author,comments«[»votes]', false],
  ['sideload', 'fields=body&fields:comments=votes,«!wat»', false],
  ['sideload', 'fields=body&fields:comments.«.»author=name', false],
  ['sideload', 'fields=body&fields:author=«nome»', true],
  ['sideload', 'fields=body&«title»', true],
  ['jsonapi', 'fields[post]=body&include=«athor»', false],
  ['jsonapi', 'include=author&fields[people]=«nome»', true],
])('%s: %s', ([dialect, marked, isServed]) => {
  const { ticks, problems } = read(
    pageRoute(Post, { dialect: DIALECTS[dialect] }),
    marked.replace(/[«»]/g, '').trimEnd(),
  );
  const spans = [...marked.matchAll(/«(.*?)»/g)].map(({ 1: word, index }, n) => [
    index - 2 * n,
    index - 2 * n + word.length,
  ]);
  expect(problems.map(({ span }) => span)).toEqual(spans);
  expect(ticks !== undefined).toBe(isServed);
});

test('a route that refuses unknown names has each of them marked', () => {
  expect(read(pageRoute(Post, { unknownFields: 'reject' }), '[titel,author[nome]]')).toEqual({
    problems: [
      { path: 'titel', span: [1, 6], message: 'Unknown field "titel". Did you mean "title"?' },
      { path: 'author.nome', span: [14, 18], message: 'Unknown field "author.nome". Did you mean "name"?' },
    ],
  });
});
