import { json } from 'node:stream/consumers';
import { getRequestListener } from '@hono/node-server';
import Router from '@koa/router';
import { Controller, Delete, Get, HttpCode, Module, Patch, Req } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import * as onExpress from '@popcorn/express';
import * as onFastify from '@popcorn/fastify';
import * as onHono from '@popcorn/hono';
import * as onKoa from '@popcorn/koa';
import { PopcornExceptionFilter, UsePopcorn } from '@popcorn/nestjs';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import Koa from 'koa';

const quiet = { log: () => {} };

/** The given routes on each adapter, as a request listener. */
export const APPS = {
  express(routes) {
    const app = express().use(express.json());
    for (const { method, path, model, options, handle } of routes) {
      app[method](path, onExpress.popcorn(model, options), async (req, res) => {
        const payload = await handle(req);
        return payload === undefined ? res.sendStatus(204) : res.json(payload);
      });
    }
    return app.use(onExpress.popcornErrors(quiet));
  },

  koa(routes) {
    const router = new Router();
    for (const { method, path, model, options, handle } of routes) {
      router[method](path, onKoa.popcorn(model, options), async (ctx) => {
        const payload = await handle({ params: ctx.params, body: method === 'patch' && (await json(ctx.req)) });
        if (payload === undefined) ctx.status = 204;
        // Koa takes a bare `null` for a 204.
        else Object.assign(ctx, { status: 200, type: 'json', body: payload });
      });
    }
    return new Koa().use(onKoa.popcornErrors(quiet)).use(router.routes()).callback();
  },

  hono(routes) {
    const app = new Hono().onError(onHono.popcornErrors(quiet));
    for (const { method, path, model, options, handle } of routes) {
      app[method](path, onHono.popcorn(model, options), async (c) => {
        const payload = await handle({ params: c.req.param(), body: method === 'patch' && (await c.req.json()) });
        return payload === undefined ? c.body(null, 204) : c.json(payload);
      });
    }
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },

  async fastify(routes) {
    const app = fastify().setErrorHandler(onFastify.popcornErrors(quiet));
    for (const { method, path, model, options, handle } of routes) {
      app[method](path, { preHandler: onFastify.popcorn(model, options) }, async (request, reply) => {
        const payload = await handle(request);
        return payload === undefined ? reply.code(204).send() : payload;
      });
    }
    await app.ready();
    return app.routing;
  },

  async nest(routes) {
    const verbs = { get: Get, patch: Patch, delete: Delete };
    const controllers = routes.map(({ method, path, model, options, handle }) => {
      class Route {
        answer(request) {
          return handle(request);
        }
      }
      const decorators = [verbs[method](path), HttpCode(method === 'delete' ? 204 : 200), UsePopcorn(model, options)];
      const descriptor = Object.getOwnPropertyDescriptor(Route.prototype, 'answer');
      Req()(Route.prototype, 'answer', 0);
      for (const decorate of decorators) decorate(Route.prototype, 'answer', descriptor);
      Controller()(Route);
      return Route;
    });
    class Shop {}
    Module({ controllers })(Shop);
    const app = await NestFactory.create(Shop, { logger: false, abortOnError: false });
    await app.useGlobalFilters(new PopcornExceptionFilter(quiet)).init();
    return app.getHttpAdapter().getInstance();
  },
};
