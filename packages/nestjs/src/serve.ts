import type { CallHandler, ExecutionContext } from '@nestjs/common';
import { hideConditions } from '@popcorn/core/adapter';
import { concatMap, type Observable, tap } from 'rxjs';
import type { Args } from './platform.js';
import { refusal } from './refusal.js';
import { respond } from './respond.js';
import type { Route } from './route.js';
import { beginVisit } from './visit.js';

/** Validates the selection, runs the rest of the chain, and projects what comes back. */
export function serve(route: Route, context: ExecutionContext, next: CallHandler): Observable<unknown> {
  const [request, response] = context.getArgs<Args>();
  const visit = beginVisit(route, request, response);
  if (visit.exchange.refusal) throw refusal(visit.exchange.refusal, response);
  if (route.result !== 'body') return next.handle();

  const turn = ++visit.turns;
  const hidden = visit.exchange.varies ? hideConditions(request) : undefined;
  const restore = () => Object.assign(request.headers, hidden);
  const results = hidden ? next.handle().pipe(tap({ next: restore, error: restore })) : next.handle();
  return results.pipe(
    concatMap((result) => {
      const body = visit.turns === turn ? respond(visit, result) : result;
      return body instanceof Promise ? body : [body];
    }),
  );
}
