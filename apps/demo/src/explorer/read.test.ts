import { expect, test } from 'vitest';
import { Order } from '../shop/models.js';
import { read } from './read.js';
import { routeOf } from './ticks.js';

// What is marked stands between « and ».
test.for([
  ['popcorn', '[id,items[qty]« »', false],
  ['popcorn', '[id,«!wat»,status]', false],
  ['popcorn', '[id,«items.qty»]', false],
  ['popcorn', '[customer[name],items[«name»]]', true],
  ['popcorn', '[id,«cardToken»]', true],
  ['rest', 'customer,items«[»qty]', false],
  ['sideload', 'fields=notes&fields:items=qty,«!wat»', false],
  ['sideload', 'fields=notes&fields:items.«.»product=name', false],
  ['sideload', 'fields=notes&fields:customer=«nome»', true],
  ['sideload', 'fields=notes&«status»', true],
])('%s: %s', ([dialect, marked, isServed]) => {
  const { ticks, problem } = read(routeOf(Order, dialect), marked.replace(/[«»]/g, '').trimEnd());
  expect(problem.span).toEqual([marked.indexOf('«'), marked.indexOf('»') - 1]);
  expect(ticks !== undefined).toBe(isServed);
});
