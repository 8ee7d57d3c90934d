import type { Answer } from '@popcorn/core/adapter';
import type { Context } from 'hono';

/** An answer as a Response, with the status and the headers of the one that it stands in for. */
export function responseOf({ status, contentType, body, stale }: Answer, head: Response): Response {
  const headers = without(stale, head.headers);
  if (contentType) headers.set('Content-Type', contentType);
  return new Response(body, { status: status ?? head.status, headers });
}

export function without(names: readonly string[], given: Headers): Headers {
  const headers = new Headers(given);
  for (const name of given.keys()) if (names.includes(name)) headers.delete(name);
  return headers;
}

/** A plain assignment would copy the old response's headers, ETag and Content-Length too, over the new one's. */
export function replace(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
