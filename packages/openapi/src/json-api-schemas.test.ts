import { endpoint, errorResponse, field, model } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Attachment, attachments, Medium, media, Post, posts } from '../test/blog.js';
import { contractOf, expectValid, info } from '../test/contract.js';
import { openApi } from './index.js';

const dialect = jsonApi({ types: { Post: 'posts' } });
const Person = model('Person', { _id: field.bigint(), name: field.string() }, { id: '_id', open: true });
const page = { items: posts, total: 2, links: { next: '/posts?page=2' } };
const paths = ['comments', 'comments.replies', 'attachments', 'attachments.post', 'lead', 'cover.post', 'post.lead'];
const queries = fc
  .tuple(
    fc.subarray(paths, { maxLength: 2 }).map((some) => `include=${some}`),
    fc.subarray(['title', 'comments', 'commentCount', 'lead', 'blocks']).map((some) => `fields[posts]=${some}`),
    fc.subarray(['width', 'kind', 'post', 'secretExif']).map((some) => `fields[photo]=${some}`),
  )
  .chain((parts) => fc.subarray(parts).map((some) => some.join('&')));

async function answer(route, request, payload) {
  try {
    return [200, route.contentType, await route.renderValue(route.select(request), payload)];
  } catch (error) {
    const { status, contentType, body } = errorResponse(error, route.options);
    return [status, contentType, body];
  }
}

function describeRoute(version, route, options) {
  const api = openApi({ version });
  const get = api.operation(route, options);
  const document = api.document({ info, paths: { '/posts': { get } } });
  return { document, check: contractOf(document, get) };
}

describe.each(['3.1', '3.0'])('OpenAPI %s', (version) => {
  test.each([
    ['rows of any form', Post, {}, {}, [posts, posts[0], null]],
    [
      'a wrapper',
      Post,
      { at: 'items', relations: ['lead', 'cover.post'] },
      { list: true, wrapper: { total: { type: 'integer' } } },
      [page],
    ],
    ['a union of rows', Attachment, { envelope: false }, { list: true }, [attachments]],
    ['a union by "type"', Medium, {}, { list: false }, media],
    ['an open model', Person, {}, { list: false }, [{ _id: 1n, name: 'Ada', other: 1 }]],
  ])('describes every answer of a route with %s', async (_, of, options, body, payloads) => {
    const route = endpoint(of, { ...options, dialect });
    const { document, check } = describeRoute(version, route, body);
    await expectValid(document);
    expect(JSON.stringify(document)).not.toMatch(/secret/i);

    const statuses = new Set();
    const accepts = fc.constantFrom('*/*', '*/*', '*/*', 'application/vnd.api+json; charset=utf-8');
    const property = fc.asyncProperty(
      queries,
      accepts,
      fc.constantFrom(...payloads),
      async (query, accept, payload) => {
        const response = await answer(route, { query, headers: (name) => ({ accept })[name] }, payload);
        statuses.add(response[0]);
        expect(check(...response)).toBeNull();
      },
    );
    await fc.assert(property, { seed: 14, numRuns: 100 });
    expect(statuses).toEqual(new Set([200, 400, 406]));
  });

  test.each([
    [{ type: 'post', id: '1' }, 'data/data/type must be equal to one of the allowed values'],
    [{ type: 'posts', id: 1 }, 'data/data/id must be string'],
    [{ type: 'posts', id: '1', attributes: { cover: {} } }, 'data/data/attributes must NOT have additional properties'],
    [
      { type: 'posts', id: '1', relationships: { comments: { data: null } } },
      'data/data/relationships/comments/data must be array',
    ],
  ])('rejects the resource %j', (data, message) => {
    const { check } = describeRoute(version, endpoint(Post, { dialect }), { list: false });
    expect(check(200, 'application/vnd.api+json', { data })).toBe(message);
  });
});

test('routes that give a model different types do not share its components', () => {
  const api = openApi();
  for (const types of [{}, { Person: 'people' }, {}]) api.operation(endpoint(Person, { dialect: jsonApi({ types }) }));
  const { PopcornJsonApiErrors, ...resources } = api.schemas();
  expect(Object.values(resources).map(({ properties }) => properties.type.enum)).toEqual([['person'], ['people']]);
});
