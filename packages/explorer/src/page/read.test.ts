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
  ['rest', 'author,comments«[»votes]', false],
  ['sideload', 'fields=body&fields:comments=votes,«!wat»', false],
  ['sideload', 'fields=body&fields:comments.«.»author=name', false],
  ['sideload', 'fields=body&fields:author=«nome»', true],
  ['sideload', 'fields=body&«title»', true],
  ['jsonapi', 'fields[post]=body&include=«athor»', false],
  ['jsonapi', 'include=author&fields[people]=«nome»', true],
])('%s: %s', ([dialect, marked, isServed]) => {
  const { ticks, problem } = read(
    pageRoute(Post, { dialect: DIALECTS[dialect] }),
    marked.replace(/[«»]/g, '').trimEnd(),
  );
  expect(problem.span).toEqual([marked.indexOf('«'), marked.indexOf('»') - 1]);
  expect(ticks !== undefined).toBe(isServed);
});
