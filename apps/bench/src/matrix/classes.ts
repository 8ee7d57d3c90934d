import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import { UsePopcorn } from '@popcorn/nestjs';
import { Exclude, plainToInstance, Type } from 'class-transformer';
import type { Order } from '../data.ts';
import { nested } from '../peers/by-hand.ts';
import { NESTED } from '../workloads.ts';
import type { Work } from './routes.ts';

/** Instances of entity classes, from Popcorn and by hand. Both go through Nest on Fastify, without a socket. */
export async function throughNest(orders: Order[]): Promise<[Work, Work]> {
  class UserEntity {}
  class ProductEntity {}
  class ItemEntity {}
  class OrderEntity {}
  // Applied by hand, since Node runs this file without a compiler.
  Exclude({ toPlainOnly: true })(UserEntity.prototype, 'passwordHash');
  Exclude({ toPlainOnly: true })(OrderEntity.prototype, 'cardToken');
  Type(() => ProductEntity)(ItemEntity.prototype, 'product');
  Type(() => UserEntity)(OrderEntity.prototype, 'customer');
  Type(() => ItemEntity)(OrderEntity.prototype, 'items');
  const rows = plainToInstance(OrderEntity, orders) as Order[];

  class Orders {
    popcorn() {
      return rows;
    }
    byHand() {
      return rows.map(nested);
    }
  }
  class Shop {}
  const method = (name: string) =>
    [Orders.prototype, name, Object.getOwnPropertyDescriptor(Orders.prototype, name) ?? {}] as const;
  UsePopcorn(OrderEntity, { envelope: false })(...method('popcorn'));
  for (const name of ['popcorn', 'byHand']) Get(name)(...method(name));
  Controller()(Orders);
  Module({ controllers: [Orders] })(Shop);

  const app = await NestFactory.create<NestFastifyApplication>(Shop, new FastifyAdapter(), { logger: false });
  await app.init();
  const get = (name: string) => async () => (await app.inject(`/${name}?include=${NESTED}`)).rawPayload;
  return [get('popcorn'), get('byHand')];
}
