import { endpoint, field, model } from '@popcorn/core';
import { csv, ndjson } from '@popcorn/core/formats';
import { jsonApi } from '@popcorn/core/jsonapi';
import { popcorn } from '@popcorn/express';
import express from 'express';
import { middleware } from 'express-openapi-validator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { contractOf, expectValid, info } from '../test/contract.js';
import { openApi } from './index.js';

const Reply = model(
  'Reply',
  {
    id: field.number(),
    text: field.string(),
    votes: field.number(),
    cost: field.string({ decimal: true }),
    views: field.bigint(),
    at: field.date(),
  },
  { id: 'id' },
);
const Topic = model(
  'Topic',
  {
    id: field.number(),
    title: field.string(),
    replies: field.many(() => Reply, { limit: 1, searchable: ['text'], filterable: ['votes'] }),
    votes: field.sum('replies.votes'),
    cost: field.sum('replies.cost'),
    views: field.sum('replies.views'),
    mean: field.avg('replies.votes'),
    meanCost: field.avg('replies.cost'),
    first: field.min('replies.text'),
    latest: field.max('replies.at'),
    repliesNext: field.cursor('replies'),
  },
  { id: 'id' },
);
const reply = (id) => ({ id, text: 'Yes', votes: id, cost: '1.50', views: 2n, at: new Date(0) });
const topics = [
  { id: 1, title: 'One', replies: [reply(1), reply(2)] },
  { id: 2, title: 'Two', replies: [] },
];

const list = { limit: 1, maxLimit: 5, sortable: ['title'], filterable: ['title'], searchable: ['title'] };
const read = (query) => ({ limit: query.get('size'), total: true });
const DIALECTS = { popcorn: 'popcorn', rest: 'rest', sideload: 'sideload', jsonapi: jsonApi() };

const operationOf = (options, body?) => openApi().operation(endpoint(Topic, options), body);
const namesOf = (options, body?) =>
  operationOf({ relations: [], ...options }, body)
    .parameters.map(({ name }) => name)
    .filter((name) => !/\$|include|fields/i.test(name));

test('a list has its parameters, as its dialect spells them', () => {
  const others = ['sort', 'search', 'filter', 'filter[title]', 'total'];
  expect(namesOf({ list })).toEqual(['limit', 'offset', 'after', ...others]);
  expect(namesOf({ list, dialect: jsonApi() })).toEqual([
    'page[size]',
    'page[offset]',
    'page[after]',
    ...others,
    'page',
  ]);
  expect(namesOf({ list: {} })).toEqual(['limit', 'offset', 'after', 'total']);
});

test('it has none with a spelling of its own, or where one row is answered', () => {
  expect(namesOf({ list: { ...list, read } })).toEqual([]);
  expect(namesOf({ list }, { list: false })).toEqual([]);
  expect(operationOf({ list }, { list: false }).responses[200]).toEqual(
    operationOf({}, { list: false }).responses[200],
  );
});

test('a relation has a search and a cursor, under its own name alone', () => {
  expect(namesOf({ relations: undefined })).toEqual([
    'limit:replies',
    'offset:replies',
    'after:replies',
    'search:replies',
    'filter:replies',
    'filter:replies[votes]',
  ]);
});

test('the headers of a page are listed where they are sent', () => {
  const headersOf = (paging) => Object.keys(operationOf({ list: { paging } }).responses[200].headers);
  expect(headersOf('headers')).toEqual([...headersOf('body'), 'Link', 'X-Total-Count']);
});

test('formats are listed for a read of the list, in any spelling', () => {
  const formats = [csv(), ndjson()];
  const typesOf = (body) => Object.keys(Object.values(operationOf({ list: { formats } }, body).responses)[0].content);
  expect(typesOf({})).toEqual(['application/json', 'text/csv', 'application/x-ndjson']);
  for (const body of [{ list: false }, { status: 201 }, { requestBody: { content: {} } }]) {
    expect(typesOf(body)).toEqual(['application/json']);
    expect(namesOf({ list: { formats } }, body)).not.toContain('format');
  }
  expect(namesOf({ list: { formats, read } })).toEqual(['format']);
});

describe.each(['3.0', '3.1'])('OpenAPI %s', (version) => {
  const LISTS = { 'in the body': list, 'in headers': { ...list, paging: 'headers' }, 'with read': { ...list, read } };
  const cases = Object.keys(DIALECTS).flatMap((dialect) => Object.keys(LISTS).map((kind) => [dialect, kind]));

  test.each(cases)('describes the pages of %s, %s', async (dialect, kind) => {
    const options = { dialect: DIALECTS[dialect], list: LISTS[kind] };
    const api = openApi({ version });
    const own = options.list.read ? [{ name: 'size', in: 'query', schema: { type: 'integer' } }] : [];
    const operation = api.operation(endpoint(Topic, options), { parameters: own });
    const document = api.document({ info, paths: { '/topics': { get: operation } } });
    await expectValid(document);

    const app = express().use(middleware({ apiSpec: structuredClone(document) }));
    app.get('/topics', popcorn(Topic, options), (_, response) => response.json(topics));
    const server = await new Promise((resolve) => {
      const listening = app.listen(0, '127.0.0.1', () => resolve(listening));
    });
    onTestFinished(() => server.close());

    const limit = options.list.read ? 'size' : dialect === 'jsonapi' ? 'page[size]' : 'limit';
    const replies = dialect === 'sideload' ? 'fields=all&fields:replies=all' : 'include=replies';
    const queries = ['', `${limit}=5&${replies}&search:replies=yes&after:replies=`];
    if (!options.list.read)
      queries.push('total=true&sort=-title&search=o&filter[title][contains]=', 'filter[title]=None');
    const faultOf = contractOf(document, operation);
    for (const query of queries) {
      const response = await fetch(`http://127.0.0.1:${server.address().port}/topics?${query}`);
      const text = await response.text();
      expect(response.status, `${query} ${text}`).toBe(200);
      expect(faultOf(200, response.headers.get('content-type'), JSON.parse(text)), `${query} ${text}`).toBeNull();
    }
  });

  test('a page is nothing but a page', () => {
    const api = openApi({ version });
    const operation = api.operation(endpoint(Topic, { list, envelope: false }));
    const faultOf = contractOf(api.document({ info, paths: {} }), operation);
    const isTaken = (body) => faultOf(200, 'application/json', body) === null;
    expect([{ items: [], next: null }, { items: [] }, [], null].map(isTaken)).toEqual([true, false, false, false]);
  });
});
