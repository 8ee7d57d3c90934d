import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { ExpressAdapter } from '@nestjs/platform-express';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { mergeMap } from 'rxjs';
import { describe, onTestFinished } from 'vitest';

/** suites/nestjs-10 and suites/nestjs-11 run these tests again on the older majors. */
export const NEST = Number(process.env.POPCORN_NEST ?? 12);
export const SECRET = 'hunter2-7f3a';

export const PLATFORMS = { Express: () => new ExpressAdapter(), Fastify: () => new FastifyAdapter() };

async function resolved(value) {
  const held = await value;
  if (Array.isArray(held)) return Promise.all(held.map(resolved));
  if (held?.constructor !== Object) return held;
  return Object.fromEntries(
    await Promise.all(Object.entries(held).map(async ([key, each]) => [key, await resolved(each)])),
  );
}

/** As applications do, since class-transformer does not wait for a promise. It copies the body. */
export const resolvePromises = { intercept: (_context, next) => next.handle().pipe(mergeMap(resolved)) };

/** Makes an application that keeps what it logs. It is not yet initialised. */
export async function create(platform, metadata) {
  @Module(metadata)
  class App {}
  const logs = { warn: [], error: [] };
  const logger = { log() {}, warn: (text) => logs.warn.push(text), error: (error) => logs.error.push(error) };
  const options = { logger, abortOnError: false, forceCloseConnections: true };
  return { app: await NestFactory.create(App, PLATFORMS[platform](), options), logs };
}

/** Starts an application that lasts until the end of the present test. */
async function boot(platform, metadata, prepare) {
  const { app, logs } = await create(platform, metadata);
  onTestFinished(() => app.close());
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  const origin = `http://127.0.0.1:${app.getHttpServer().address().port}`;
  const open = (path = '/', init = {}) => fetch(origin + path, { redirect: 'manual', ...init });
  const get = async (path, init) => {
    const response = await open(path, init);
    const text = await response.text();
    const headers = Object.fromEntries(response.headers);
    return { status: response.status, headers, text, raw: JSON.stringify(headers) + text };
  };
  return { app, logs, open, get, json: async (path, init) => JSON.parse((await get(path, init)).text) };
}

/** A controller with one GET route at `/`. The decorators are listed as they would stand above the method. */
export function controllerOf(decorators, handle, classDecorators = []) {
  class Things {
    find(...args) {
      return handle(...args);
    }
  }
  const descriptor = Object.getOwnPropertyDescriptor(Things.prototype, 'find');
  Reflect.decorate([Get(), ...decorators], Things.prototype, 'find', descriptor);
  return Reflect.decorate([Controller(), ...classDecorators], Things);
}

export function onEachPlatform(declare) {
  describe.for(Object.keys(PLATFORMS))(`NestJS ${NEST} on %s`, (platform) => {
    const start = (metadata, prepare) => boot(platform, metadata, prepare);
    const route = (decorators, handle, metadata = {}, prepare = undefined) =>
      start({ ...metadata, controllers: [controllerOf(decorators, handle)] }, prepare);
    declare({ platform, start, route });
  });
}
