// Decorators for what a class cannot know by itself: related data, and who is asking.
import { AsyncLocalStorage } from 'node:async_hooks';
import type { InjectionToken } from '@nestjs/common';
import type { Loader, LoadInfo, RegisteredContext } from '@popcorn/core';
import { type Class, type Marks, mark, ownMarks } from './marks.js';

// biome-ignore lint/suspicious/noExplicitAny: the application's own callbacks say what a row or key is
type Untyped = any;
type Token<Provider> = () => InjectionToken<Provider>;
type Lookup = Marks['lookup'];

/** What these decorators need of the request that is being answered. */
export interface Answering {
  resolve(token: InjectionToken): Promise<unknown>;
  /** The providers that have been resolved so far. */
  readonly providers: ReadonlyMap<InjectionToken, unknown>;
  /** Prepares what a loader has found, as the handler's result was prepared. */
  convertLoaded(values: unknown[], declared: Class | undefined): Promise<unknown[]>;
}

/** Core's callbacks get the application's own context, which need not lead back to the request. */
export const answering = new AsyncLocalStorage<Answering>();

/**
 * Fetches the property for the rows that lack it, in one call for each level. The loader may use a provider, of any
 * scope. It looks up by `id` unless `key` says otherwise.
 *
 * @example
 * class Order {
 *   @Relation(() => Customer)
 *   @Load(() => Customers, (customers, ids: number[]) => customers.byIds(ids), { key: 'customerId' })
 *   customer?: Customer;
 * }
 */
export function Load<Provider = Untyped>(
  provider: Token<Provider>,
  load: (provider: Provider, keys: Untyped[], info: LoadInfo) => ReturnType<Loader>,
  options?: Lookup,
): PropertyDecorator;
export function Load(load: Loader, options?: Lookup): PropertyDecorator;
export function Load(...args: Untyped[]): PropertyDecorator {
  const [provider, given, lookup] = withProvider('Load', args);
  return (prototype, property) => {
    const load = async (keys: unknown[], info: LoadInfo) => {
      const request = provider ? answeringOf('Load') : answering.getStore();
      const found = await (provider ? given(await request?.resolve(provider()), keys, info) : given(keys, info));
      if (!request || !(found instanceof Map)) return found;
      const { target, map } = ownMarks(prototype)?.get(property as string) ?? {};
      const values = await request.convertLoaded([...found.values()], map ? undefined : target?.());
      return new Map([...found.keys()].map((key, index) => [key, values[index]]));
    };
    mark('Load', { load: Object.assign(load, given), lookup, providers: provider && [provider] })(prototype, property);
  };
}

/**
 * Hides the property from this caller, on this row, unless the test returns `true`. The test must be synchronous. It may
 * use a provider, of any scope.
 *
 * @example
 * class User { @AllowIf(() => Caller, (caller, user: User) => caller.id === user.id) email: string; }
 */
export function AllowIf<Provider = Untyped>(
  provider: Token<Provider>,
  test: (provider: Provider, row: Untyped, context: RegisteredContext) => boolean,
): PropertyDecorator;
export function AllowIf(test: (row: Untyped, context: RegisteredContext) => boolean): PropertyDecorator;
export function AllowIf(...args: Untyped[]): PropertyDecorator {
  const [provider, test] = withProvider('AllowIf', args);
  if (!provider) return mark('AllowIf', { allow: [test] });
  const allow = (row: unknown, context: unknown) => {
    const { providers } = answeringOf('AllowIf');
    if (providers.has(provider())) return test(providers.get(provider()), row, context);
    throw new TypeError(`@AllowIf() uses a provider, but no @Relation() leads from the route's class to this one.`);
  };
  return mark('AllowIf', { allow: [allow], providers: [provider] });
}

/**
 * Names the properties that a getter or an `@AllowIf()` reads. One that has `@Load()` is loaded first, and is not written.
 *
 * @example
 * class Order { @Needs('items') get total() { return sum(this.items); } }
 */
export function Needs(...properties: string[]): PropertyDecorator {
  if (properties.length === 0 || properties.some((each) => typeof each !== 'string')) {
    throw new TypeError("@Needs() takes the names of properties: @Needs('items', 'customer.country').");
  }
  return mark('Needs', { needs: properties });
}

/**
 * Makes the property the number of objects in one of the class's relations, after its filter and before its limit.
 *
 * @example
 * class Post { @Count('comments') commentCount?: number; }
 */
export function Count(relation: string): PropertyDecorator {
  if (typeof relation !== 'string') throw new TypeError("@Count() takes the name of a relation: @Count('comments').");
  return mark('Count', { counts: relation });
}

function withProvider(decorator: string, args: Untyped[]): [(() => InjectionToken) | undefined, Untyped, Lookup] {
  const [provider, callback, options] = typeof args[1] === 'function' ? args : [undefined, ...args];
  const isFunction = (each: unknown) => typeof each === 'function' && !/^class\b/.test(String(each));
  if (isFunction(args[0]) && isFunction(callback)) return [provider, callback, options];
  throw new TypeError(
    `@${decorator}() takes a function. To use a provider, put one that returns its token first: @${decorator}(() => Users, (users, …) => …).`,
  );
}

function answeringOf(decorator: string): Answering {
  const request = answering.getStore();
  if (request) return request;
  throw new TypeError(
    `@${decorator}() uses a provider, which only a route of Popcorn's that reaches its class can supply.`,
  );
}
