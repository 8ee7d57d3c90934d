import type { ErrorInfo } from '../http/envelope.js';
import { titleOf } from '../http/status-title.js';
import type { ErrorBody } from './dialect.js';

/** A failure as RFC 9457 has it. */
export function problem({ status, code, message, detail, position }: ErrorInfo): ErrorBody {
  const body = {
    type: 'about:blank',
    title: titleOf(status),
    status,
    detail: message,
    code,
    ...(position !== undefined && { position }),
    ...(detail && { stack: detail }),
  };
  return { contentType: 'application/problem+json; charset=utf-8', body };
}
