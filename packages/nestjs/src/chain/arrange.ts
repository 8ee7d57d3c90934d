// Nest binds interceptors in three lists: the application's, the controller's and the method's. Popcorn puts an escort in
// the place of each serializer and cache there. The neighbour itself is not changed, and it gets every call that is not
// for one of Popcorn's routes.
import type { CallHandler, ExecutionContext, NestInterceptor, Type } from '@nestjs/common';
import type { ApplicationConfig, ModulesContainer } from '@nestjs/core';
import { watched } from '../classes/carried-marks.js';
import { interceptorsOf, SSE } from '../nest-metadata.js';
import type { Route } from '../route.js';
import type { Routes } from '../routes.js';
import { beginVisit, visitOf } from '../visit.js';
import { isNeighbour, OURS, type Role, roleOf } from './neighbours.js';
import { planOf } from './plan.js';
import { atHandler, atNeighbour } from './stops.js';

const ESCORT = Symbol.for('popcorn.nestjs.escort');

const GUARD = {
  [OURS]: true,
  intercept(context: ExecutionContext, next: CallHandler) {
    const visit = visitOf(context);
    return visit?.route.result === 'body' ? atHandler(visit, next) : next.handle();
  },
};

function escort<Given>(given: Given): Given {
  const role = typeof given === 'object' ? roleOf(given) : 'other';
  const neighbour = given as NestInterceptor;
  if (!isNeighbour(role) || ESCORT in neighbour) return given;
  const intercept = (context: ExecutionContext, next: CallHandler) => {
    const visit = visitOf(context);
    if (visit?.route.result === 'body') return atNeighbour(visit, neighbour, role, next);
    const isEvents = visit && role === 'serializer' && Reflect.getMetadata(SSE, visit.route.callback);
    return neighbour.intercept(context, isEvents ? { handle: () => watched(next.handle()) } : next);
  };
  // Nest calls lifecycle hooks on whatever holds the place.
  return new Proxy(neighbour, {
    has: (_, key) => key === ESCORT || key in neighbour,
    get(_, key) {
      const held = key === 'intercept' ? intercept : Reflect.get(neighbour, key);
      return typeof held === 'function' && key !== 'constructor' ? held.bind(neighbour) : held;
    },
  }) as Given;
}

/**
 * `useGlobalInterceptors()` comes after the providers are made, and no hook of Nest's runs between that and the binding
 * of routes. So the work is done when Nest asks for the application's list, which it reads before the other two.
 */
export function arrange(getRoutes: () => Routes, modules: ModulesContainer, config: ApplicationConfig): void {
  const getGlobalInterceptors = config.getGlobalInterceptors.bind(config);
  let given: NestInterceptor[] = [];
  let arranged: NestInterceptor[] | undefined;
  config.getGlobalInterceptors = () => {
    const globals = getGlobalInterceptors();
    if (arranged && globals.length === given.length) return arranged;
    given = [...globals];
    const routes = getRoutes();
    routes.all.forEach(escortBound);
    escortInjectables(modules);
    const scoped = config.getGlobalRequestInterceptors().map(({ metatype }) => metatype);
    const chains = routes.all.map((route) => rolesOf(route, [...given, ...scoped]));
    for (const [index, route] of routes.all.entries())
      route.plan = planOf(chains[index] ?? [], route.declared !== undefined);
    const isOpened = routes.arePerRequest || chains.flat().some(isNeighbour);
    arranged = isOpened ? [openerOf(routes), ...given.map(escort)] : given;
    return arranged;
  };
}

/** An escort may come before Popcorn's own interceptor, and has to know whose request it is. */
function openerOf(routes: Routes): NestInterceptor {
  const open = (context: ExecutionContext, next: CallHandler) => {
    const route = routes.find(context);
    if (route) beginVisit(route, context);
    return next.handle();
  };
  const prepare: NestInterceptor['intercept'] = (context, next) =>
    routes.prepare(context).then(() => open(context, next));
  return Object.assign({ intercept: routes.arePerRequest ? prepare : open }, { [OURS]: true });
}

function escortBound({ controller, callback, level }: Route): void {
  const own = interceptorsOf(callback).map(escort);
  const isGuarded = own.includes(GUARD) || (level === 'method' && roleOf(own.at(-1)) === 'popcorn');
  interceptorsOf(callback, isGuarded ? own : [...own, GUARD]);
  interceptorsOf(controller, interceptorsOf(controller).map(escort));
}

/** The interceptors that are bound by class. Where Nest makes one for each request, each gets its escort. */
function escortInjectables(modules: ModulesContainer): void {
  // On NestJS 10 a controller may hold another wrapper of an interceptor than its module does.
  const wrappers = [...modules.values()].flatMap(({ injectables, controllers }) => [
    ...injectables.values(),
    ...[...controllers.values()].flatMap((each) => each.getEnhancersMetadata() ?? []),
  ]);
  for (const wrapper of new Set(wrappers)) {
    const made = wrapper.metatype as Type;
    if (!isNeighbour(roleOf(made))) continue;
    if (wrapper.isDependencyTreeStatic() && !wrapper.isTransient) wrapper.instance = escort(wrapper.instance);
    else wrapper.metatype = new Proxy(made, { construct: (_, args) => escort(new made(...args)) });
  }
}

function rolesOf({ controller, callback, level }: Route, globals: readonly unknown[]): Role[] {
  const lists = { application: globals, controller: interceptorsOf(controller), method: interceptorsOf(callback) };
  return Object.entries(lists).flatMap(([at, list]) =>
    list
      .filter((each) => each !== GUARD)
      .map(roleOf)
      .filter((role) => role !== 'popcorn' || at === level),
  );
}
