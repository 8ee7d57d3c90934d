import type { Model, Selection } from '@popcorn/core';
import type { TypedResponse } from 'hono';
import type { SuccessStatusCode } from 'hono/utils/http-status';
import type { Body } from './body.js';

/**
 * `c.json`, typed as what the client gets rather than as the rows, for Hono's RPC client. The type has the route's
 * dialect, envelope and page, and no `never` field. Every field that a selection can leave out is optional.
 *
 * @example
 * const app = new Hono().get('/orders', popcorn(Order), (c) => popcornJson(c, rows));
 * const { Data } = await (await hc<typeof app>(url).orders.$get()).json();
 */
export function popcornJson<
  M extends Model,
  Options extends object,
  Rows,
  Status extends Exclude<SuccessStatusCode, 204 | 205> = 200,
>(
  c: { readonly var: { readonly selection: Selection<M> & { readonly '~options'?: Options } } },
  rows: Rows,
  status?: Status,
): Response & TypedResponse<Body<Rows, M, Options>, Status, 'json'> {
  return (c as unknown as { json(rows: unknown, status?: number): never }).json(rows, status);
}
