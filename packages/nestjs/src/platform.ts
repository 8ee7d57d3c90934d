import type { IncomingHttpHeaders, ServerResponse } from 'node:http';
import { Logger } from '@nestjs/common';
import { type Answer, breakOff, type Exchange, type Framework, signalOf } from '@popcorn/core/adapter';

/** What Express's request and Fastify's have in common. */
export interface Request {
  readonly method: string;
  readonly url: string;
  readonly originalUrl?: string;
  readonly headers: IncomingHttpHeaders;
}

/** Express's response, Fastify's reply, or the bare Node response that Fastify's middleware gets. */
export interface Response {
  statusCode: number;
  readonly raw?: ServerResponse;
  readonly sent?: boolean;
  getHeader(name: string): unknown;
  getHeaders(): Record<string, unknown>;
  removeHeader(name: string): unknown;
  header?(name: string, value: string | string[]): unknown;
  send?(body: Buffer): unknown;
  /** Express only. */
  json?(body: unknown): unknown;
}

export type Args = [request: Request, response: Response];

/** On a request: its `Visit`. */
export const VISIT = Symbol.for('popcorn.nestjs.visit');

export const JSON_TYPE = 'application/json; charset=utf-8';

export const framework: Framework<Args> = {
  url: (request) => request.originalUrl ?? request.url,
  header: (request) => request.headers['popcorn-include'],
  requestHeader: (name, request) => request.headers[name],
  responseHeaders: (_request, response) => Object.keys(response.getHeaders()),
  signal: (_request, response) => signalOf(rawOf(response)),
  breakOff(error, _request, response) {
    breakOff(rawOf(response));
    new Logger('Popcorn').error(error);
  },
};

export function rawOf(response: Response): ServerResponse {
  return response.raw ?? (response as ServerResponse);
}

export function isSent(response: Response): boolean {
  return response.sent === true || rawOf(response).headersSent;
}

export function setHeader(response: Response, name: string, value: string | string[]): void {
  if (response.raw) response.header?.(name, value);
  else rawOf(response).setHeader(name, value);
}

export function removeHeaders(response: Response, names: readonly string[]): void {
  // Node takes the removal of an absent Content-Length or Transfer-Encoding as an order never to send one.
  for (const name of names) if (response.getHeader(name) !== undefined) response.removeHeader(name);
}

/** Removes the headers that describe a body which is not sent. Without an answer, that is because of an error. */
export function removeStale(response: Response, exchange: Exchange, answer?: Answer<unknown>): void {
  removeHeaders(response, exchange.staleOf(Object.entries(response.getHeaders()), answer));
}

/** Both platforms add a charset to the type of any JSON, and JSON:API forbids one. */
export function keepExactType(response: Response, type: string): void {
  const raw = rawOf(response);
  const { writeHead } = raw;
  raw.writeHead = (...args: unknown[]) => {
    const given = Object(args.at(-1));
    if (String(given['content-type']).startsWith(type)) given['content-type'] = type;
    if (String(raw.getHeader('content-type')).startsWith(type)) raw.setHeader('Content-Type', type);
    return Reflect.apply(writeHead, raw, args);
  };
}

/** On Express, Nest passes every object to `json`. This takes over the call for one body, should that be what is sent. */
export function onJson(response: Response, body: unknown, send: (json: () => unknown) => unknown): void {
  const { json } = response;
  response.json = (given) => (given === body ? send(() => json?.call(response, given)) : json?.call(response, given));
}

export function toBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
