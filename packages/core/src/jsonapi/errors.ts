import type { ErrorInfo } from '../http/envelope.js';
import { titleOf } from '../http/status-title.js';
import { PopcornError } from '../popcorn-error.js';

/** Says which part of the request an error is about, unless it says so already. */
export function withSource<Thrown>(error: Thrown, source: ErrorInfo['source']): Thrown {
  return error instanceof PopcornError && !error.source ? Object.assign(error, { source }) : error;
}

/** Does the work of one query parameter, and names it in what that throws. */
export function forParameter<Result>(parameter: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw withSource(error, { parameter });
  }
}

export function errorDocument({ status, code, message, detail, position, source }: ErrorInfo): unknown {
  const meta = { ...(position !== undefined && { position }), ...(detail && { stack: detail }) };
  const error = {
    status: String(status),
    code,
    title: titleOf(status),
    detail: message,
    ...(source && { source }),
    ...(Object.keys(meta).length > 0 && { meta }),
  };
  return { errors: [error] };
}
