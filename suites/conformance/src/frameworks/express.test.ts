import { popcorn, popcornErrors } from '@popcorn/express';
import express5 from 'express';
import express4 from 'express4';
import { conformance } from '../conformance.js';
import { listen } from '../serve.js';
import { mount } from './mount.js';

const send = {
  value: (res, { value }) => res.json(value),
  text: (res, { text }) => res.send(text),
  stream: (res, { stream }) => stream.pipe(res),
  file: (res, { path }) => res.sendFile(path, { dotfiles: 'allow' }),
  redirect: (res, { location }) => res.redirect(location),
  empty: (res) => res.end(),
};

for (const [name, express] of Object.entries({ 'Express 4': express4, 'Express 5': express5 })) {
  conformance({
    name,
    skip: { 'a hang-up ends the stream that is being read': 'The handler pipes its own stream, and ends it.' },
    start({ route, outer, errors, log }) {
      const app = express();
      const use = (spec) => mount(popcorn, spec, (req) => req.headers);
      if (outer) app.use(use(outer));
      app[route.method.toLowerCase()](route.path, use(route), async (req, res, next) => {
        try {
          const reply = await route.handle({ selection: res.locals.selection, headers: req.headers });
          if (reply.status) res.status(reply.status);
          send[reply.kind](res.set(reply.headers ?? {}), reply);
        } catch (error) {
          next(error);
        }
      });
      if (errors) app.use(popcornErrors({ ...errors, log }));
      return listen(app);
    },
  });
}
