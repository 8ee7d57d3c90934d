import { type Model, parseInclude } from '@popcorn/core';
import { plainToInstance } from 'class-transformer';
import { asciiOnly, makeOrders } from '../data.ts';
import { makeModels } from '../models.ts';
import { nested } from '../peers/by-hand.ts';
import { classOf } from '../peers/class-transformer.ts';
import { NESTED } from '../workloads.ts';
import { announce } from './child.ts';
import { FRAMEWORKS, type Framework, type Route } from './frameworks.ts';

const [framework, way, data] = process.argv.slice(2);
const dates = data === 'Dates';
const { Order } = makeModels(dates);
const orders = dates ? makeOrders(200, true) : asciiOnly(makeOrders(200, false));

async function withSerializer() {
  const { ClassSerializerInterceptor } = await import('@nestjs/common');
  const { Reflector } = await import('@nestjs/core');
  const Dto = classOf(Order, parseInclude(NESTED));
  const instances = plainToInstance(Dto, orders);
  return { Dto, answer: () => instances, interceptor: new ClassSerializerInterceptor(new Reflector()) };
}

const ROUTES = {
  Popcorn: async () => ({ answer: () => orders, popcorn: { model: Order, options: { envelope: false } } }),
  'by hand': async () => ({ answer: () => orders.map(nested) }),
  ClassSerializerInterceptor: withSerializer,
  // As the migration guide leaves a route: the same classes, and the serializer still bound.
  'Popcorn with a class': async () => {
    const { Dto, ...route } = await withSerializer();
    return { ...route, popcorn: { model: Dto as unknown as Model, options: { envelope: false } } };
  },
} satisfies Record<string, () => Promise<Route>>;

announce(await FRAMEWORKS[framework as Framework](await ROUTES[way as keyof typeof ROUTES]()));
