import { parseInclude } from '@popcorn/core';
import { plainToInstance } from 'class-transformer';
import { makeOrders } from '../data.ts';
import { makeModels } from '../models.ts';
import { nested } from '../peers/by-hand.ts';
import { classOf } from '../peers/class-transformer.ts';
import { NESTED } from '../workloads.ts';
import { announce } from './child.ts';
import { FRAMEWORKS, type Framework, type Route } from './frameworks.ts';

const { Order } = makeModels(true);
const orders = makeOrders(200, true);

const ROUTES = {
  Popcorn: async () => ({ answer: () => orders, popcorn: { model: Order, options: { envelope: false } } }),
  'by hand': async () => ({ answer: () => orders.map(nested) }),
  ClassSerializerInterceptor: async () => {
    const { ClassSerializerInterceptor } = await import('@nestjs/common');
    const { Reflector } = await import('@nestjs/core');
    const instances = plainToInstance(classOf(Order, parseInclude(NESTED)), orders);
    return { answer: () => instances, interceptor: new ClassSerializerInterceptor(new Reflector()) };
  },
} satisfies Record<string, () => Promise<Route>>;

const [framework, way] = process.argv.slice(2) as [Framework, keyof typeof ROUTES];
announce(await FRAMEWORKS[framework](await ROUTES[way]()));
