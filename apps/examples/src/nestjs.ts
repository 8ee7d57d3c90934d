import { Controller, Get, Module } from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { PopcornExceptionFilter, UsePopcorn } from '@popcorn/nestjs';
import { Order, orders } from './shop.ts';

@Controller('orders')
class OrdersController {
  @Get()
  @UsePopcorn(Order)
  list() {
    return orders;
  }
}

@Module({
  controllers: [OrdersController],
  providers: [{ provide: APP_FILTER, useClass: PopcornExceptionFilter }],
})
export class AppModule {}
