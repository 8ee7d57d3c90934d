import { createReadStream } from 'node:fs';
import Router from '@koa/router';
import { popcorn, popcornErrors } from '@popcorn/koa';
import Koa3 from 'koa';
import Koa2 from 'koa2';
import { conformance } from '../conformance.js';
import { listen } from '../serve.js';
import { mount } from './mount.js';

for (const [name, Koa] of Object.entries({ 'Koa 2': Koa2, 'Koa 3': Koa3 })) {
  conformance({
    name,
    skip: { 'null is a body': 'In Koa, a null body means 204.' },
    start({ route, outer, errors, log }) {
      const app = new Koa().on('error', log);
      const use = (spec) => mount(popcorn, spec, (ctx) => ctx.headers);
      if (errors) app.use(popcornErrors(errors));
      if (outer) app.use(use(outer));
      // What koa-conditional-get does, so that a stale validator would show as a 304.
      app.use(async (ctx, next) => {
        await next();
        if (!outer && ctx.fresh) ctx.status = 304;
      });
      const router = new Router()[route.method.toLowerCase()](route.path, use(route), async (ctx) => {
        const reply = await route.handle({ selection: ctx.state.selection, headers: ctx.headers });
        if (reply.status) ctx.status = reply.status;
        ctx.set(reply.headers ?? {});
        if (reply.kind === 'redirect') ctx.redirect(reply.location);
        else if (reply.kind === 'file') ctx.body = createReadStream(reply.path);
        else if (reply.kind !== 'empty') ctx.body = reply[reply.kind];
      });
      return listen(app.use(router.routes()).callback());
    },
  });
}
