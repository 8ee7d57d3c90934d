// A cache behind the mount gives a route its own page back. Taken for the whole list it would be paged twice, and taken
// for a row it would come out empty.
import type { Endpoint } from '../index.js';
import { isPlain } from '../load/kinds.js';
import type { Row } from '../load/rows.js';
import { type Page, QUERY, type RootQuery } from '../query/root-query.js';
import { concat } from './collect.js';
import { restoreKinds } from './restore-kinds.js';

/** White space that no serialiser ends with. A bare array has no other way to say that it is a page. */
const PAGE_END = '\t\n';
const OPEN_BRACKET = 0x5b;

const replayed = new WeakSet<object>();

/** A body that a cache may store, ending so that `noteReplay` will know it. */
export function markedAsPage({ options }: Endpoint, body: Uint8Array): Uint8Array {
  return options.list && body[0] === OPEN_BRACKET ? concat([body, new TextEncoder().encode(PAGE_END)]) : body;
}

/** Remembers a parsed array as a page, if its text was marked as one. */
export function noteReplay({ options }: Endpoint, text: string, value: unknown): void {
  if (options.list && Array.isArray(value) && text.endsWith(`]${PAGE_END}`)) replayed.add(value);
}

/** The page that a list route's payload is already, if it is one. An array is one only where it came in the envelope. */
export function pageIn({ options }: Endpoint, payload: unknown, wasInEnvelope: boolean): Page | undefined {
  if (!options.list || typeof payload !== 'object' || payload === null) return undefined;
  const isInHeaders = options.list.paging === 'headers';
  if (Array.isArray(payload)) {
    const isPage = isInHeaders && (wasInEnvelope || replayed.has(payload));
    return isPage ? { rows: payload, next: undefined, total: undefined } : undefined;
  }
  if (!isPlain(payload)) return undefined;
  const key = options.dialect === 'sideload' ? 'collection' : 'items';
  const { [key]: rows, next, total, included: _included, ...others } = payload as Row;
  if (!Array.isArray(rows) || Object.keys(others).length > 0) return undefined;
  if (isInHeaders ? key === 'items' : next !== null && typeof next !== 'string') return undefined;
  return { rows, next: (next ?? undefined) as Page['next'], total: typeof total === 'number' ? total : undefined };
}

/** Stands for a page that is cut already, so that its rows meet the model and nothing else. */
export function asQuery(endpoint: Endpoint, page: Page): RootQuery {
  return { [QUERY]: async () => ({ ...page, rows: restoreKinds(endpoint, page.rows) as Page['rows'] }) };
}
