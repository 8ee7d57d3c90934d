import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { popcorn, popcornErrors } from '@popcorn/hono';
import { Hono as Hono5 } from 'hono';
import { Hono as Hono4 } from 'hono4';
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
