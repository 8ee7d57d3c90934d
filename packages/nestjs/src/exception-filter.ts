import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  Inject,
  Logger,
  Optional,
} from '@nestjs/common';
import { type Answer, createErrorHandler, type PopcornErrorsOptions } from '@popcorn/core/adapter';
import { throwError } from 'rxjs';
import { ERROR_OPTIONS } from './options.js';
import { type Args, framework, isSent, rawOf, removeHeaders, removeStale, setHeader, toBuffer } from './platform.js';
import { answerIn } from './refusal.js';
import { visitOf } from './visit.js';

/** `dialect` and `envelope` serve the errors that come before a route's own are known, as from a guard. */
// biome-ignore lint/suspicious/noExplicitAny: the application names the types of its platform
export type PopcornExceptionFilterOptions = PopcornErrorsOptions<[request: any, response: any]>;

const logger = new Logger('ExceptionsHandler');
const handlerOf = (options?: PopcornExceptionFilterOptions) =>
  createErrorHandler(framework, options, (error) => logger.error(error));

/**
 * Answers uncaught errors with the dialect's error body. A 4xx keeps its status and message; a 5xx is logged, and says
 * nothing of its cause. Bound as a class, it takes its options from `PopcornModule`.
 *
 * @example
 * app.useGlobalFilters(new PopcornExceptionFilter({ dialect: 'rest' }));
 */
@Catch()
export class PopcornExceptionFilter implements ExceptionFilter {
  readonly #options: PopcornExceptionFilterOptions | undefined;
  #answerTo: ReturnType<typeof handlerOf> | undefined;

  constructor(@Optional() @Inject(ERROR_OPTIONS) options?: PopcornExceptionFilterOptions) {
    // This only checks them. The module's are not filled in until every provider is made.
    handlerOf(options);
    this.#options = options;
  }

  catch(exception: unknown, host: ArgumentsHost): unknown {
    if (host.getType() === 'rpc') return failMessage(exception);
    if (host.getType() !== 'http') throw exception;
    const [request, response] = host.getArgs<Args>();
    const exchange = visitOf(host)?.opened;
    this.#answerTo ??= handlerOf(this.#options);
    const answer: Answer & { headers?: Record<string, string | string[]> } =
      answerIn(exception) ?? this.#answerTo(worded(exception), exchange, request, response);
    const raw = rawOf(response);
    if (isSent(response)) {
      // Ending it would make half a body look whole.
      if (!raw.writableEnded) raw.destroy();
      return;
    }

    if (exchange) removeStale(response, exchange, answer);
    else removeHeaders(response, answer.stale);
    for (const [name, value] of Object.entries(answer.headers ?? {})) setHeader(response, name, value);
    if (answer.contentType) setHeader(response, 'Content-Type', answer.contentType);
    response.statusCode = answer.status ?? 500;
    if (response.send) response.send(toBuffer(answer.body));
    else raw.end(answer.body);
  }
}

/** Nest keeps a list of messages, as `ValidationPipe` gives, out of `message`, and puts a wrapped error's in. */
function worded(exception: unknown): unknown {
  if (!(exception instanceof HttpException) || exception.getStatus() >= 500) return exception;
  const status = exception.getStatus();
  const body = exception.getResponse();
  if (body instanceof Error) return { status };
  const { message } = Object(body);
  return Array.isArray(message) && message.every((each) => typeof each === 'string')
    ? { status, message: message.join('; ') }
    : exception;
}

/** What Nest's own filter does for a microservice. Rethrowing would send the error itself to the caller. */
function failMessage(exception: unknown): unknown {
  const error: unknown = Object(exception).getError?.();
  if (error === undefined) logger.error(exception);
  const message = error ?? 'Internal server error';
  return throwError(() => (typeof message === 'object' ? message : { status: 'error', message }));
}
