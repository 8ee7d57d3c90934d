import type { ClientOptions, RequestOptions } from './options.js';

export async function send(
  // Taken out of its object: a browser's `fetch` refuses to be called as a method of anything else.
  { headers: shared, fetch: request = fetch, onIgnored }: ClientOptions,
  method: string,
  url: string,
  payload: unknown,
  { params, query, ...init }: RequestOptions = {},
): Promise<Response> {
  const headers = new Headers(typeof shared === 'function' ? await shared() : shared);
  for (const [name, value] of new Headers(init.headers)) headers.set(name, value);

  const isReady = payload === undefined || [FormData, URLSearchParams, Blob].some((kind) => payload instanceof kind);
  if (!isReady && !headers.has('Content-Type')) headers.set('Content-Type', 'application/json');
  if (!headers.has('Accept')) headers.set('Accept', 'application/json, application/problem+json');
  const body = isReady ? (payload as RequestInit['body']) : JSON.stringify(payload);
  const response = await request(url, { ...init, method, headers, body });

  const ignored = response.headers.get('Popcorn-Ignored');
  if (ignored) onIgnored?.(ignored.split(',').map(decodeURIComponent), url);
  return response;
}
