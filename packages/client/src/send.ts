import type { AnyOptions } from './argument-parameters.js';
import type { ClientOptions, Json } from './options.js';

const CONTENT_TYPE = 'Content-Type';

// Bodies are known by tag, since one may come from another realm or from a polyfill.
const FORM = / (FormData|URLSearchParams)]/;
const BLOB = / (Blob|File)]/;
const STREAM = / ReadableStream]/;
const BUFFER = /ArrayBuffer]/;

export async function send(
  // Taken out of its object: a browser's `fetch` refuses to be called as a method of anything else.
  { headers: shared, fetch: request = fetch, onIgnored }: ClientOptions,
  method: string,
  url: string,
  payload: Json,
  { params, query, limit, offset, sort, search, after, filter, onResponse, ...init }: AnyOptions,
): Promise<Response> {
  const headers = new Headers(typeof shared === 'function' ? await shared() : shared);
  const tag = Object.prototype.toString.call(payload);
  const isForm = FORM.test(tag) || payload instanceof FormData;
  const isBlob = BLOB.test(tag);
  // The client's own type is for its JSON. On a form, it would take the place of the boundary.
  if (isForm || (isBlob && payload.type)) headers.delete(CONTENT_TYPE);
  for (const [name, value] of new Headers(init.headers)) headers.set(name, value);

  const isStream = STREAM.test(tag) || Symbol.asyncIterator in Object(payload);
  const isBytes = BUFFER.test(tag) || ArrayBuffer.isView(payload);
  const isText = typeof payload === 'string' && !/json/i.test(headers.get(CONTENT_TYPE) ?? 'json');
  const isReady = payload === undefined || isForm || isBlob || isStream || isBytes || isText;
  if (!isReady && !headers.has(CONTENT_TYPE)) headers.set(CONTENT_TYPE, 'application/json');
  if (!headers.has('Accept')) headers.set('Accept', 'application/json, application/problem+json');
  const body = isReady ? payload : JSON.stringify(payload);
  const response = await request(url, { ...(isStream && { duplex: 'half' }), ...init, method, headers, body });

  onResponse?.(response);
  const ignored = response.headers.get('Popcorn-Ignored');
  if (ignored) onIgnored?.(ignored.split(',').map(decodeURIComponent), url);
  return response;
}
