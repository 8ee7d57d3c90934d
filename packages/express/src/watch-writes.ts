import type { OutgoingHttpHeaders } from 'node:http';
import { opensLikeJson } from '@popcorn/core/adapter';
import type { Response } from 'express';
import type { Interception } from './interception.js';

type Method = (this: Response, ...args: unknown[]) => unknown;
type Methods = Record<'writeHead' | 'flushHeaders' | 'write' | 'end', Method>;

/** Wraps Node's own ways to answer, so that JSON written by hand is held back, and every head gets its `Vary`. */
export function watchWrites(interception: Interception): void {
  const { res } = interception;
  const methods = res as unknown as Methods;
  const { writeHead, flushHeaders, write, end } = methods;
  let held: { chunks: Buffer[]; length: number; status: number; type: unknown } | undefined;

  const contentType = () => res.getHeader('content-type');
  const isWatching = () => interception.state === 'watching' && !res.headersSent;
  const mayBeJson = () => isWatching() && interception.exchange.takesText(res.statusCode, contentType());
  const isJson = () => isWatching() && interception.exchange.takesStream(res.statusCode, contentType());

  function pass(method: Method, args: unknown[]): unknown {
    const { state } = interception;
    interception.state = 'released';
    try {
      return method.apply(res, args);
    } catch (error) {
      interception.state = state;
      throw error;
    }
  }

  /** What was held goes with the response that wrote it, when an error handler takes over half-way. */
  function isHolding(): boolean {
    if (held && (held.status !== res.statusCode || !isWatching())) held = undefined;
    return held !== undefined;
  }

  function hold([chunk, encoding]: unknown[]): number {
    held ??= { chunks: [], length: 0, status: res.statusCode, type: contentType() };
    if (!chunk || typeof chunk === 'function') return held.length;
    const bytes = Buffer.from(chunk as string, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8');
    held.chunks.push(bytes);
    held.length += bytes.length;
    return held.length;
  }

  function takeHeld(): Buffer {
    const body = Buffer.concat(held?.chunks ?? []);
    held = undefined;
    return body;
  }

  function answerHeld(): void {
    const { exchange } = interception;
    const type = held?.type;
    const body = takeHeld();
    // Wrappers added after these have seen the response end, and would swallow the answer.
    Object.assign(methods, { write: watchedWrite, end: watchedEnd });
    if (interception.answer(() => exchange.renderText(body, res.statusCode, type))) return;
    if (body.length === 0 && isJson()) {
      // A HEAD, whose headers describe the unfiltered body.
      for (const name of ['content-length', 'etag', 'last-modified']) if (res.hasHeader(name)) res.removeHeader(name);
    }
    pass(end, body.length > 0 ? [body] : []);
  }

  function watchedWrite(...args: unknown[]): unknown {
    const [chunk] = args;
    if (interception.drops()) return accept(args);
    if (!isHolding() && !isJson()) {
      if (!mayBeJson() || contentType() || !opensLikeJson(chunk as string)) return pass(write, args);
      // With no type, it is a whole body only if `end()` follows at once. Otherwise it is a stream.
      queueMicrotask(() => isHolding() && pass(write, [takeHeld()]));
    }
    if (hold(args) > interception.exchange.endpoint.options.limits.bytes) {
      answerHeld();
      methods.write = (...later) => accept(later);
    }
    return accept(args);
  }

  function watchedEnd(...args: unknown[]): unknown {
    if (!interception.drops() && !isHolding() && !mayBeJson()) return pass(end, args);
    const callback = args.find((arg) => typeof arg === 'function');
    if (callback) res.once('finish', callback as () => void);
    if (interception.state === 'busy') return res;
    hold(args);
    answerHeld();
    return res;
  }

  methods.write = watchedWrite;
  methods.end = watchedEnd;
  methods.flushHeaders = () => (interception.drops() || isJson() ? undefined : pass(flushHeaders, []));
  methods.writeHead = (status, ...rest) => {
    if (res.headersSent) return writeHead.call(res, status, ...rest);
    if (interception.drops(status as number)) return res;
    res.statusCode = status as number;
    for (const given of rest) {
      if (typeof given === 'string') res.statusMessage = given;
      else if (given) setHeaders(res, given as OutgoingHttpHeaders);
    }
    if (mayBeJson()) return res;
    const headers = interception.exchange.headers(res.getHeader('vary'));
    for (const name in headers) res.setHeader(name, headers[name] as string);
    return pass(writeHead, [status]);
  };
}

/** Tells a writer that its chunk is dealt with. */
function accept(args: unknown[]): true {
  const callback = args.find((arg) => typeof arg === 'function');
  if (callback) queueMicrotask(callback as () => void);
  return true;
}

/** `writeHead` takes an object, a flat list of names and values, or a list of pairs. */
function setHeaders(res: Response, given: OutgoingHttpHeaders | unknown[]): void {
  const flat = (Array.isArray(given) && !Array.isArray(given[0]) ? given : entriesOf(given).flat()) as string[];
  for (let at = 0; at < flat.length; at += 2) res.removeHeader(flat[at] as string);
  for (let at = 0; at < flat.length; at += 2) res.appendHeader(flat[at] as string, flat[at + 1] as string);
}

const entriesOf = (given: object): unknown[] => (Array.isArray(given) ? given : Object.entries(given));
