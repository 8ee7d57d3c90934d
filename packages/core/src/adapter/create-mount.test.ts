import { expect, test, vi } from 'vitest';
import { field, model } from '../index.js';
import { createMount } from './create-mount.js';

const Order = model(
  'Order',
  { id: field.number(), stock: field.number({ load: (ids) => new Map(ids.map((id) => [id, 5])) }) },
  { id: 'id' },
);
const framework = { url: (url) => url, header: () => undefined, signal: () => new AbortController().signal };
const CYCLE =
  'popcorn(): the model is undefined. Is it imported in a cycle? For a route without a model, write popcorn() or popcorn(options).';

test.for([
  [[undefined], CYCLE],
  [[undefined, { dialect: 'rest' }], CYCLE],
  [[null], 'Expected a model, made by model().'],
  [[class Order {}], 'Expected a model, made by model().'],
  [[[Order]], 'Expected a model, made by model().'],
  [[Order.fields.id], 'Expected a model, made by model().'],
  [[{ dialect: 'rest' }, Order], 'popcorn() takes the model first, then the options.'],
  [[{ model: Order }], 'popcorn() takes the model first, then the options.'],
  [
    [{}, {}, () => {}],
    'popcorn() takes the model first, then the options. Mount what popcorn() returns, not popcorn itself.',
  ],
  [[{ '~standard': {} }], 'popcorn() takes a model. Make one from this schema with fromSchema(), in @popcorn/schema.'],
  [[Order, '[id]'], 'Popcorn: the options must be an object.'],
  [[Order, { context: {} }], 'Popcorn: "context" must be a function.'],
  [[{ dialekt: 'rest' }], 'Popcorn: there is no option "dialekt". Did you mean "dialect"?'],
])('wrong arguments throw at start-up (%#)', ([args, message]) => {
  expect(() => createMount(framework, args)).toThrow(new TypeError(message));
});

test('a request that loads nothing makes no signal, no promise and no search of the chain', () => {
  const [signal, chain] = [vi.fn(framework.signal), vi.fn()];
  const mount = createMount({ ...framework, signal, chain }, [Order, { envelope: false }]);
  expect(new TextDecoder().decode(mount.open('/?include=[id]').render({ id: 1 }).body)).toBe('{"id":1}');
  expect(mount.open('/').renderValue({ id: 1 }).body).toEqual({ id: 1 });
  expect([signal.mock.calls, chain.mock.calls]).toEqual([[], []]);
});

test('the context is made only where something can read it', () => {
  const context = vi.fn();
  createMount(framework, [{ context }]).open('/').render({ id: 1 });
  expect(context).not.toHaveBeenCalled();
  const exchange = createMount(framework, [Order, { context }]).open('/orders');
  expect(context).not.toHaveBeenCalled();
  exchange.render({ id: 1 });
  expect(context.mock.calls).toEqual([['/orders']]);
});

test('a tag survives bind, and leaves the kind of function as it was', () => {
  const inner = createMount(framework, [Order]).tag(async () => {});
  const chain = () => [outerMiddleware, inner.bind(null)];
  const outer = createMount({ ...framework, chain }, [{ limits: { names: 1 } }]);
  const outerMiddleware = outer.tag(() => {});
  expect(outer.open('/?include=[id,stock]').refusal).toBeUndefined();
  expect(inner.constructor.name).toBe('AsyncFunction');
});

test('a stream is no longer read once the client has gone', async () => {
  const client = new AbortController();
  let read = 0;
  async function* chunks() {
    while (read < 100) {
      if (++read === 3) client.abort();
      yield '[';
    }
  }
  const exchange = createMount({ ...framework, signal: () => client.signal }, [Order]).open('/');
  expect([(await exchange.renderStream(chunks(), 200, 'application/json')).status, read]).toEqual([499, 3]);
});
