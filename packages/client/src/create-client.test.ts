import { describe, expect, test, vi } from 'vitest';
import { createClient, ResponseError } from './index.js';

function answering(body, status = 200, options = {}) {
  const fetch = vi.fn(async (_url, _init) => new Response(body, { status }));
  return { fetch, route: createClient({ ...options, fetch }).route('/') };
}

describe('a request', () => {
  const DONE = '{"Success":true,"Data":null}';

  test("lays its own headers over the client's, which are asked for each time", async () => {
    let calls = 0;
    const headers = async () => ({ Authorization: `Bearer ${++calls}`, 'X-Shop': 'a' });
    const { fetch, route } = answering(DONE, 200, { headers });
    const { signal } = new AbortController();
    await route.get();
    await route.put({ n: 1 }, undefined, {
      headers: { 'x-shop': 'b' },
      signal,
      credentials: 'include',
      query: { a: 1 },
    });
    const [url, init] = fetch.mock.calls[1];
    expect([url, { ...init, headers: Object.fromEntries(init.headers) }]).toEqual([
      '/?a=1',
      {
        method: 'PUT',
        body: '{"n":1}',
        signal,
        credentials: 'include',
        headers: {
          accept: 'application/json, application/problem+json',
          authorization: 'Bearer 2',
          'content-type': 'application/json',
          'x-shop': 'b',
        },
      },
    ]);
  });

  test.each([new FormData(), new URLSearchParams('a=1'), new Blob(['a']), new Uint8Array(1), undefined])(
    'leaves %s to fetch',
    async (body) => {
      const { fetch, route } = answering(DONE);
      await route.post(body);
      expect(fetch.mock.calls[0][1].body).toBe(body);
      expect(fetch.mock.calls[0][1].headers.has('Content-Type')).toBe(false);
    },
  );

  test('calls fetch as a plain function, as browsers insist', async () => {
    const { fetch, route } = answering(DONE);
    await route.get();
    expect(fetch.mock.contexts).toEqual([undefined]);
  });

  test('rejects, rather than throws, when its URL cannot be built', async () => {
    await expect(createClient().route('/:id').get()).rejects.toThrow('/:id: params.id is missing, empty, "." or "..".');
  });

  test("passes on fetch's own failure", async () => {
    const failure = new TypeError('fetch failed');
    await expect(
      createClient({ fetch: () => Promise.reject(failure) })
        .route('/')
        .get(),
    ).rejects.toBe(failure);
  });
});

describe('a response', () => {
  test('without a body gives undefined', async () => {
    expect(await answering(null, 204).route.delete()).toBeUndefined();
  });

  test.each([201, 409])('with status %i is shown to onResponse, which fetch does not get', async (status) => {
    const fetch = vi.fn(() => Response.json({ Data: 1 }, { status, headers: { Location: '/7' } }));
    const seen = [];
    const onResponse = ({ status, headers }) => seen.push(status, headers.get('Location'));
    await Promise.allSettled([createClient({ fetch }).route('/').post({}, undefined, { onResponse })]);
    expect(seen).toEqual([status, '/7']);
    expect(Object.keys(fetch.mock.calls[0][1])).toEqual(['method', 'headers', 'body']);
  });

  const mismatch = (key) => `The response has no "${key}". Do "dialect" and "envelope" match the server's?`;
  const own = { envelope: { error: (body) => ({ code: body.fault.kind, message: body.fault.text }) } };

  test.each([
    ['<html>', 200, {}, 'invalid_response', 'The response is not JSON.'],
    ['{"data":[]}', 200, {}, 'invalid_response', mismatch('Data')],
    ['null', 200, { dialect: 'rest' }, 'invalid_response', mismatch('data')],
    ['[]', 200, { dialect: 'sideload' }, 'invalid_response', mismatch('resource')],
    ['<html>', 502, own, 'http_error', 'The server answered 502.'],
    ['', 404, {}, 'http_error', 'The server answered 404.'],
    ['{"code":7,"message":["a"]}', 400, {}, 'http_error', 'The server answered 400.'],
    ['{"message":"Slow down"}', 429, own, 'http_error', 'Slow down'],
    ['{"fault":{"kind":"sold_out","text":"None left"}}', 409, own, 'sold_out', 'None left'],
  ])('of %s with status %i is a ResponseError', async (body, status, options, code, message) => {
    const error = await answering(body, status, options)
      .route.get()
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ResponseError);
    expect(error).toBeInstanceOf(Error);
    expect([error.name, error.status, error.code, error.message]).toEqual(['ResponseError', status, code, message]);
    expect(error.body).toEqual(/^[{[n]/.test(body) ? JSON.parse(body) : body);
  });
});

test('nothing else is a ResponseError', () => {
  expect([new Error(), null, undefined, 'text'].filter((value) => value instanceof ResponseError)).toEqual([]);
});

test('an unknown dialect is refused at once', () => {
  expect(() => createClient({ dialect: 'graphql' })).toThrow(
    new TypeError(`"dialect" must be one of 'popcorn', 'rest', 'sideload'.`),
  );
});
