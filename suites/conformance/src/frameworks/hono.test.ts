import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import { field, model } from '@popcorn/core';
import { popcorn, popcornErrors } from '@popcorn/hono';
import { Hono as Hono5 } from 'hono';
import { Hono as Hono4 } from 'hono4';
import { expect, onTestFinished, test } from 'vitest';
import { send as ask } from '../client.js';
import { conformance } from '../conformance.js';
import { listen } from '../serve.js';
import { mount } from './mount.js';

const send = {
  value: (c, { value }) => c.json(value),
  text: (c, { text }) => c.body(text),
  stream: (c, { stream }) => c.body(Readable.toWeb(stream)),
  file: (c, { path }) => c.body(Readable.toWeb(createReadStream(path))),
  redirect: (c, { location }) => c.redirect(location),
  empty: (c) => c.body(null),
};

const { Request, Response } = globalThis;

// The Node server swaps in a Request and a Response of its own unless told not to. Other runtimes have standard ones.
for (const [name, Hono, overrideGlobalObjects] of [
  ['Hono 4', Hono4, true],
  ['Hono 5', Hono5, true],
  ['Hono 5 with standard Responses', Hono5, false],
]) {
  conformance({
    name,
    start({ route, outer, errors, log }) {
      const app = new Hono();
      const use = (spec) => mount(popcorn, spec, (c) => c.req.header());
      if (errors) app.onError(popcornErrors({ ...errors, log }));
      if (outer) app.use(use(outer));
      app.on(route.method, route.path, use(route), async (c) => {
        const reply = await route.handle({ selection: c.get('selection'), headers: c.req.header() });
        if (reply.status) c.status(reply.status);
        for (const [header, values] of Object.entries(reply.headers ?? {})) {
          for (const value of [values].flat()) c.header(header, value, { append: true });
        }
        return send[reply.kind](c, reply);
      });
      Object.defineProperties(globalThis, { Request: { value: Request }, Response: { value: Response } });
      return listen(getRequestListener(app.fetch, { overrideGlobalObjects }));
    },
  });
}

test.for([Hono4, Hono5])("JSON that is written to the Node server's own response is filtered: %#", async (Hono) => {
  const visits = field.number({ load: async (ids) => new Map(ids.map((id) => [id, 5])) });
  const User = model('User', { id: field.number(), visits }, { id: 'id' });
  const row = { id: 1, password: 'hunter2' };
  const app = new Hono()
    .use(popcorn({ envelope: false }))
    .get('/raw', popcorn(User), (c) => {
      c.env.outgoing.writeHead(200, { 'Content-Type': 'application/json' }).end(JSON.stringify(row));
      return RESPONSE_ALREADY_SENT;
    })
    .get('/usual', popcorn(User), (c) => c.env.outgoing.on('close', () => {}) && c.json(row));
  const { port, close } = await listen(getRequestListener(app.fetch));
  onTestFinished(close);
  for (const path of ['/raw', '/usual']) {
    expect((await ask(port, path)).json).toEqual({ Success: true, Data: { id: 1 } });
    expect((await ask(port, `${path}?include=[visits]`)).json).toEqual({ Success: true, Data: { visits: 5 } });
  }
});
