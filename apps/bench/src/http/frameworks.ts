import 'reflect-metadata';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { NestInterceptor } from '@nestjs/common';
import type { EndpointOptions, Model } from '@popcorn/core';

/** One route, `GET /`. Without `popcorn`, what `answer` returns is sent in the framework's usual way. */
export interface Route {
  readonly answer: () => object;
  readonly popcorn?: {
    readonly model: Model;
    readonly options?: EndpointOptions;
    readonly context?: (header: (name: string) => unknown) => unknown;
  };
  /** Nest only. */
  readonly interceptor?: NestInterceptor;
}

// The soak test fails loaders by the thousand, on purpose.
const quiet = { log: () => {} };

async function listen(server: Server): Promise<number> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

async function express({ answer, popcorn: given }: Route) {
  const { popcorn, popcornErrors } = await import('@popcorn/express');
  const app = (await import('express')).default();
  const route = app.route('/');
  if (given)
    route.get(
      popcorn(given.model, { ...given.options, context: (req) => given.context?.((name) => req.headers[name]) }),
    );
  route.get((_req, res) => res.json(answer()));
  if (given) app.use(popcornErrors(quiet));
  return listen(createServer(app));
}

async function koa({ answer, popcorn: given }: Route) {
  const { popcorn, popcornErrors } = await import('@popcorn/koa');
  const app = new (await import('koa')).default();
  app.silent = true;
  if (given) {
    app.use(popcornErrors(quiet));
    app.use(popcorn(given.model, { ...given.options, context: (ctx) => given.context?.((name) => ctx.get(name)) }));
  }
  app.use((ctx) => {
    ctx.body = answer();
  });
  return listen(createServer(app.callback()));
}

async function hono({ answer, popcorn: given }: Route) {
  const { popcorn, popcornErrors } = await import('@popcorn/hono');
  const app = new (await import('hono')).Hono();
  if (given) {
    app.get(
      '/',
      popcorn(given.model, { ...given.options, context: (c) => given.context?.((name) => c.req.header(name)) }),
    );
    app.onError(popcornErrors(quiet));
  }
  app.get('/', (c) => c.json(answer()));
  return listen(createServer((await import('@hono/node-server')).getRequestListener(app.fetch)));
}

async function fastify({ answer, popcorn: given }: Route) {
  const { popcorn, popcornErrors } = await import('@popcorn/fastify');
  const app = (await import('fastify')).default();
  if (given) app.setErrorHandler(popcornErrors(quiet));
  const preHandler =
    given &&
    popcorn(given.model, { ...given.options, context: (request) => given.context?.((name) => request.headers[name]) });
  app.get('/', { preHandler }, async () => answer());
  await app.ready();
  return listen(app.server);
}

const nest =
  (platform: 'express' | 'fastify') =>
  async ({ answer, popcorn: given, interceptor }: Route) => {
    const { Controller, Get, Module } = await import('@nestjs/common');
    const { APP_FILTER, NestFactory } = await import('@nestjs/core');
    const { PopcornExceptionFilter, UsePopcorn } = await import('@popcorn/nestjs');
    class Orders {
      list() {
        return answer();
      }
    }
    class Shop {}
    // Applied by hand, since Node runs this file without a compiler.
    const method = [Orders.prototype, 'list', Object.getOwnPropertyDescriptor(Orders.prototype, 'list') ?? {}] as const;
    if (given)
      UsePopcorn(given.model, {
        ...given.options,
        context: (request) => given.context?.((name) => request.headers[name]),
      })(...method);
    Get()(...method);
    Controller()(Orders);
    Module({
      controllers: [Orders],
      providers: given ? [{ provide: APP_FILTER, useClass: PopcornExceptionFilter }] : [],
    })(Shop);

    const adapter =
      platform === 'express'
        ? new (await import('@nestjs/platform-express')).ExpressAdapter()
        : new (await import('@nestjs/platform-fastify')).FastifyAdapter();
    const app = await NestFactory.create(Shop, adapter, { logger: false });
    if (interceptor) app.useGlobalInterceptors(interceptor);
    await app.listen(0, '127.0.0.1');
    return (app.getHttpServer().address() as AddressInfo).port;
  };

/** Each serves a route on loopback, and gives its port. */
export const FRAMEWORKS = {
  Express: express,
  Koa: koa,
  Hono: hono,
  Fastify: fastify,
  'Nest on Express': nest('express'),
  'Nest on Fastify': nest('fastify'),
};

export type Framework = keyof typeof FRAMEWORKS;
