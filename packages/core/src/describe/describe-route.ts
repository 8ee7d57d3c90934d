import type { Endpoint } from '../index.js';
import { routeOf } from '../select/selection.js';
import { describeList } from './arguments.js';
import { bareSetOf } from './bare-set.js';
import { placesOf } from './places.js';
import type { RouteDescription } from './types.js';

/**
 * Says what a route offers, for tools that document or explore it.
 *
 * @example
 * const { places, byDefault } = describeRoute(endpoint(Order));
 * const names = places[0].fields.map((field) => field.name);
 */
export function describeRoute<M>(endpoint: Endpoint<M>): RouteDescription {
  if (typeof endpoint?.select !== 'function') {
    throw new TypeError('describeRoute() takes an endpoint, made by endpoint(Model, options).');
  }
  const route = routeOf(endpoint);
  const { envelope, at } = endpoint.options;
  const shapeOf = (part: 'success' | 'error') => {
    if (envelope === false) return 'none';
    return envelope?.[part] ? 'own' : 'dialect';
  };
  const limits = Object.entries(route.limits).filter(([, value]) => Number.isFinite(value));
  return {
    dialect: route.dialect.name,
    parameters: { ...route.dialect.grammar.parameters },
    envelope: { success: shapeOf('success'), error: shapeOf('error') },
    ...(at !== undefined && { at }),
    unknownFields: route.rejectUnknown ? 'reject' : 'ignore',
    limits: Object.fromEntries(limits) as RouteDescription['limits'],
    listsRelations: route.scope !== undefined,
    takesArguments: route.takesArguments,
    ...(route.list && { list: describeList(route) }),
    ...bareSetOf(route, route.layout, route.scope, route.defaults),
    places: placesOf(route),
  };
}
