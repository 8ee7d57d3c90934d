import { popcorn } from '@popcorn/express';
import express from 'express';
import partialResponse from 'express-partial-response';
import { expect, test } from 'vitest';
import { serve } from './serve.ts';

const feed = {
  kind: 'feed',
  updated: new Date(0),
  items: [
    { id: 1, title: 'One', author: { name: 'Ada', url: null }, tags: ['x'] },
    { id: 2, title: 'Two', author: null, tags: [] },
  ],
  stock: { north: { qty: 1, bin: 'A' }, south: { qty: 0, bin: 'B' }, total: 1 },
};

const appWith = (middleware) =>
  express()
    .use(middleware)
    .get('/feed', (_, res) => res.json(feed))
    .get('/items', (_, res) => res.send(feed.items))
    .get('/created', (_, res) => res.status(201).json(feed))
    .get('/missing', (_, res) => res.status(404).json({ error: 'No such feed' }))
    .get('/text', (_, res) => res.send('kind,items'));

const before = await serve(appWith(partialResponse()));
const after = await serve(appWith(popcorn({ mask: 'fields', envelope: false })));

async function answer({ origin }, path) {
  const response = await fetch(origin + path);
  return [response.status, response.headers.get('content-type'), await response.text()];
}

test.each([
  '',
  'kind',
  'updated,kind',
  'items/title',
  'items(title,author/name),kind',
  'id,author(url)',
  'stock/*/qty',
  'items/*/name',
  '*',
  'items/tags/x',
  'items/id,items/title',
  'nothing/here',
])('fields=%s is answered to the byte as express-partial-response does', async (mask) => {
  for (const route of ['/feed', '/items', '/created', '/missing', '/text']) {
    const path = `${route}?fields=${encodeURIComponent(mask)}`;
    expect(await answer(after, path), path).toEqual(await answer(before, path));
  }
});

test('a malformed mask is refused, with its position', async () => {
  const [status, , body] = await answer(after, '/feed?fields=items(id');
  expect([status, JSON.parse(body).position]).toEqual([400, 8]);
});
