import {
  BadRequestException,
  Catch,
  HttpException,
  NotFoundException,
  ServiceUnavailableException,
  UnauthorizedException,
  UseFilters,
  UseGuards,
} from '@nestjs/common';
import { APP_FILTER } from '@nestjs/core';
import { PopcornExceptionFilter, PopcornModule, UsePopcorn } from '@popcorn/nestjs';
import { expect, test } from 'vitest';
import { NEST, onEachPlatform, SECRET } from '../test/boot.js';

const throws = (error) => () => {
  throw error;
};
const failed = (Code, Message) => ({ Success: false, Error: { Code, Message } });
const UNCLOSED = 'Invalid include at position 3: the "[" at position 0 is not closed. Add "]".';

onEachPlatform(({ start, route }) => {
  test.for([
    [new NotFoundException('No such order.'), 404, failed('not_found', 'No such order.')],
    [new HttpException('Slow down.', 429), 429, failed('too_many_requests', 'Slow down.')],
    [new BadRequestException(['qty is low', 'sku is empty']), 400, failed('bad_request', 'qty is low; sku is empty')],
    [new UnauthorizedException(new Error(SECRET)), 401, failed('unauthorized', 'Unauthorized')],
    [
      new ServiceUnavailableException(SECRET),
      503,
      failed('internal_error', 'The server could not complete the request.'),
    ],
  ])('%s is answered in the dialect', async ([exception, status, body]) => {
    const { get, logs } = await route([UsePopcorn(), UseFilters(PopcornExceptionFilter)], throws(exception));
    expect(await get('/')).toMatchObject({ status, text: JSON.stringify(body) });
    expect(logs.error).toEqual(status < 500 ? [] : [exception]);
  });

  const bound = { providers: [{ provide: APP_FILTER, useClass: PopcornExceptionFilter }] };

  test("a guard's refusal and an unknown route take the module's dialect", async () => {
    const metadata = { ...bound, imports: [PopcornModule.forRoot({ dialect: 'rest' })] };
    const { json, get } = await route([UseGuards({ canActivate: () => false })], () => ({}), metadata);
    expect(await json('/?include=[broken')).toMatchObject({
      status: 403,
      code: 'forbidden',
      detail: 'Forbidden resource',
    });
    expect(await get('/nowhere')).toMatchObject({
      status: 404,
      headers: { 'content-type': 'application/problem+json; charset=utf-8' },
    });
  });

  test("an error in middleware is answered too, on Fastify's bare response", async () => {
    class Guarded {
      configure(consumer) {
        consumer.apply(throws(new UnauthorizedException('Sign in.'))).forRoutes(NEST < 11 ? '*' : '*path');
      }
    }
    const { get } = await start({ ...bound, imports: [{ module: Guarded }] });
    expect(await get('/a')).toMatchObject({ status: 401, text: JSON.stringify(failed('unauthorized', 'Sign in.')) });
  });

  test('problem JSON keeps its type without a filter, and logs nothing', async () => {
    const { get, logs } = await route([UsePopcorn({ dialect: 'rest' })], () => ({}));
    expect((await get('/?include=[id')).headers['content-type']).toBe('application/problem+json; charset=utf-8');
    expect(logs).toEqual({ warn: [], error: [] });
  });

  test("a bad include is Nest's own BadRequestException", async () => {
    @Catch(BadRequestException)
    class Own {
      catch(exception, host) {
        host
          .switchToHttp()
          .getResponse()
          .status(422)
          .send({ message: exception.message, body: exception.getResponse() });
      }
    }
    const { get } = await route([UsePopcorn(), UseFilters(Own)], () => ({}));
    const { status, text } = await get('/?include=[id');
    expect([status, JSON.parse(text)]).toEqual([422, { message: UNCLOSED, body: failed('invalid_include', UNCLOSED) }]);
  });
});
