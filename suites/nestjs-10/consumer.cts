// Type-checks the adapter's CommonJS declarations against NestJS 10, as an application would use them.
import { Controller, Get, Module, UseFilters } from '@nestjs/common';
import { field, model, type Selection } from '@popcorn/core';
import { Always, Include, PopcornExceptionFilter, PopcornModule, Relation, UsePopcorn } from '@popcorn/nestjs';

class Order {
  @Always() id = 1;
  @Relation(() => Order) parent?: Order;
}

const Item = model('Item', { sku: field.string() });

@Controller()
@UsePopcorn(Order, { dialect: 'rest' })
@UseFilters(PopcornExceptionFilter)
class Orders {
  @Get()
  @UsePopcorn(Item, { context: (request: { user: string }) => request.user })
  list(@Include() selection: Selection<typeof Item>) {
    return selection.has('sku');
  }
}

@Module({
  imports: [PopcornModule.forRootAsync({ useFactory: async () => ({ routes: 'decorated' as const }) })],
  controllers: [Orders],
})
export class App {}
