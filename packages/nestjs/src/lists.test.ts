import { CacheInterceptor, CacheKey, CacheModule } from '@nestjs/cache-manager';
import {
  ClassSerializerInterceptor,
  Controller,
  Get,
  Query,
  SerializeOptions,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { blog } from '@popcorn/conformance';
import { field, model, queryMany, queryOne } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { Always, Never, PopcornModule, Relation, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose, Transform } from 'class-transformer';
import { IsOptional } from 'class-validator';
import { expect, test, vi } from 'vitest';
import { onEachPlatform, resolvePromises, SECRET } from '../test/boot.js';

const { Post, postRows, list, inHeaders, nextIn } = blog;
const all = () => queryMany(Post);
const SECOND = '/?include=[id]&offset=2&total=true';
const PAGE = [{ id: 3 }, { id: 4 }];

class OwnSerializer extends ClassSerializerInterceptor {
  serialize(body, options) {
    return super.serialize(body, options);
  }
}

class Writer {
  @Reflect.metadata('design:type', String) name = '';
}

class Story {
  @Always() id: number = 0;
  @Expose({ name: 'headline' }) title: string = '';
  @Reflect.metadata('design:type', Date) at = new Date(0);
  @Transform(({ value }) => value.slice(0, 1)) masked = SECRET;
  @Exclude() draft: string = SECRET;
  @Never() token: string = SECRET;
  @Relation(() => Writer) writer = new Writer();
}

const stories = () =>
  postRows.map(({ id, title, authorId }) => {
    const writer = Object.assign(new Writer(), { name: `W${authorId}` });
    return Object.assign(new Story(), { id, title, at: new Date(-id), writer });
  });

onEachPlatform(({ start, route }) => {
  const globally = (useClass) => ({ provide: APP_INTERCEPTOR, useClass });

  test('a query gets past serializers and other interceptors, on either side', async () => {
    for (const others of [
      [ClassSerializerInterceptor],
      [OwnSerializer],
      [resolvePromises],
      [resolvePromises, ClassSerializerInterceptor],
      [OwnSerializer, resolvePromises],
    ]) {
      const both = (options) => [UsePopcorn(Post, options), UseInterceptors(...others)];
      for (const order of ['slice', 'reverse']) {
        const { text, headers } = await (await route(both(inHeaders)[order](), all)).get(SECOND);
        expect([JSON.parse(text), headers['x-total-count']]).toEqual([PAGE, '5']);
        const one = await route(both({})[order](), () => queryOne(Post, { id: 1 }));
        expect((await one.json('/?include=[author[name]]')).Data).toEqual({ author: { name: 'Ada' } });
      }
    }
  });

  test('a query on a route without its model is a 500, whatever would serialise or store it', async () => {
    for (const imports of [[], [PopcornModule.forRoot()], [PopcornModule.forRoot({ envelope: false })]]) {
      for (const others of [[], [ClassSerializerInterceptor], [OwnSerializer], [CacheInterceptor]]) {
        const { get } = await route([UseInterceptors(...others)], all, {
          imports: [...imports, CacheModule.register()],
        });
        expect([(await get()).status, (await get()).status]).toEqual([500, 500]);
      }
    }
  });

  test("a class's instances are sorted, filtered and paged by what a client sees of them", async () => {
    const offer = { limit: 2, sortable: ['at'], filterable: ['writer.name'], searchable: ['headline'] };
    for (const providers of [[], [globally(ClassSerializerInterceptor)], [globally(OwnSerializer)]]) {
      const { get, json } = await route([UsePopcorn(Story, { list: offer })], stories, { providers });
      const path = '/?include=[headline]&sort=at&filter[writer.name]=W1&total=true';
      const { items, next, total } = (await json(path)).Data;
      expect([items.map(({ headline }) => headline), total]).toEqual([['a', 'c'], 3]);
      expect((await json(`${path}&after=${next}`)).Data.items).toEqual([{ id: 1, headline: 'e' }]);
      expect((await json('/?include=[id]&search=D')).Data.items).toEqual([{ id: 2 }]);
      expect((await get('/?include=[!all]')).raw).not.toContain(SECRET);
    }
    const typed = await route([SerializeOptions({ type: Story }), UsePopcorn({ list: { limit: 2 } })], stories);
    expect((await typed.json(SECOND)).Data.items).toEqual(PAGE);
  });

  test.for(['draft', 'token', 'masked'])("a list cannot go by a class's %s property", async (name) => {
    const starting = route([UsePopcorn(Story, { list: { sortable: [name] } })], stories);
    await expect(starting).rejects.toThrow(`Things.find(): Story route's list: "sortable" names "${name}"`);
  });

  test('a cached page keeps its Link and total, under a key that has the values of the list', async () => {
    const imports = [CacheModule.register()];
    const cached = [UsePopcorn(Post, inHeaders), UseInterceptors(CacheInterceptor)];
    for (const [decorators, providers] of [
      [cached, []],
      [cached.toReversed(), [globally(ClassSerializerInterceptor)]],
      [[CacheKey('posts'), cached[0]], [globally(CacheInterceptor)]],
    ]) {
      const handle = vi.fn(all);
      const { get } = await route(decorators, handle, { imports, providers });
      const [miss, hit] = [await get(SECOND), await get(SECOND)];
      expect([JSON.parse(hit.text), handle.mock.calls.length]).toEqual([PAGE, 1]);
      expect(hit.headers).toMatchObject({ link: miss.headers.link, 'x-total-count': '5' });
      expect((await get(nextIn(hit.headers.link))).text).toBe('[{"id":5}]');
      await get('/?key=private');
      expect((await get('/')).raw).not.toContain('private');
    }
  });

  test('under a fixed key, each value of the list has an entry of its own', async () => {
    const decorators = [CacheKey('posts'), UseInterceptors(CacheInterceptor), UsePopcorn(Post, { list })];
    const cached = await route(decorators, all, { imports: [CacheModule.register()] });
    const plain = await route([UsePopcorn(Post, { list })], all);
    const { next } = (await plain.json()).Data;
    const queries = ['', 'total=true', 'limit=1', 'offset=1', 'sort=title', 'filter[title]=a', 'filter[title]=b'];
    for (const query of [...queries, `after=${next}`, ...queries]) {
      expect(await cached.json(`/?${query}`), query).toEqual(await plain.json(`/?${query}`));
    }
  });

  test('a query that can read a context is not cached', async () => {
    const handle = vi.fn(() => queryMany(blog.Author));
    const decorators = [UseInterceptors(CacheInterceptor), UsePopcorn(blog.Author, { list: {}, context: () => ({}) })];
    const { get } = await route(decorators, handle, { imports: [CacheModule.register()] });
    expect([(await get()).status, (await get()).status, handle.mock.calls.length]).toEqual([200, 200, 2]);
  });

  test("a strict pipe is spared the parameters of a route's lists, and no others", async () => {
    class Own {
      @IsOptional() own;
    }
    const Tag = model('Tag', { id: field.number(), label: field.string() }, { id: 'id' });
    const tags = field.many(() => Tag, { limit: 1, searchable: ['label'] });
    const Note = model('Note', { tags, next: field.cursor('tags') });
    @Controller()
    class Lists {
      @Get('a') @UsePopcorn(Post, { list: { ...list, searchable: ['title'] } }) a(@Query() _query: Own) {
        return all();
      }
      @Get('b') @UsePopcorn(Post, { list, dialect: jsonApi() }) b(@Query() _query: Own) {
        return all();
      }
      @Get('c') @UsePopcorn(Note) c(@Query() _query: Own) {
        return { tags: [] };
      }
    }
    const pipe = new ValidationPipe({ whitelist: true, forbidNonWhitelisted: true });
    const { get, json } = await start({ controllers: [Lists] }, (app) => void app.useGlobalPipes(pipe));
    for (const path of [
      '/a?own=1&limit=1&offset=0&sort=title&search=a&total=true&filter[title][in][]=a',
      '/a?after=',
      '/b?page[size]=1&fields[Post]=title',
      '/c?search:tags=a&after:tags=',
    ]) {
      expect((await get(path)).status, path).toBe(200);
    }
    expect((await json('/a?page=1')).message).toEqual(['property page should not exist']);
    expect((await json('/c?limit=1')).message).toEqual(['property limit should not exist']);
  });
});
