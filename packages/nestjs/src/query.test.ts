import { Controller, Get, Query, ValidationPipe } from '@nestjs/common';
import { field, model, union } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { Always, modelOf, Never, PopcornModule, Relation, UsePopcorn } from '@popcorn/nestjs';
import { IsOptional } from 'class-validator';
import { expect, test, vi } from 'vitest';
import { controllerOf, onEachPlatform, SECRET } from '../test/boot.js';

class Paging {
  @IsOptional() page;
}

class WithInclude extends Paging {
  @IsOptional() include;
}

const Tag = model('Tag', { id: field.number() }, { id: 'id' });
const Note = model(
  'Note',
  { id: field.number(), seen: field.json(), tags: field.many(() => Tag, { limit: 5 }) },
  { id: 'id' },
);
const note = (seen) => ({ id: 1, seen, tags: [{ id: 1 }, { id: 2 }] });

class Author {
  @Always() id: number = 7;
  @Reflect.metadata('design:type', String) name = 'Ada';
  @Never() password = SECRET;
}

class Book {
  @Always() id: number = 1;
  title = 'Kernels';
  @Relation(() => Author) author = new Author();
}

onEachPlatform(({ start, route }) => {
  test("a strict pipe is spared Popcorn's parameters, in every spelling, and no others", async () => {
    @Controller()
    class Notes {
      @Get('a') @UsePopcorn(Note, { mask: 'only' }) a(@Query() query: Paging, @Query('include') include: string) {
        return note([query.page, include]);
      }
      @Get('b') @UsePopcorn(Note, { dialect: 'sideload' }) b(@Query() _query: Paging) {
        return note();
      }
      @Get('c') @UsePopcorn(Note) c(@Query() query: WithInclude) {
        return note(query.include);
      }
    }
    const pipe = new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true });
    const { json, get } = await start({ controllers: [Notes] }, (app) => void app.useGlobalPipes(pipe));
    expect((await json('/a?page=2&include=[seen]')).Data).toEqual({ seen: ['2', '[seen]'] });
    expect((await json('/a?include[]=tags&limit:tags=1')).Data.tags).toEqual([{ id: 1 }]);
    expect((await json('/a?only=id')).Data).toEqual({ id: 1 });
    expect((await get('/b?fields=tags&fields:tags=id')).status).toBe(200);
    expect((await json('/c?include=[seen]')).Data).toEqual({ seen: '[seen]' });
    expect((await json('/a?fields=id')).message).toEqual(['property fields should not exist']);
  });

  test('parameter, mask and observe come from the module, and work on a class', async () => {
    const observe = vi.fn();
    const imports = [PopcornModule.forRoot({ envelope: false, parameter: 'expand', mask: 'fields', observe })];
    const { json, get } = await route([UsePopcorn(Book)], () => [new Book()], { imports });
    expect(await json('/?expand=[title]')).toEqual([{ id: 1, title: 'Kernels' }]);
    expect(await json('/?fields=author(name,password)')).toEqual([{ id: 1, author: { id: 7, name: 'Ada' } }]);
    expect((await get('/?expand=[title')).status).toBe(400);
    expect(observe.mock.calls.map(([{ objects, error }]) => error ?? objects)).toEqual([1, 2, 'invalid_include']);
  });

  test('a class is a JSON:API resource, and a route without one still hides', async () => {
    const imports = [PopcornModule.forRoot({ dialect: jsonApi() })];
    const others = Reflect.decorate(
      [Controller('plain')],
      controllerOf([], () => new Author()),
    );
    const { get, json } = await start({
      imports,
      controllers: [controllerOf([UsePopcorn(Book)], () => new Book()), others],
    });
    const { text, headers } = await get('/?include=author&fields[book]=title,author&fields[author]=name,password');
    expect(headers['content-type']).toBe('application/vnd.api+json');
    expect(JSON.parse(text)).toEqual({
      data: {
        type: 'book',
        id: '1',
        attributes: { title: 'Kernels' },
        relationships: { author: { data: { type: 'author', id: '7' } } },
      },
      included: [{ type: 'author', id: '7', attributes: { name: 'Ada' } }],
    });
    expect(await get('/?include=nothing')).toMatchObject({
      status: 400,
      headers: { 'content-type': 'application/vnd.api+json' },
    });
    expect(await json('/plain')).toEqual({ id: 7 });
  });

  test("a union's members may be classes", async () => {
    const Found = union('Found', { author: modelOf(Author), book: modelOf(Book) }, { by: 'kind' });
    const rows = () => [Object.assign(new Author(), { kind: 'author' }), { ...new Book(), kind: 'book' }];
    const { json } = await route([UsePopcorn(Found, { envelope: false })], rows);
    expect(await json('/?include=[name,title,password]')).toEqual([
      { kind: 'author', id: 7, name: 'Ada' },
      { kind: 'book', id: 1, title: 'Kernels' },
    ]);
  });
});
