import type { Answer } from './answer.js';
import { type Conditions, hideConditions, isFresh } from './conditions.js';
import { etagOfAnswer } from './etag.js';
import type { Exchange } from './exchange.js';
import type { Head } from './head.js';
import { type NodeRequest, type NodeResponse, setStatus } from './node-response.js';
import { OF_BYTES } from './stale.js';

/** The head of a Node response at one mount, and the conditions of a 304 that the application must not see. */
export class OutgoingHead {
  readonly #request: NodeRequest;
  readonly #response: NodeResponse;
  readonly #exchange: Exchange;
  #hidden: Conditions | undefined;
  #type: string | undefined;
  /** The `Vary` that was last set here. */
  #vary: unknown = null;

  constructor(request: NodeRequest, response: NodeResponse, exchange: Exchange) {
    this.#request = request;
    this.#response = response;
    this.#exchange = exchange;
    if (exchange.varies) this.#hidden = hideConditions(request);
  }

  /** Returns the conditions, if they were still hidden. */
  showConditions(): Conditions | undefined {
    const hidden = this.#hidden;
    if (hidden) Object.assign(this.#request.headers, hidden);
    this.#hidden = undefined;
    return hidden;
  }

  /** Sets the head for an answer, or without one for the framework's error path. */
  apply(answer: Omit<Answer, 'body'> | undefined): void {
    const response = this.#response;
    if (response.headersSent) {
      // The only way left to say that a head was wrong.
      const isWrong = !answer || answer.status || response.getHeader('content-length') !== undefined;
      if (isWrong && !response.writableEnded) response.destroy();
      return;
    }
    // Node takes the removal of a header that is not there as an order never to add it.
    for (const name of this.#exchange.staleOf(Object.entries(response.getHeaders()), answer)) {
      response.removeHeader(name);
    }
    if (!answer || answer.status) setStatus(response, answer?.status ?? 500);
    // Making the answer may have changed the route's headers.
    this.#vary = null;
    this.#type = answer?.contentType;
    if (this.#type) response.setHeader('Content-Type', this.#type);
    for (const [name, value] of Object.entries(answer?.stream?.headers ?? {})) response.setHeader(name, value);
  }

  /** Adds what a framework would say of an answer's bytes. `etag` is that of the body that it replaces. */
  describe({ status, body }: Answer, etag: unknown): void {
    const response = this.#response;
    if (response.headersSent) return;
    const own = !status && !response.getHeader('etag') && etagOfAnswer(this.#exchange, etag, body);
    if (own) response.setHeader('ETag', own);
    if (response.getHeader('trailer')) response.setHeader('Transfer-Encoding', 'chunked');
    // An empty answer is that of a HEAD, whose length is not known.
    else if (body.length > 0) response.setHeader('Content-Length', body.length);
  }

  addRouteHeaders(): void {
    const response = this.#response;
    if (response.headersSent) return;
    // Frameworks add a charset to the type of a string, and a dialect's media type may have none.
    const type = this.#type;
    if (type && response.getHeader('content-type') === `${type}; charset=utf-8`)
      response.setHeader('Content-Type', type);
    const vary = response.getHeader('vary');
    if (vary === this.#vary) return;
    const headers = this.#exchange.headers(vary, response.getHeader('link'));
    for (const name in headers) response.setHeader(name, headers[name] as string);
    this.#vary = headers.Vary ?? vary;
  }

  /** Makes it the head of a 304, if the client has the body already. */
  revalidate(conditions: Conditions | undefined, head: Head): boolean {
    if (!conditions || this.#response.headersSent || !isFresh(conditions, head)) return false;
    if (/\bno-cache\b/.test(this.#request.headers['cache-control'] ?? '')) return false;
    this.apply({ stale: [...OF_BYTES, 'content-type'] });
    setStatus(this.#response, 304);
    return true;
  }
}
