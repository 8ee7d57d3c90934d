import { once } from 'node:events';
import { endpoint, errorResponse, field, model, PopcornError } from '@popcorn/core';
import { popcorn, popcornErrors } from '@popcorn/express';
import express from 'express';
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Attachment, attachments, Medium, media, Post, posts } from '../test/blog.js';
import { contractOf, expectValid, info } from '../test/contract.js';
import { Order, orders } from '../test/shop.js';
import { openApi } from './index.js';

const JSON_TYPE = 'application/json';
const DIALECTS = ['popcorn', 'rest', 'sideload'];

function describeRoute(version, route, options) {
  const api = openApi({ version });
  const get = api.operation(route, options);
  const document = api.document({ info, paths: { '/orders': { get } } });
  return { document, get, check: contractOf(document, get) };
}

async function answer(route, query, payload, context) {
  try {
    const bytes = await route.render(route.select({ query }), payload, context);
    return [200, JSON_TYPE, JSON.parse(new TextDecoder().decode(bytes))];
  } catch (error) {
    if (!(error instanceof PopcornError)) throw error;
    const { status, contentType, body } = errorResponse(error, route.options);
    return [status, contentType, body];
  }
}

/** Requests that mostly follow the models, with wildcards, negations, hidden names and some broken text. */
function queries(dialect, root) {
  const fieldsOf = (of) => Object.values(of.members ?? [of]).flatMap(({ fields }) => Object.entries(fields));
  const relationsOf = (of) => fieldsOf(of).filter(([, { target }]) => target);
  const word = (of) => {
    const name = fc.constantFrom(...fieldsOf(of).map(([each]) => each), 'slogan');
    const wildcard = fc.constantFrom(...(dialect === 'sideload' ? ['all', 'basic'] : ['!all', '!default']));
    return fc.oneof(
      name,
      wildcard,
      name.map((each) => `-${each}`),
    );
  };
  const words = (of) => fc.array(word(of), { maxLength: 3 });
  const step = (of, depth, next) =>
    depth > 0 ? relationsOf(of).map(([name, { target }]) => next(name, target())) : [];
  const list = (of, depth) =>
    fc
      .array(fc.oneof(word(of), ...step(of, depth, (name, to) => list(to, depth - 1).map((below) => name + below))), {
        maxLength: 4,
      })
      .map((items) => `[${items}]`);
  const path = (of, depth) =>
    fc.oneof(
      words(of).map((last) => [[], last]),
      ...step(of, depth, (name, to) => path(to, depth - 1).map(([names, last]) => [[name, ...names], last])),
    );
  const paths = fc.array(path(root, 4), { maxLength: 4 });
  const good =
    dialect === 'sideload'
      ? paths.map((all) =>
          all.map(([names, last]) => `fields${names.length > 0 ? ':' : ''}${names.join('.')}=${last}`).join('&'),
        )
      : fc
          .oneof(
            list(root, 3),
            paths.map((all) => all.map(([names, [last = 'id']]) => [...names, last].join('.')).join()),
          )
          .map((text) => `include=${text}`);
  const broken = fc
    .constantFrom('[id', '1st', '%zz', 'id,'.repeat(1001))
    .map((text) => `${dialect === 'sideload' ? 'fields' : 'include'}=${text}`);
  return fc.oneof({ arbitrary: good, weight: 9 }, { arbitrary: broken, weight: 1 });
}

const page = { items: orders, total: 2 };
const envelope = { success: (result) => ({ ok: true, result }), error: ({ code }) => ({ ok: false, why: code }) };
const envelopeSchemas = {
  success: (result) => ({
    type: 'object',
    required: ['ok', 'result'],
    properties: { ok: { type: 'boolean' }, result },
  }),
  error: { type: 'object', required: ['ok', 'why'], properties: { ok: { type: 'boolean' }, why: { type: 'string' } } },
};
const ROUTES = [
  ['a list', Order, {}, { list: true }, [orders, []]],
  ['one row', Order, { unknownFields: 'reject' }, { list: false }, orders],
  ['a list or null', Order, {}, { list: true, nullable: true }, [orders, null]],
  [
    'rows of any form',
    Order,
    { defaults: '[secretToken,favourite[similar]]' },
    {},
    [orders, orders[0], null, undefined],
  ],
  ['no envelope', Order, { envelope: false }, { list: false, nullable: true }, [orders[0], null]],
  ['an envelope of its own', Order, { envelope }, { list: true, envelope: envelopeSchemas }, [orders]],
  ['an envelope that is not described', Order, { envelope }, {}, [orders]],
  ['a wrapper', Order, { at: 'items' }, { list: true, wrapper: { total: { type: 'integer' } } }, [page]],
  ['a deep wrapper', Order, { at: 'page.items' }, {}, [{ page, next: null }, { page: { items: null } }, null]],
  // The same model under different scopes, one of which lacks its `always` relation.
  [
    'some relations',
    Order,
    { relations: ['items.product.size', 'favourite.merchant', 'items.order'] },
    { list: true },
    [orders],
  ],
  ['no relations', Order, { relations: [] }, { list: true }, [orders]],
  ['unions and counts', Post, {}, { list: true }, [posts]],
  ['a union of rows', Attachment, { relations: ['post.lead', 'post.cover'] }, {}, [attachments, attachments[1]]],
  ['a union by "type"', Medium, {}, { list: true }, [media]],
  ['no model', undefined, {}, {}, [[{ id: 1, items: [] }], { id: 1 }, 'text', null]],
];

describe.each(['3.1', '3.0'])('OpenAPI %s', (version) => {
  describe.each(DIALECTS)('%s', (dialect) => {
    test.each(ROUTES)(
      'describes every answer of a route with %s',
      { timeout: 120_000 },
      async (_, of, options, body, payloads) => {
        const route = endpoint(of, { ...options, dialect });
        const { document, check } = describeRoute(version, route, body);
        await expectValid(document);
        expect(JSON.stringify(document)).not.toMatch(/secret/i);

        const statuses = new Set();
        const property = fc.asyncProperty(
          queries(dialect, of ?? Order),
          fc.constantFrom(...payloads),
          fc.boolean(),
          async (query, payload, isStaff) => {
            const response = await answer(route, query, payload, { isStaff });
            statuses.add(response[0]);
            expect(check(...response)).toBeNull();
          },
        );
        await fc.assert(property, { seed: 5, numRuns: 150 });
        expect(statuses).toEqual(new Set([200, 400]));
      },
    );

    test('describes what an Express route sends, errors and headers too', { timeout: 60_000 }, async () => {
      const app = express();
      app.post('/orders', popcorn(Order, { dialect }), (request, response) => {
        if (request.query.fail) throw Object.assign(new Error('No.'), { status: Number(request.query.fail) });
        response.status(201).json(orders[0]);
      });
      app.use(popcornErrors({ dialect, expose: true, log: () => {} }));
      const server = app.listen(0, '127.0.0.1');
      onTestFinished(() => server.close());
      await once(server, 'listening');
      const options = { list: false, status: 201, errors: [404, 500] };
      const { check, get } = describeRoute(version, endpoint(Order, { dialect }), options);

      const name = dialect === 'sideload' ? 'fields' : 'include';
      for (const [query, status] of [
        [`${name}=customer,nope`, 201],
        [`${name}=[`, 400],
        ['fail=400', 400],
        ['fail=404', 404],
        ['fail=500', 500],
      ]) {
        const response = await fetch(`http://127.0.0.1:${server.address().port}/orders?${query}`, { method: 'POST' });
        expect(response.status).toBe(status);
        expect(check(status, response.headers.get('content-type'), await response.json())).toBeNull();
        if (status !== 201) continue;
        expect(Object.keys(get.responses[201].headers)).toEqual(
          ['Popcorn-Ignored', 'Vary'].filter((header) => response.headers.has(header)),
        );
      }
    });
  });

  test.each([
    [{}, "data/Data must have required property 'id'"],
    [{ id: 1, secretToken: 'x' }, 'data/Data must NOT have additional properties'],
    [{ id: null }, 'data/Data/id must be number'],
    [{ id: 1, status: 'lost' }, 'data/Data/status must be equal to one of the allowed values'],
    [{ id: 1, placedAt: 'soon' }, 'data/Data/placedAt must match format "date-time"'],
    [{ id: 1, items: null }, 'data/Data/items must be array'],
    [[{ id: 1 }], 'data/Data must be object'],
  ])('rejects the row %j', (Data, message) => {
    const { check } = describeRoute(version, endpoint(Order), { list: false });
    expect(check(200, JSON_TYPE, { Success: true, Data })).toBe(message);
  });

  test('takes the circular marker, exactly, and only where data can be cyclic', async () => {
    const route = endpoint(Order, { envelope: false });
    const { check } = describeRoute(version, route, { list: false });
    const [, , body] = await answer(route, 'include=[items[order]]', orders[0]);
    expect(body.items[0].order).toEqual({ $ref: 'circular' });
    expect(check(200, JSON_TYPE, body)).toBeNull();
    for (const wrong of [
      { favourite: { $ref: 'other' } },
      { favourite: { $ref: 'circular', sku: 'A' } },
      { customer: { $ref: 'circular' } },
    ]) {
      expect(check(200, JSON_TYPE, { id: 1, ...wrong })).not.toBeNull();
    }
  });

  test('takes the marker where two open models read one object', async () => {
    const Inner = model('Inner', { id: field.number({ include: 'always' }) }, { open: true });
    const route = endpoint(model('Outer', { self: field.one(() => Inner, { compute: (row) => row }) }, { open: true }));
    const response = await answer(route, '', { id: 1 });
    expect(response[2].Data.self).toEqual({ $ref: 'circular' });
    expect(describeRoute(version, route, {}).check(...response)).toBeNull();
  });

  test('lets a loose relation hold one object, a list, a map or null', async () => {
    const Part = model('Part', { id: field.number({ include: 'always' }) });
    const route = endpoint(model('Box', { part: field.one(() => Part, { loose: true }) }));
    const { check, document } = describeRoute(version, route, { list: false });
    await expectValid(document);
    for (const part of [{ id: 1 }, [{ id: 1 }], { a: { id: 1 } }, null]) {
      expect(check(200, JSON_TYPE, { Success: true, Data: { part } })).toBeNull();
    }
    expect(check(200, JSON_TYPE, { Success: true, Data: { part: [{}] } })).not.toBeNull();
  });
});
