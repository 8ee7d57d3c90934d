import { Controller, Get } from '@nestjs/common';
import { RouterExecutionContext } from '@nestjs/core/router/router-execution-context.js';
import { field, model } from '@popcorn/core';
import { Never, PopcornModule, SkipPopcorn, UsePopcorn } from '@popcorn/nestjs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { onEachPlatform, SECRET } from '../test/boot.js';

const Id = model('Id', { id: field.number() });
const row = { id: 1, token: SECRET };

class User {
  id = 1;
  @Never() token = SECRET;
}

@Controller()
class Things {
  @Get('declared') @UsePopcorn(Id) declared() {
    return row;
  }
  @Get('marked') marked() {
    return new User();
  }
  @Get('skipped') @SkipPopcorn() skipped() {
    return { up: true };
  }
}

@Controller()
class Bound extends Things {
  constructor() {
    super();
    for (const name of ['declared', 'marked', 'skipped']) this[name] = this[name].bind(this);
  }
}

/** As tracing libraries do: Nest is given a wrapper of each handler, with a copy of its metadata. */
function traceHandlers(nameOf) {
  const { create } = RouterExecutionContext.prototype;
  const spy = vi.spyOn(RouterExecutionContext.prototype, 'create');
  spy.mockImplementation(function (instance, callback, ...rest) {
    function traced(...args) {
      return callback.apply(this, args);
    }
    Object.defineProperty(traced, 'name', { value: nameOf(callback) });
    for (const key of Reflect.getMetadataKeys(callback)) {
      Reflect.defineMetadata(key, Reflect.getMetadata(key, callback), traced);
    }
    return create.call(this, instance, traced, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
}

onEachPlatform(({ start }) => {
  async function bodiesOf(controller) {
    const { json } = await start({ imports: [PopcornModule.forRoot({ envelope: false })], controllers: [controller] });
    return Promise.all(['/declared', '/marked', '/skipped?include=[id]'].map((path) => json(path)));
  }
  const BODIES = [{ id: 1 }, { id: 1 }, { up: true }];

  test.for([
    ['keeps', (callback) => callback.name],
    ['loses', () => 'traced'],
  ])('a handler is filtered inside a wrapper that %s its name', async ([, nameOf]) => {
    traceHandlers(nameOf);
    expect(await bodiesOf(Things)).toEqual(BODIES);
  });

  test('a handler that its controller binds is filtered', async () => {
    expect(await bodiesOf(Bound)).toEqual(BODIES);
  });

  test('a controller that a class decorator has put behind a proxy is filtered', async () => {
    expect(await bodiesOf(Reflect.decorate([Controller()], new Proxy(Things, {})))).toEqual(BODIES);
  });

  test('with no interceptor further out, a bound handler stops the start-up', async () => {
    await expect(start({ controllers: [Bound] })).rejects.toThrow(
      new TypeError('Bound.declared() is replaced on its instance, which loses @UsePopcorn(). Do not bind it.'),
    );
  });

  test('a decorator that drops the metadata of a handler stops the start-up', async () => {
    const Logged = (_prototype, _key, descriptor) => {
      const { value } = descriptor;
      descriptor.value = (...args) => value(...args);
    };
    @Controller()
    class Wrapped {
      @Get() @Logged @UsePopcorn(Id) find() {
        return row;
      }
    }
    await expect(start({ imports: [PopcornModule.forRoot()], controllers: [Wrapped] })).rejects.toThrow(
      new TypeError('Wrapped.find(): another decorator has replaced the method. Put @UsePopcorn() above that one.'),
    );
  });

  test('a subclass may override a handler and declare nothing', async () => {
    @Controller()
    class Override extends Things {
      @Get('declared') declared() {
        return { own: true };
      }
    }
    expect((await bodiesOf(Override))[0]).toEqual({ own: true });
  });

  test('the module can be made from its options, as a subclass does', () => {
    expect(new PopcornModule({})).toBeInstanceOf(PopcornModule);
    expect(() => new PopcornModule()).toThrow(/filters nothing by itself/);
  });

  test('the module without forRoot() stops the start-up, unless another import has it', async () => {
    await expect(start({ imports: [PopcornModule], controllers: [Things] })).rejects.toThrow(
      new TypeError('PopcornModule filters nothing by itself. Import PopcornModule.forRoot() or forRootAsync().'),
    );
    const { json } = await start({ imports: [PopcornModule, PopcornModule.forRoot()], controllers: [Things] });
    expect(await json('/marked')).toEqual({ Success: true, Data: { id: 1 } });
  });
});
