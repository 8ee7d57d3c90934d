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
  /** Refuses an unknown name, and suggests a known one. */
  readonly strict: Endpoint;
}

/** `:id` or `{id}`. */
export const PATH_PART = /(?<=[/.-]):(\w+)|\{(\w+)\}/g;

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
    strict: mirrorRoute(description, { ...syntax.mirror, unknownFields: 'reject' }),
  };
}

export function partsOf({ path }: Route): string[] {
  return Array.from(path.matchAll(PATH_PART), ([, colon, braces]) => (colon ?? braces) as string);
}

/** The same for routes that differ only in a prefix, as `/orders/:id` and `/rest/orders/:id` do. */
export function resourceOf(route: Route): string {
  const segments = route.path.replace(PATH_PART, ':').split('/');
  const lastWord = segments.findLastIndex((segment) => /^[^:]+$/.test(segment));
  return JSON.stringify([route.root.name, partsOf(route), segments.slice(Math.max(0, lastWord))]);
}

/** The route of a dialect that is most like this one. */
export function counterpartOf(route: Route, dialect: string, routes: readonly Route[]): Route {
  const all = routes.filter(({ description }) => description.dialect === dialect);
  return (
    all.find((each) => resourceOf(each) === resourceOf(route)) ??
    all.find(({ root }) => root.name === route.root.name) ??
    all[0] ??
    route
  );
}
