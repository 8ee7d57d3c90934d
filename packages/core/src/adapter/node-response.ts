import type { Conditions } from './conditions.js';

type HeaderValue = string | number | readonly string[];

export interface NodeRequest {
  readonly method?: string;
  readonly headers: Conditions & { 'cache-control'?: string };
}

/** What Node's HTTP/1 and HTTP/2 responses share. */
export interface NodeResponse {
  statusCode: number;
  readonly headersSent: boolean;
  readonly writableEnded: boolean;
  getHeader(name: string): unknown;
  getHeaders(): Record<string, HeaderValue | undefined>;
  setHeader(name: string, value: HeaderValue): unknown;
  removeHeader(name: string): unknown;
  once(event: 'finish', listener: () => void): unknown;
  destroy(): unknown;
}

/** Does to a response what `writeHead` would, short of writing. It takes an object, a flat list, or a list of pairs. */
export function applyHead(response: NodeResponse, [status, ...rest]: unknown[]): void {
  response.statusCode = status as number;
  for (const given of rest) {
    if (typeof given === 'string') Object.assign(response, { statusMessage: given });
    else if (Array.isArray(given)) setRepeated(response, Array.isArray(given[0]) ? given.flat() : given);
    else for (const [name, value] of Object.entries(given ?? {})) response.setHeader(name, value);
  }
}

function setRepeated(response: NodeResponse, flat: string[]): void {
  const seen = new Map<string, string[]>();
  for (let at = 0; at < flat.length; at += 2) {
    const name = flat[at] as string;
    const values = (seen.get(name.toLowerCase()) ?? []).concat(flat[at + 1] ?? []);
    seen.set(name.toLowerCase(), values);
    response.setHeader(name, values.length === 1 ? (values[0] as string) : values);
  }
}

export function setStatus(response: NodeResponse, statusCode: number): void {
  response.statusCode = statusCode;
  // HTTP/2 has no message, and warns of one that is touched.
  if (Object.hasOwn(response, 'statusMessage')) Object.assign(response, { statusMessage: undefined });
}

/** Notes a response's head. Returns a function that undoes what has been done to it since. */
export function saveHead(response: NodeResponse): () => void {
  const { statusCode, headersSent: isSent } = response;
  const saved = response.getHeaders();
  return () => {
    if (isSent) return;
    if (response.statusCode !== statusCode) setStatus(response, statusCode);
    const present = response.getHeaders();
    for (const name in present) if (!(name in saved)) response.removeHeader(name);
    for (const name in saved) if (present[name] !== saved[name]) response.setHeader(name, saved[name] ?? '');
  };
}

/** Tells a writer that its chunk is dealt with. */
export function accept(args: unknown[]): true {
  const callback = args.find((arg) => typeof arg === 'function');
  if (callback) queueMicrotask(callback as () => void);
  return true;
}

/** Tells whoever ends a response when it has really ended. */
export function acceptEnd(response: NodeResponse, args: unknown[]): NodeResponse {
  const callback = args.find((arg) => typeof arg === 'function');
  if (callback) response.once('finish', callback as () => void);
  return response;
}
