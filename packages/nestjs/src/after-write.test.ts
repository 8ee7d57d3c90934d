// The conformance suite has the cases for models. These are NestJS's own paths.
import { Controller, Post, Res, UseInterceptors } from '@nestjs/common';
import { field, model } from '@popcorn/core';
import { Default, Never, PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { Transform } from 'class-transformer';
import { expect, test } from 'vitest';
import { NEST, onEachPlatform, SECRET } from '../test/boot.js';

const tags = Array.from({ length: 20 }, (_, id) => ({ id }));

class Photo {
  @Transform(async ({ value }) => `${value}?signed`) url = 'a.png';
  @Never() key = SECRET;
  tags = tags;
}

class Upload extends Photo {
  @Default() declare url;
}

const Tag = model('Tag', { id: field.number() });
const Row = model('Row', { url: field.string({ include: 'default' }), tags: field.many(() => Tag) });
const signed = { url: 'a.png?signed' };

@Controller()
class Uploads {
  @Post('named') @UsePopcorn(Upload) named() {
    return new Upload();
  }
  @Post('unnamed') unnamed() {
    return new Upload();
  }
  @Post('values') @UsePopcorn(Upload) @UseInterceptors({ intercept: (_context, next) => next.handle() }) values() {
    return new Upload();
  }
  @Post('unmarked') unmarked() {
    return new Photo();
  }
  @Post('sent') @UsePopcorn(Row) sent(@Res() response) {
    response.status(201).send({ ...signed, tags });
  }
  @Post('lines') @UsePopcorn(Upload) async *lines() {
    yield new Upload();
  }
}

onEachPlatform(({ start }) => {
  const post = async (path) => {
    const imports = [PopcornModule.forRoot({ envelope: false, limits: { objects: 10 } })];
    const { get } = await start({ imports, controllers: [Uploads] });
    const { status, text, headers } = await get(`/${path}?include=[tags[id]]`, { method: 'POST' });
    return [status, JSON.parse(text), headers['popcorn-ignored']];
  };

  test.for(['named', 'unnamed', 'values', 'sent'])('a write past a limit gets the default fields: %s', async (path) => {
    expect(await post(path)).toEqual([201, signed, 'tags']);
  });

  test('without a default set, it gets the body of a client that selects nothing', async () => {
    expect(await post('unmarked')).toEqual([201, { ...signed, tags }, 'tags']);
  });

  test.runIf(NEST >= 12)('so does a streamed row', async () => {
    expect(await post('lines')).toEqual([201, signed, '*']);
  });
});
