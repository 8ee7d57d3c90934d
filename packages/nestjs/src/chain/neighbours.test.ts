import { CacheInterceptor, CacheKey, CacheModule } from '@nestjs/cache-manager';
import { ClassSerializerInterceptor, Injectable, Scope, UseInterceptors } from '@nestjs/common';
import { APP_INTERCEPTOR, Reflector } from '@nestjs/core';
import { field, model } from '@popcorn/core';
import { Default, Never, PopcornModule, SkipPopcorn, UsePopcorn } from '@popcorn/nestjs';
import { Exclude, Transform } from 'class-transformer';
import { describe, expect, test, vi } from 'vitest';
import { controllerOf, onEachPlatform, SECRET } from '../../test/boot.js';

class User {
  @Default() id = 1;
  @Transform(({ value }) => `${value}!`) name = 'Ada';
  @Never() password = SECRET;
  @Exclude() salt = SECRET;
}

@Injectable({ scope: Scope.REQUEST })
class ScopedCache extends CacheInterceptor {}

const header = (include) => ({ headers: { 'Popcorn-Include': include } });
const data = (Data) => ({ Success: true, Data });

/** Each way to bind another interceptor beside Popcorn's: the method's decorators, the controller's, and the module. */
const placings = (Other, use = UsePopcorn) => [
  ['global, outside', [use()], [], { providers: [{ provide: APP_INTERCEPTOR, useClass: Other }] }],
  ['on the controller, outside', [use()], [UseInterceptors(Other)], {}],
  ['on the method, outside', [use(), UseInterceptors(Other)], [], {}],
  ['on the method, inside', [UseInterceptors(Other), use()], [], {}],
  ['on the method, inside the controller', [UseInterceptors(Other)], [use()], {}],
];
const insideModule = (Other) => [
  'inside the module',
  [],
  [UseInterceptors(Other)],
  { imports: [PopcornModule.forRoot()] },
];

onEachPlatform(({ start, route }) => {
  const place = ([, onMethod, onController, metadata], handle) =>
    start({
      ...metadata,
      imports: [CacheModule.register({ isGlobal: true }), ...(metadata.imports ?? [])],
      controllers: [controllerOf(onMethod, handle, onController)],
    });

  describe('ClassSerializerInterceptor', () => {
    const Other = ClassSerializerInterceptor;
    test.for([...placings(Other), insideModule(Other)])('%s: both kinds of mark hold, once', async (placing) => {
      const { json } = await place(placing, () => [new User()]);
      expect(await json('/')).toEqual(data([{ id: 1 }]));
      expect(await json('/?include=[!all,password,salt]')).toEqual(data([{ id: 1, name: 'Ada!' }]));
    });

    test('from useGlobalInterceptors(), inside the module', async () => {
      const prepare = (app) => void app.useGlobalInterceptors(new Other(app.get(Reflector)));
      const { json } = await route([], () => new User(), { imports: [PopcornModule.forRoot()] }, prepare);
      expect(await json('/?include=[*]')).toEqual(data({ id: 1, name: 'Ada!' }));
    });
  });

  describe('CacheInterceptor', () => {
    const all = [
      ...placings(CacheInterceptor),
      insideModule(CacheInterceptor),
      ['with a fixed key', [UsePopcorn(), UseInterceptors(CacheInterceptor), CacheKey('users')], [], {}],
      ['request-scoped', [UsePopcorn()], [UseInterceptors(ScopedCache)], {}],
    ];

    test.for(all)('%s: each selection has its own entry, and a hit hides as much', async (placing) => {
      const handle = vi.fn(() => new User());
      const { get } = await place(placing, handle);
      const asks = [
        ['/', header('[name]'), { name: 'Ada!' }],
        ['/', undefined, { id: 1 }],
        ['/', header('[*]'), { id: 1, name: 'Ada!' }],
        ['/?include=[name,password]', undefined, { name: 'Ada!' }],
      ];
      for (const outcome of ['MISS', 'HIT']) {
        for (const [path, init, expected] of asks) {
          const { text, headers } = await get(path, init);
          expect([JSON.parse(text), headers['x-cache'], headers.vary]).toEqual([
            data(expected),
            outcome,
            'Popcorn-Include',
          ]);
        }
      }
      expect(handle).toHaveBeenCalledTimes(asks.length);
      expect((await get('/', header('[id'))).status).toBe(400);
    });

    const Margin = model('Margin', { value: field.string({ allow: (_row, { staff }) => staff }) });
    const Order = model('Order', { id: field.number(), margin: field.one(() => Margin) });
    const context = ({ headers }) => ({ staff: headers['x-role'] === 'staff' });

    test.for(placings(CacheInterceptor, () => UsePopcorn(Order, { context })))(
      "%s: no caller gets another's fields",
      async (placing) => {
        const { json } = await place(placing, () => ({ id: 1, margin: { value: SECRET } }));
        expect(await json('/', { headers: { 'X-Role': 'staff' } })).toEqual(data({ id: 1, margin: { value: SECRET } }));
        expect(await json('/')).toEqual(data({ id: 1, margin: {} }));
      },
    );

    test('a route that makes no use of the context, or skips Popcorn, is still cached', async () => {
      for (const decorator of [UsePopcorn(User, { context }), SkipPopcorn()]) {
        const placing = ['', [decorator], [UseInterceptors(CacheInterceptor)], { imports: [PopcornModule.forRoot()] }];
        const { get } = await place(placing, () => ({ id: 1 }));
        expect([(await get('/')).headers['x-cache'], (await get('/')).headers['x-cache']]).toEqual(['MISS', 'HIT']);
      }
    });
  });
});
