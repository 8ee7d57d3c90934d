import { CacheInterceptor, CacheKey, CacheModule } from '@nestjs/cache-manager';
import { ClassSerializerInterceptor, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR } from '@nestjs/core';
import { blog } from '@popcorn/conformance';
import { queryMany } from '@popcorn/core';
import { csv, ndjson } from '@popcorn/core/formats';
import { AllowIf, Relation, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Expose, Transform } from 'class-transformer';
import { expect, test } from 'vitest';
import { onEachPlatform, SECRET } from '../test/boot.js';

const list = { limit: 1, formats: [csv(), ndjson()] };

@Exclude()
class Writer {
  @Expose() name: string = 'Ada';
  password = SECRET;
}

@Exclude()
class Story {
  @Expose() id: number = 0;
  @Expose({ name: 'headline' }) title: string = '=1';
  @Expose() @Transform(({ value }) => value.slice(0, 1)) masked = SECRET;
  @Expose() @AllowIf(({ id }) => id % 2 === 0) fee: number = -5;
  @Expose() @Relation(() => Writer) writer: Writer = new Writer();
  draft = SECRET;
}

class Note {
  @Expose() id: number = 0;
  text = 'Hi';
  @Exclude() draft = SECRET;
}

const many = (Type, length) => () => Array.from({ length }, (_, id) => Object.assign(new Type(), { id }));
const recordsIn = (text) => text.replace('\uFEFF', '').split('\r\n').slice(0, -1);

onEachPlatform(({ route }) => {
  test("a closed class's rules hold in every batch of an export, and its pages are JSON as ever", async () => {
    for (const providers of [[], [{ provide: APP_INTERCEPTOR, useClass: ClassSerializerInterceptor }]]) {
      const { get, json } = await route([UsePopcorn(Story, { list })], many(Story, 300), { providers });
      const records = recordsIn((await get('/?format=csv')).text);
      expect([records[0], ...records.slice(-2)]).toEqual([
        'id,headline,masked,fee,writer',
        `298,'=1,${SECRET[0]},-5,"{""name"":""Ada""}"`,
        `299,'=1,${SECRET[0]},,"{""name"":""Ada""}"`,
      ]);
      const listed = await get('/?format=csv&include=[masked,draft,writer[name]]&limit=1');
      expect(recordsIn(listed.text)).toEqual(['masked,writer.name,draft', `${SECRET[0]},Ada,`]);
      const [line] = (await get('/?format=ndjson')).text.split('\n');
      expect((await json('/')).Data.items).toEqual([JSON.parse(line)]);
    }
  });

  test('an open class needs its columns listed', async () => {
    await expect(route([UsePopcorn(Note, { list })], many(Note, 1))).rejects.toThrow('List them in "defaults".');
    const { get } = await route([UsePopcorn(Note, { list, defaults: '[id,text]' })], many(Note, 2));
    expect(recordsIn((await get('/?format=csv')).text)).toEqual(['id,text', '0,Hi', '1,Hi']);
    expect((await get('/?format=csv&include=[id,draft]')).raw).not.toContain(SECRET);
  });

  test('a cache neither stores an export nor answers one with a page', async () => {
    const decorators = [CacheKey('posts'), UseInterceptors(CacheInterceptor), UsePopcorn(blog.Post, { list })];
    const { get, json } = await route(decorators, () => queryMany(blog.Post), { imports: [CacheModule.register()] });
    for (let round = 0; round < 2; round++) {
      expect((await json('/?include=[id]')).Data.items).toEqual([{ id: 1 }]);
      expect(recordsIn((await get('/?include=[id]&format=csv')).text)).toEqual(['id', '1', '2', '3', '4', '5']);
    }
  });
});
