import { rulesOf } from '../dialect/names.js';
import { type ErrorOptions, endpoint } from '../index.js';
import { type Answer, failure } from './answer.js';
import type { Exchange } from './exchange.js';
import { innermost } from './innermost.js';
import { OF_BODY } from './stale.js';
import type { Framework } from './types.js';

/** The options of an adapter's `popcornErrors()`. `dialect` and `envelope` serve the routes that have no `popcorn()`. */
export interface PopcornErrorsOptions<Args extends unknown[]> extends ErrorOptions {
  /** Gets the cause of each 5xx, in place of the framework's usual log. */
  readonly log?: (error: unknown, ...args: Args) => void;
}

interface ErrorAnswer extends Answer {
  readonly status: number;
  readonly contentType: string;
  /** Those that the error carries, such as `WWW-Authenticate` or `Retry-After`. Its `Vary` has that spelling. */
  readonly headers: Readonly<Record<string, string | string[]>>;
}

/**
 * Does the work of an adapter's `popcornErrors(options)`: words an error as the route that failed would, and logs a 5xx.
 *
 * @example
 * const answerTo = createErrorHandler(framework, options, (error) => console.error(error));
 * const { status, contentType, body } = answerTo(error, exchange, request, response);
 */
export function createErrorHandler<Args extends unknown[]>(
  framework: Framework<Args>,
  options: PopcornErrorsOptions<NoInfer<Args>> | undefined,
  usualLog: NoInfer<(error: unknown, ...args: Args) => void>,
): (error: unknown, exchange: Exchange | undefined, ...args: Args) => ErrorAnswer {
  if (options !== undefined && Object.prototype.toString.call(options) !== '[object Object]') {
    throw new TypeError('popcornErrors(): the options must be an object. Mount its result, not the function itself.');
  }
  const { dialect, envelope, expose = false, log = usualLog, ...others } = options ?? {};
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(
      `popcornErrors(): there is no option "${unknown}". It takes dialect, envelope, expose and log.`,
    );
  }
  if (typeof expose !== 'boolean') throw new TypeError('popcornErrors(): "expose" must be true or false.');
  if (typeof log !== 'function') throw new TypeError('popcornErrors(): "log" must be a function.');
  // Each throws for a wrong option. They are apart because a dialect may need a model.
  rulesOf(dialect);
  endpoint(undefined, { envelope });

  return (error, exchange, ...args) => {
    // The failure may have come before the route's own mount was reached, from a body parser or a guard.
    const route = innermost(exchange?.endpoint, framework.chain?.(...args))?.endpoint ?? exchange?.endpoint;
    const answer = failure(error, { ...(route?.options ?? { dialect, envelope }), expose });
    if (answer.status >= 500) log(error, ...args);
    return { ...answer, headers: answer.status < 500 || answer.status === 503 ? headersOf(error) : {} };
  };
}

function headersOf(error: unknown): ErrorAnswer['headers'] {
  const entries = Object.entries<string | string[] | undefined>(Object(Object(error).headers));
  return Object.fromEntries(
    entries.flatMap(([name, value]) =>
      value === undefined || OF_BODY.includes(name.toLowerCase())
        ? []
        : [[/^vary$/i.test(name) ? 'Vary' : name, value]],
    ),
  );
}
