import type { Json, ResponseHead } from '../options.js';
import { ResponseError } from '../response-error.js';
import type { Page } from './list-route.js';

export type AnyPage = Page<unknown, boolean>;

/** The page in a payload or, under `paging: 'headers'`, in a payload and its headers. */
export function readPage(payload: Json, response: ResponseHead, wantsTotal: boolean | undefined): AnyPage {
  const unexpected = (problem: string) =>
    new ResponseError('invalid_response', `The response ${problem}`, response, payload);
  const page = Array.isArray(payload) ? { items: payload } : { ...payload };
  if (!Array.isArray(page.items)) throw unexpected('is no page. Does the route have a "list"?');
  if (page.next !== undefined) return page;

  // Only the cursor is taken from the link: behind a proxy its path may be wrong, and the request has credentials.
  const [, link] = /<([^>]*)>[^<]*;\s*rel="?next\b/.exec(response.headers.get('Link') ?? '') ?? [];
  page.next = new URLSearchParams(link?.replace(/^[^?]*/, '')).get('after');
  if (link !== undefined && !page.next) throw unexpected('links to a next page without a cursor.');
  if (wantsTotal) {
    const total = response.headers.get('X-Total-Count') ?? '';
    if (!/^\d+$/.test(total)) throw unexpected('has no X-Total-Count. Across origins, the server must expose it.');
    page.total = Number(total);
  }
  return page;
}
