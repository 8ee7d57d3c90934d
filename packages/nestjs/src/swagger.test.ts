import { Controller, Delete, Get, HttpCode, Post } from '@nestjs/common';
import {
  ApiNotFoundResponse,
  ApiOkResponse,
  ApiProperty,
  ApiQuery,
  DocumentBuilder,
  SwaggerModule,
} from '@nestjs/swagger';
import { field, model } from '@popcorn/core';
import { Always, Never, PopcornModule, Relation, SkipPopcorn, UsePopcorn } from '@popcorn/nestjs';
import { Validator } from '@seriousme/openapi-schema-validator';
import { Ajv } from 'ajv';
import { Exclude } from 'class-transformer';
import { expect, test } from 'vitest';
import { controllerOf, onEachPlatform } from '../test/boot.js';

const Item = model('Item', { sku: field.string(), order: field.one(() => Order) });
const Order = model(
  'Order',
  {
    id: field.number({ include: 'always' }),
    cardToken: field.string({ include: 'never' }),
    items: field.many(() => Item),
  },
  { id: 'id' },
);
const order = { id: 1, cardToken: 'tok', items: [{ sku: 'MUG' }] };

class User {
  @Always() id: number = 1;
  @ApiProperty() name: string = 'Ada';
  @ApiProperty() @Never() password: string = '';
  @Exclude() salt: string = '';
  @Relation(() => User) friends: User[] = [];
}

@Controller()
class Shop {
  @Get('orders') @UsePopcorn(Order, { openApi: { list: true } }) list() {
    return [order];
  }
  @Post('orders') @UsePopcorn(Order, { dialect: 'sideload' }) create() {
    return order;
  }
  @Delete('orders') @UsePopcorn(Order) @HttpCode(204) clear() {}
  @Get('user') @UsePopcorn(User) user() {
    return new User();
  }
  @Get('own')
  @ApiQuery({ name: 'include', description: 'Ours.' })
  @ApiOkResponse({ description: 'An order.' })
  @UsePopcorn(Order)
  @ApiNotFoundResponse({ description: 'None.' })
  own() {}
  @Get('typed') @UsePopcorn(Order) @ApiOkResponse({ schema: { type: 'string' } }) typed() {}
  @Get('off') @UsePopcorn(Order, { openApi: false }) off() {}
  @Get('skipped') @SkipPopcorn() skipped() {}
}

const namesOf = ({ parameters }) => parameters.map((parameter) => `${parameter.in} ${parameter.name}`);

onEachPlatform(({ start }) => {
  async function document(metadata) {
    let made = {};
    const api = await start(metadata, (app) => {
      made = JSON.parse(JSON.stringify(SwaggerModule.createDocument(app, new DocumentBuilder().build())));
    });
    return { ...api, ...made, whole: made };
  }

  test('the document is valid, and real responses match it', async () => {
    const { whole, paths, components, json, logs } = await document({ controllers: [Shop] });
    expect(await new Validator().validate(whole)).toEqual({ valid: true });
    const ajv = new Ajv({ strict: false, validateFormats: false });
    const matches = (path, method, status, body) => {
      const [{ schema }] = Object.values(paths[path][method].responses[status].content);
      return ajv.validate({ ...schema, components }, body);
    };
    expect(matches('/orders', 'get', 200, await json('/orders?include=[items]'))).toBe(true);
    expect(matches('/orders', 'get', 200, { Success: true, Data: [order] })).toBe(false);
    expect(matches('/orders', 'get', 400, await json('/orders?include=[id'))).toBe(true);
    expect(matches('/orders', 'post', 201, await json('/orders?fields=all', { method: 'POST' }))).toBe(true);
    expect(matches('/user', 'get', 200, await json('/user?include=[*]'))).toBe(true);
    expect(logs.warn).toEqual([]);
  });

  test('it lists parameters, statuses and fields, and no hidden name', async () => {
    const { whole, paths, components } = await document({ controllers: [Shop] });
    expect(namesOf(paths['/orders'].get)).toEqual(['query include', 'header Popcorn-Include']);
    expect(namesOf(paths['/orders'].post)).toEqual(
      expect.arrayContaining(['query fields', 'query fields:items.order']),
    );
    expect(Object.keys(paths['/orders'].delete.responses)).toEqual(['204', '400']);
    expect(components.schemas.PopcornUser).toMatchObject({
      required: ['id'],
      properties: {
        id: { type: 'number' },
        name: { type: 'string' },
        friends: { anyOf: expect.arrayContaining([{ $ref: '#/components/schemas/PopcornUser' }]) },
      },
    });
    expect(JSON.stringify(whole)).not.toMatch(/cardToken|password|salt/);
  });

  test('a list has its parameters and its page', async () => {
    @Controller()
    class Lists {
      @Get('orders')
      @UsePopcorn(Order, { list: { limit: 1, filterable: ['id'] } })
      @ApiOkResponse({ type: class Order {}, isArray: true })
      page() {
        return [order, { ...order, id: 2 }];
      }
    }
    const { whole, paths, components, json } = await document({ controllers: [Lists] });
    expect(await new Validator().validate(whole)).toEqual({ valid: true });
    const { parameters, responses } = paths['/orders'].get;
    expect(parameters.map(({ name }) => name)).toEqual(
      expect.arrayContaining(['limit', 'after', 'total', 'filter[id]', 'filter[$or][1][id]']),
    );
    expect(parameters.find(({ name }) => name === 'filter[id]')).toMatchObject({
      style: 'deepObject',
      schema: { $ref: '#/components/schemas/PopcornNumberFilter' },
    });
    expect(components.schemas.PopcornNumberFilter.anyOf[1].properties.gte).toEqual({ type: 'number' });
    const schema = { ...responses[200].content['application/json'].schema, components };
    const ajv = new Ajv({ strict: false });
    const page = await json('/orders?total=true');
    expect(page.Data).toEqual({ items: [{ id: 1 }], next: expect.any(String), total: 2 });
    expect([page, { ...page, Data: page.Data.items }].map((body) => ajv.validate(schema, body))).toEqual([true, false]);
  });

  test("the application's own notes win", async () => {
    const { paths } = await document({ controllers: [Shop], imports: [PopcornModule.forRoot()] });
    expect(paths['/own'].get).toMatchObject({
      parameters: [{ name: 'include', description: 'Ours.' }, { name: 'Popcorn-Include' }],
      responses: { 200: { description: 'An order.', content: expect.any(Object) }, 404: { description: 'None.' } },
    });
    expect(paths['/typed'].get.responses[200].content).toEqual({ 'application/json': { schema: { type: 'string' } } });
    expect([paths['/off'].get.parameters, paths['/skipped'].get.parameters]).toEqual([[], []]);
  });

  test("each application documents a route with its own module's options", async () => {
    const controllers = [controllerOf([], () => ({}))];
    const namesWith = async (options) =>
      namesOf((await document({ controllers, imports: [PopcornModule.forRoot(options)] })).paths['/'].get);
    expect(await namesWith({})).toEqual(['query include', 'header Popcorn-Include']);
    expect(await namesWith({ dialect: 'sideload' })).toEqual(['query fields']);
  });

  test("what the CLI plugin notes describes the rows, and gives way to Popcorn's body", async () => {
    class Cat {
      @Never() chip;
      static _OPENAPI_METADATA_FACTORY() {
        return { name: { required: true, type: () => String }, chip: { required: true, type: () => String } };
      }
    }
    const controllers = [controllerOf([UsePopcorn(Cat), ApiOkResponse({ type: [Cat] })], () => [])];
    const { whole, paths, components } = await document({ controllers });
    expect(paths['/'].get.responses[200].content['application/json'].schema.properties.Data).toMatchObject({
      type: 'array',
      items: { $ref: '#/components/schemas/PopcornCat' },
    });
    expect(components.schemas.PopcornCat.properties).toMatchObject({ name: { type: 'string' } });
    expect(JSON.stringify(whole)).not.toContain('chip');
  });

  class Team {
    @ApiProperty({ type: String }) title;
    @ApiProperty() @Exclude() budget: number = 0;
  }
  class Member {
    @ApiProperty({ type: String, nullable: true, description: 'What friends say.' }) nickname = null;
    @ApiProperty({ enum: ['lead', 'guest'], isArray: true }) roles = ['lead'];
    @ApiProperty({ type: 'integer', minimum: 0, example: 3 }) age = 30;
  }
  class Player extends Member {
    @ApiProperty({ type: () => [Team] }) teams = [Object.assign(new Team(), { title: 'Red' })];
    @ApiProperty({ type: () => Player, nullable: true }) coach = null;
  }
  const schemaOf = ({ paths }) => paths['/'].get.responses[200].content['application/json'].schema;

  test("a route's own response is kept where it describes the body", async () => {
    const decorators = [UsePopcorn(Member, { envelope: false }), ApiOkResponse({ type: Member })];
    const made = await document({ controllers: [controllerOf(decorators, () => new Member())] });
    expect(schemaOf(made)).toEqual({ $ref: '#/components/schemas/Member' });
  });

  test("elsewhere Popcorn's has the types given to @ApiProperty(), and nothing hidden", async () => {
    const decorators = [UsePopcorn(Player, { envelope: false }), ApiOkResponse({ type: Player, description: 'Ours.' })];
    const made = await document({ controllers: [controllerOf(decorators, () => new Player())] });
    const { whole, components, paths, json } = made;
    expect(await new Validator().validate(whole)).toEqual({ valid: true });
    expect(paths['/'].get.responses[200].description).toBe('Ours.');
    expect(components.schemas.PopcornPlayer.properties).toMatchObject({
      nickname: { type: 'string', nullable: true, description: 'What friends say.' },
      roles: { type: 'array', items: { type: 'string', enum: ['lead', 'guest'] } },
      age: { type: 'integer', minimum: 0, example: 3 },
      teams: { type: 'array', items: { $ref: '#/components/schemas/PopcornTeamObject' } },
    });
    expect(components.schemas.PopcornTeamObject.properties).toEqual({ title: { type: 'string' } });
    const matches = new Ajv({ strict: false }).compile({ ...schemaOf(made), components });
    expect([matches(await json('/')), matches({ coach: { age: 'old' } })]).toEqual([true, false]);
  });

  test('a method that two models share is not documented with either', async () => {
    class Base {
      @Get() find() {}
    }
    @Controller('orders')
    @UsePopcorn(Order)
    class Orders extends Base {}
    @Controller('items')
    @UsePopcorn(Item)
    class Items extends Base {}
    const { whole } = await document({ controllers: [Orders, Items] });
    expect(JSON.stringify(whole)).not.toContain('Popcorn');
  });
});
