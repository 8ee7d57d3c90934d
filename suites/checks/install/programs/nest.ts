import 'reflect-metadata';
import { Controller, Get, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { Order, report, rows } from './models.js';

@Controller('orders')
class Orders {
  @Get()
  @UsePopcorn(Order)
  list() {
    return rows;
  }
}

@Module({ imports: [PopcornModule.forRoot()], controllers: [Orders] })
class Shop {}

NestFactory.create(Shop, { logger: ['error'] }).then(async (app) => {
  await app.listen(0, '127.0.0.1');
  await report(await app.getUrl());
  await app.close();
});
