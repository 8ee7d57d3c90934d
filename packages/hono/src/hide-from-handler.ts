import { hideConditions } from '@popcorn/core/adapter';
import type { Context } from 'hono';

/** Takes the conditions of a 304 out of the request. Returns a function that puts them back, if there were any. */
export function hideFromHandler({ req }: Context): (() => void) | undefined {
  const { raw } = req;
  const hidden = hideConditions({
    method: raw.method,
    headers: { 'if-none-match': req.header('if-none-match'), 'if-modified-since': req.header('if-modified-since') },
  });
  if (!hidden) return undefined;
  try {
    for (const name in hidden) raw.headers.delete(name);
    return () => {
      for (const [name, value] of Object.entries(hidden)) raw.headers.set(name, value);
    };
  } catch {
    // In workerd, the headers of a request cannot be changed.
    const headers = new Headers(raw.headers);
    for (const name in hidden) headers.delete(name);
    req.raw = new Request(raw, { headers });
    return () => {
      req.raw = raw;
    };
  }
}
