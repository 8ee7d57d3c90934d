import type { Endpoint } from '../index.js';
import type { MountedRoute } from './types.js';

export const ROUTE = Symbol.for('popcorn.mount');

/** The last mount in a chain of middleware. A chain that lacks the `current` one is incomplete, and is not believed. */
export function innermost(current: Endpoint | undefined, chain: readonly unknown[] = []): MountedRoute | undefined {
  const routes = chain.map((middleware): MountedRoute | undefined => Object(middleware)[ROUTE]).filter(Boolean);
  return !current || routes.some((route) => route?.endpoint === current) ? routes.at(-1) : undefined;
}
