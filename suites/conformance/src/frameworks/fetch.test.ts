import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { errorResponse } from '@popcorn/core';
import { popcorn, reply as replyOf, selectionOf } from '@popcorn/fetch';
import { conformance } from '../conformance.js';
import { listen } from '../serve.js';
import { mount } from './mount.js';

const send = {
  value({ value }, init) {
    if (!init.status && init.headers.length === 0) return value;
    // A query cannot be serialised.
    return value?.model && value.kind ? replyOf(value, init) : Response.json(value, init);
  },
  text: ({ text }, init) => new Response(text, init),
  stream: ({ stream }, init) => new Response(Readable.toWeb(stream), init),
  file: ({ path }, init) => new Response(Readable.toWeb(createReadStream(path)), init),
  redirect: ({ location }) => new Response(null, { status: 302, headers: { location } }),
  empty: (_reply, init) => new Response(null, init),
};

const headersOf = (request) => Object.fromEntries(request.headers);

conformance({
  name: 'fetch',
  skip: { 'a thrown error has the Vary of its route': 'What a handler throws is thrown on, so there is no response.' },
  start({ route, outer, errors, log }) {
    const use = (spec) => mount(popcorn, spec, headersOf);
    const inner = use(route)(async (request) => {
      const reply = await route.handle({ selection: selectionOf(request), headers: headersOf(request) });
      const headers = Object.entries(reply.headers ?? {}).flatMap(([name, all]) =>
        [all].flat().map((one) => [name, one]),
      );
      return send[reply.kind](reply, { status: reply.status, headers });
    });
    const handler = outer ? use(outer)(inner) : inner;

    // The part of the server's own error handler, such as the `error` option of `Bun.serve`.
    function onError(error) {
      if (!errors) return new Response('Internal Server Error', { status: 500 });
      const { status, contentType, body } = errorResponse(error, { ...route.options, ...errors });
      if (status >= 500) log(error);
      return Response.json(body, { status, headers: { 'Content-Type': contentType } });
    }
    return listen(getRequestListener((request) => handler(request).catch(onError), { overrideGlobalObjects: false }));
  },
});
