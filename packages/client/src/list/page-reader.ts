import type { AnyOptions } from '../argument-parameters.js';
import type { Json, ResponseHead } from '../options.js';
import { ResponseError } from '../response-error.js';
import type { Page } from './list-route.js';
import { type AnyListOptions, routeOptions } from './route-options.js';

export type AnyPage = Page<unknown, boolean>;

type GetPayload = (select: unknown, options: AnyOptions) => Promise<Json>;

/** Fetches the pages of one route, and gives them one shape whatever its `paging`. */
export function pageReader(getPayload: GetPayload): (select: unknown, options: AnyListOptions) => Promise<AnyPage> {
  let trustsLinks = false;

  async function fetchPage(select: unknown, options: AnyListOptions) {
    let head!: ResponseHead;
    const onResponse = (response: ResponseHead) => {
      head = response;
      options.onResponse?.(response);
    };
    const payload = await getPayload(select, { ...routeOptions(options), onResponse });
    const page: AnyPage = Array.isArray(payload) ? { items: payload } : { ...payload };
    if (!Array.isArray(page.items)) throw unexpected('is no page. Does the route have a "list"?', head, payload);
    if (page.next === undefined) Object.assign(page, pagingIn(head, options.total));
    if (page.next || payload.next === null || head.type !== 'cors') trustsLinks = true;
    return { page, head };
  }

  return async (select, options) => {
    const { page, head } = await fetchPage(select, options);
    const { length } = page.items;
    const { limit = length } = options;
    if (trustsLinks || length < limit || (length < 2 && options.limit !== 1)) return page;

    // A browser hides a header that another origin does not expose, and every page then looks like the last. A page of
    // another size tells the two apart: a shorter one must have a link, and a longer one must bring no more rows.
    const other = length > 1 ? 1 : 2;
    const { page: probe } = await fetchPage(select, { ...options, limit: other, total: false, onResponse: undefined });
    if (!probe.next && probe.items.length === other) throw unexpected(hidden('Link'), head);
    if (length > 1) trustsLinks = true;
    return page;
  };
}

/** Only the cursor is taken from the link: behind a proxy its path may be wrong, and the request has credentials. */
function pagingIn(head: ResponseHead, wantsTotal: boolean | undefined): Omit<AnyPage, 'items'> {
  const [, link] = /<([^>]*)>[^<]*;\s*rel="?next\b/.exec(head.headers.get('Link') ?? '') ?? [];
  const next = new URLSearchParams(link?.replace(/^[^?]*/, '')).get('after');
  if (link !== undefined && !next) throw unexpected('links to a next page without a cursor.', head);
  if (!wantsTotal) return { next };

  const total = head.headers.get('X-Total-Count') ?? '';
  if (!/^\d+$/.test(total)) throw unexpected(hidden('X-Total-Count'), head);
  return { next, total: Number(total) };
}

const hidden = (header: string) =>
  `has no ${header} header. Across origins, the server must name it in Access-Control-Expose-Headers.`;

const unexpected = (problem: string, head: ResponseHead, body?: unknown) =>
  new ResponseError('invalid_response', `The response ${problem}`, head, body);
