import type { Context } from 'hono';

/** A plain assignment would copy the old response's headers, ETag and Content-Length too, over the new one's. */
export function replace(c: Context, response: Response): void {
  c.res = undefined;
  c.res = response;
}
