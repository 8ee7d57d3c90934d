import { observeFailure } from '../http/observe.js';
import { createSelector } from '../http/selector.js';
import { endpoint, type Model, PopcornError } from '../index.js';
import { routeOf } from '../select/selection.js';
import { Exchange, methodOf } from './exchange.js';
import { innermost, ROUTE } from './innermost.js';
import type { Framework, Mount, MountedRoute, MountOptions } from './types.js';

/**
 * Does the start-up work of an adapter's `popcorn(model?, options?)`, given its arguments. Throws if they are wrong.
 *
 * @example
 * const mount = createMount(framework, args);
 * return mount.tag((request, response) => { const exchange = mount.open(request, response); });
 */
export function createMount<Args extends unknown[]>(
  framework: Framework<Args>,
  given: readonly unknown[],
): Mount<Args> {
  const route = createRoute(given);
  const reader = framework as unknown as Framework<unknown[]>;
  const hasFormats = Boolean(route.endpoint.options.list?.formats?.length);
  if (hasFormats && !framework.breakOff) {
    throw new TypeError('Popcorn: this adapter cannot send a stream, so a list can have no "formats".');
  }

  function urlOf(args: Args): string {
    const url = framework.url(...args);
    const original = route.endpoint.options.list && framework.originalUrl?.(...args);
    return original ? original.replace(/\?.*/s, '') + url.replace(/^[^?]*/, '') : url;
  }

  function open(...args: Args): Exchange {
    const headers = (name: string) => framework.requestHeader?.(name, ...args);
    const request = { url: urlOf(args), header: framework.header(...args), headers, method: methodOf(reader, args) };
    try {
      return new Exchange(route, reader, args, route.select(request));
    } catch (error) {
      if (!(error instanceof PopcornError)) throw error;
      // The verdict belongs to the innermost mount, which may have other limits, names or another dialect.
      const inner = innermost(route.endpoint, framework.chain?.(...args)) ?? route;
      try {
        inner.select(request);
      } catch (refusal) {
        if (!(refusal instanceof PopcornError)) throw refusal;
        observeFailure(inner.endpoint.options.observe, undefined, refusal);
        return new Exchange(inner, reader, args, inner.bare, { error: refusal, now: true });
      }
      return new Exchange(route, reader, args, route.bare, { error, now: false });
    }
  }

  // On the prototype, because that survives `bind`, which Fastify applies to every hook.
  const tag = <Middleware extends object>(middleware: Middleware): Middleware =>
    Object.setPrototypeOf(middleware, Object.create(Object.getPrototypeOf(middleware), { [ROUTE]: { value: route } }));

  return { open, tag };
}

function createRoute(given: readonly unknown[]): MountedRoute {
  const [first, second] = given;
  // Taking this for "no model" would switch the allow-list off without a word.
  if (given.length > 0 && first === undefined) {
    throw new TypeError(
      'popcorn(): the model is undefined. Is it imported in a cycle? For a route without a model, write popcorn() or popcorn(options).',
    );
  }
  if ('~standard' in Object(first)) {
    throw new TypeError('popcorn() takes a model. Make one from this schema with fromSchema(), in @popcorn/schema.');
  }
  if (isOptions(first) && (second !== undefined || 'model' in Object(first))) {
    // A framework that is handed `popcorn` itself calls it with its request or its instance.
    const hint = typeof given.at(-1) === 'function' ? ' Mount what popcorn() returns, not popcorn itself.' : '';
    throw new TypeError(`popcorn() takes the model first, then the options.${hint}`);
  }
  const hasModel = given.length > 0 && !isOptions(first);
  const all = (hasModel ? second : first) ?? {};
  if (typeof all !== 'object') throw new TypeError('Popcorn: the options must be an object.');
  const { context, ...options } = all as MountOptions<never[]>;
  if (context !== undefined && typeof context !== 'function') {
    throw new TypeError('Popcorn: "context" must be a function.');
  }
  const route = endpoint(hasModel ? (first as Model) : undefined, options);
  const { envelope, defaults, modelOf, around } = route.options;
  const keepsShape = envelope === false && !routeOf(route).dialect.identity;
  const turnWithoutModel = keepsShape ? 'last' : 'between';
  const turn = hasModel || modelOf ? 'first' : turnWithoutModel;
  const transparent = turn === 'last' && defaults === undefined;
  const isRead = hasModel || modelOf || around || (envelope !== false && envelope?.success);
  const select = createSelector(routeOf(route), options);
  return { endpoint: route, select, bare: select(), transparent, turn, context: isRead ? context : undefined };
}

function isOptions(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object Object]' && !('tag' in (value as object));
}
