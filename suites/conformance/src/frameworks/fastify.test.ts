import { createReadStream } from 'node:fs';
import { popcorn, popcornErrors } from '@popcorn/fastify';
import fastify from 'fastify';
import { conformance } from '../conformance.js';
import { mount } from './mount.js';

conformance({
  name: 'Fastify 5',
  async start({ route, outer, errors, log }) {
    const app = fastify({ forceCloseConnections: true });
    const use = (spec) => mount(popcorn, spec, (request) => request.headers);
    if (errors) app.setErrorHandler(popcornErrors({ ...errors, log }));
    if (outer) app.addHook('preHandler', use(outer));
    app[route.method.toLowerCase()](route.path, { preHandler: use(route) }, async (request, reply) => {
      const given = await route.handle({ selection: request.selection, headers: request.headers });
      if (given.status) reply.code(given.status);
      reply.headers(given.headers ?? {});
      if (given.kind === 'redirect') return reply.redirect(given.location);
      return given.kind === 'file' ? createReadStream(given.path) : given[given.kind];
    });
    await app.listen({ host: '127.0.0.1', port: 0 });
    return { port: app.server.address().port, close: () => app.close() };
  },
});
