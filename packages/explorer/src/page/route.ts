import type { Endpoint } from '@popcorn/core';
import { mirrorRoute, type RouteDescription } from '@popcorn/core/describe';
import { type Shape, shapeOf } from './shape.js';
import { type Syntax, syntaxOf } from './syntax.js';

export interface Route {
  /** As the application listed it, with the query to start from. */
  readonly key: string;
  readonly path: string;
  readonly description: RouteDescription;
  readonly root: Shape;
  readonly syntax: Syntax;
  /** Popcorn itself reads the text here, so the tree shows what the server would do. */
  readonly mirror: Endpoint;
  /** The tree may be ticked past the server's limits, and the response then says so. */
  readonly unlimited: Endpoint;
}

const NO_LIMITS = { depth: 500, relations: Infinity, names: Infinity, length: Infinity };

export function routeOf(key: string, description: RouteDescription): Route {
  const syntax = syntaxOf(description);
  return {
    key,
    path: key.replace(/\?.*/s, ''),
    description,
    root: shapeOf(description, syntax),
    syntax,
    mirror: mirrorRoute(description, syntax.mirror),
    unlimited: mirrorRoute(description, { ...syntax.mirror, limits: NO_LIMITS }),
  };
}

export function haveSameModel(a: Route, b: Route): boolean {
  const [first, second] = [a, b].map(({ description }) => description.places[0]?.modelKey);
  return first !== undefined && first === second;
}
