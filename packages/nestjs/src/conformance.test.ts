import { createReadStream } from 'node:fs';
import { Controller, Delete, Get, Headers, Patch, Post, Put, Res, StreamableFile } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { conformance } from '@popcorn/conformance';
import { Include, PopcornExceptionFilter, PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { create, NEST, PLATFORMS } from '../test/boot.js';

const METHODS = { GET: Get, POST: Post, PUT: Put, PATCH: Patch, DELETE: Delete };

function controllerFor({ route, outer }, platform) {
  const { model, context } = route;
  const options = { ...route.options, ...(context && { context: (request) => context(request.headers) }) };
  const results = {
    value: ({ value }) => value,
    // On Express, Nest would write a returned Buffer as JSON.
    text: ({ text }) => (typeof text === 'string' || platform === 'Fastify' ? text : new StreamableFile(text)),
    stream: ({ stream }) => new StreamableFile(stream),
    file: ({ path }) => new StreamableFile(createReadStream(path)),
    redirect: ({ location }, response) => void response.status(302).header('Location', location),
    empty: () => undefined,
  };

  @Controller()
  class Orders {
    @(METHODS[route.method](route.path))
    @(model ? UsePopcorn(model, options) : UsePopcorn(options))
    async handle(@Include() selection, @Headers() headers, @Res({ passthrough: true }) response) {
      const reply = await route.handle({ selection, headers });
      if (reply.status) response.status(reply.status);
      for (const [name, value] of Object.entries(reply.headers ?? {})) response.header(name, value);
      return results[reply.kind](reply, response);
    }
  }
  if (outer) UsePopcorn(outer.options ?? {})(Orders);
  return Orders;
}

// Beside another interceptor the body is handed on as plain values; with none, as the compiled writer's bytes.
const bystander = { provide: APP_INTERCEPTOR, useValue: { intercept: (_context, next) => next.handle() } };

for (const platform of Object.keys(PLATFORMS)) {
  for (const providers of [[], [bystander]]) {
    conformance({
      name: `NestJS ${NEST} on ${platform}${providers[0] ? ', beside another interceptor' : ''}`,
      async start(given) {
        const imports = given.outer ? [PopcornModule.forRoot()] : [];
        const { app } = await create(platform, { imports, providers, controllers: [controllerFor(given, platform)] });
        if (given.errors) app.useGlobalFilters(new PopcornExceptionFilter({ ...given.errors, log: given.log }));
        await app.listen(0, '127.0.0.1');
        return { port: app.getHttpServer().address().port, close: () => app.close() };
      },
    });
  }
}
