// With `paging: 'headers'`, a page is its body and its headers, and a cache has to keep both.
import type { Exchange } from '@popcorn/core/adapter';
import { isSent, setHeader } from './platform.js';
import type { Visit } from './visit.js';

export interface PageHeaders {
  readonly link?: string;
  readonly total?: string;
}

/** A key of text, since the store may hold JSON. */
const STORED = 'popcorn.page';

/** Those of the page that an exchange has written, if it has any. */
export function pageHeadersOf(exchange: Exchange): PageHeaders | undefined {
  if (!exchange.endpoint.options.list) return undefined;
  const { Link: link, 'X-Total-Count': total } = exchange.headers(undefined);
  return link || total ? { link, total } : undefined;
}

export function addPageHeaders(visit: Visit, page: PageHeaders | undefined): void {
  const { response } = visit;
  if (!page || isSent(response)) return;
  visit.page = page;
  const links = [response.getHeader('link') ?? []].flat().join(', ');
  if (page.link && !links.includes(page.link))
    setHeader(response, 'Link', links ? `${links}, ${page.link}` : page.link);
  if (page.total) setHeader(response, 'X-Total-Count', page.total);
}

/** What a cache is to store for a finished body. */
export const toStored = ({ page }: Visit, body: unknown): unknown => (page ? { [STORED]: page, body } : body);

/** The body in what a cache has stored. A page's headers go on the response. */
export function fromStored(visit: Visit, stored: unknown): unknown {
  const { [STORED]: page, body } = Object(stored);
  addPageHeaders(visit, page);
  return page ? body : stored;
}

/** A page's link repeats the request's URL, which a `@CacheKey()` must not hand to another caller. */
export function keyForLink({ route, request }: Visit, key: unknown): string {
  const { list, dialect } = route.options;
  // Of the dialects, JSON:API is an object, and has its link in the body.
  if (!list || (list.paging !== 'headers' && typeof dialect !== 'object')) return '';
  const url = request.originalUrl ?? request.url;
  return String(key).endsWith(url) ? '' : `#${url}`;
}
