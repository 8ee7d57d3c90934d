import { Logger } from '@nestjs/common';
import { createErrorHandler, Gate } from '@popcorn/core/adapter';
import { framework, rawOf } from './platform.js';
import type { Visit } from './visit.js';

const answerTo = createErrorHandler(framework, undefined, (error) => new Logger('Popcorn').error(error));

/** For a handler that takes `@Res()`: what it sends by itself is filtered on its way to the socket. */
export function guardResponse({ request, response, exchange }: Visit): void {
  const raw = rawOf(response);
  new Gate(raw.req, raw, exchange, (error) => answerTo(error, exchange, request, response));
}
