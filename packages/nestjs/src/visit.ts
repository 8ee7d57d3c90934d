import type { Exchange } from '@popcorn/core/adapter';
import { type Request, type Response, setHeader } from './platform.js';
import type { Route } from './route.js';

/** One request to a route. */
export interface Visit {
  readonly route: Route;
  readonly request: Request;
  readonly response: Response;
  readonly exchange: Exchange;
  /** Counts each time that the request reaches a place where the body could be written. The last of them writes it. */
  turns: number;
}

const VISIT = Symbol.for('popcorn.nestjs.visit');

export function visitOf(request: object | undefined): Visit | undefined {
  return (request as { [VISIT]?: Visit } | undefined)?.[VISIT];
}

/** Reads the request's selection, once. */
export function beginVisit(route: Route, request: Request, response: Response): Visit {
  const known = visitOf(request);
  if (known?.route === route) return known;
  const visit = { route, request, response, exchange: route.mount.open(request, response), turns: 0 };
  (request as { [VISIT]?: Visit })[VISIT] = visit;
  addHeaders(visit);
  return visit;
}

export function addHeaders({ exchange, response }: Visit): void {
  const headers = exchange.headers(response.getHeader('vary'));
  for (const name in headers) setHeader(response, name, headers[name] as string);
}
