// Holds Popcorn to the real class-transformer. POPCORN_RUNS sets how many seeds are tried.
import { ClassSerializerInterceptor, Controller, Get, SerializeOptions } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { PopcornModule } from '@popcorn/nestjs';
import { expect, onTestFinished, test } from 'vitest';
import { create, resolvePromises } from '../../test/boot.js';
import { generate } from '../../test/generate.js';

const RUNS = Number(process.env.POPCORN_RUNS ?? 200);
const FIRST = Number(process.env.POPCORN_SEED ?? 1);
/** Rare cases that longer runs have found. */
const FOUND = [1002, 1249, 70014, 70220, 70424, 72430];
const SEEDS = new Set([...Array.from({ length: RUNS }, (_, index) => FIRST + index), ...FOUND]);

class Subclass extends ClassSerializerInterceptor {
  serialize(body, options) {
    return super.serialize(body, options);
  }
}

/** An application with a route for each seed. */
async function serve(tame, imports, interceptors) {
  class Seeds {}
  for (const seed of SEEDS) {
    const { options, rows } = generate(seed, tame);
    const descriptor = { value: rows };
    Object.defineProperty(Seeds.prototype, `seed${seed}`, descriptor);
    Reflect.decorate([Get(`${seed}`), SerializeOptions(options)], Seeds.prototype, `seed${seed}`, descriptor);
  }
  const { app, logs } = await create('Fastify', { imports, controllers: [Reflect.decorate([Controller()], Seeds)] });
  onTestFinished(() => app.close());
  await app.useGlobalInterceptors(...interceptors).init();
  const get = async (url) => {
    const { statusCode, body } = await app.inject({ url });
    return statusCode === 200 ? body : undefined;
  };
  const hasWarned = (seed) =>
    logs.warn.some((text) => text.startsWith(`Seeds.seed${seed}() `) && !text.includes('SENDS'));
  return Object.assign(get, { hasWarned });
}

/** Where class-transformer throws inside a promise, it leaves a rejection unhandled and never answers. */
function unlessRejected(answer) {
  let giveUp = () => {};
  const rejected = new Promise((resolve) => {
    giveUp = () => resolve(undefined);
  });
  process.on('unhandledRejection', giveUp);
  return Promise.race([answer, rejected]).finally(() => process.off('unhandledRejection', giveUp));
}

const popcorn = () => [PopcornModule.forRoot({ envelope: false })];
const stock = () => new ClassSerializerInterceptor(new Reflector());

/** What `[id,name,alias,owner[id,email,tags],items[name]]` leaves of a body. */
const TREE = { id: true, name: true, alias: true, owner: { id: true, email: true, tags: true }, items: { name: true } };
function selected(value, tree) {
  if (Array.isArray(value)) return value.map((each) => selected(each, tree));
  if (tree === true || typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, held]) => (tree[key] ? [[key, selected(held, tree[key])]] : [])),
  );
}

test.for([
  ['kept', false, () => [stock()]],
  ['kept, behind another interceptor', false, () => [resolvePromises, stock()]],
  ['subclassed', false, () => [new Subclass(new Reflector())]],
  ['removed', true, () => []],
  ['removed, behind an interceptor that copies', true, () => [resolvePromises]],
])('with the serializer %s, the body is the same, and a selection is a part of it', async ([, tame, interceptors]) => {
  const before = await serve(tame, [], [resolvePromises, stock()]);
  const after = await serve(tame, popcorn(), interceptors());
  let compared = 0;
  let warned = 0;
  for (const seed of SEEDS) {
    const expected = await unlessRejected(before(`/${seed}`));
    // class-transformer itself throws on some.
    if (expected === undefined) continue;
    const body = await after(`/${seed}`);
    // Where Popcorn writes less than class-transformer, it says so.
    if (body !== undefined && body !== expected && after.hasWarned(seed)) {
      warned++;
      continue;
    }
    compared++;
    expect.soft(body, `seed ${seed}`).toBe(expected);
    const part = await after(`/${seed}?include=[id,name,alias,owner[id,email,tags],items[name]]`);
    expect.soft(part, `seed ${seed}`).toBe(JSON.stringify(selected(JSON.parse(expected), TREE)));
  }
  expect(compared + warned).toBeGreaterThan(0.75 * RUNS);
  expect(warned).toBeLessThan(compared / 2);
});
