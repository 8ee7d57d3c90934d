import type { Answer, Exchange } from '@popcorn/core/adapter';
import type { Context } from 'hono';
import { replace, responseOf, without } from './responses.js';

const INTERCEPTION = Symbol.for('popcorn.hono');
type Marked = Context & { [INTERCEPTION]?: Interception };
type Json = (value: unknown, arg?: unknown, headers?: object) => Response;

export const interceptionOf = (c: Marked) => c[INTERCEPTION];

/** The state of one response, shared by all its mounts. */
export class Interception {
  /** That of the innermost mount so far. */
  exchange: Exchange;
  /** Set once the response is final, so that middleware further out is left alone. */
  isAnswered = false;
  readonly #c: Context;
  /** What `c.json` has made. While a loader runs, the body is a stream that waits for it. */
  readonly #made: { response: Response; answer: Answer | Promise<Answer> }[] = [];
  /** The last result of `c.json`, filtered or not. */
  #last: Response | undefined;

  constructor(c: Marked, exchange: Exchange) {
    this.#c = c;
    this.exchange = exchange;
    c[INTERCEPTION] = this;
    const json = c.json as Json;
    const watched: Json = (value, arg, headers) => {
      this.#last = this.#json(value, arg, headers) ?? json(value, arg, headers);
      return this.#last;
    };
    // In Hono 5 it is a getter, and assignment throws.
    Object.defineProperty(c, 'json', { value: watched, configurable: true, writable: true });
  }

  /** Makes `c.res` final. Returns no promise if it is a finished result of `c.json`, or none of Popcorn's business. */
  settle(): Promise<void> | undefined {
    const { res } = this.#c;
    const made = this.#made.find(({ response }) => response === res);
    if (made && !('then' in made.answer)) this.isAnswered = true;
    if (this.isAnswered || !this.exchange.takesValue(res.status)) return undefined;
    if (this.#made.length === 0 && !this.exchange.takesText(res.status, res.headers.get('content-type')))
      return undefined;
    return this.#settleLater(res);
  }

  /** Adds the headers of the route. */
  addHeaders(): void {
    const c = this.#c;
    // A WebSocket's 101 cannot be copied.
    if (c.res.status < 200) return;
    const headers = this.exchange.headers(c.res.headers.get('vary'));
    for (const name in headers) {
      // Another's Response may be immutable or shared, so it is left to `c.header`, which copies it.
      if (this.isAnswered || c.res === this.#last) c.res.headers.set(name, headers[name] as string);
      else c.header(name, headers[name]);
    }
  }

  #json(value: unknown, arg: unknown, headers: object | undefined): Response | undefined {
    const c = this.#c;
    if (this.isAnswered || !this.exchange.takesValue(200)) return undefined;
    // Only a Response shows what `c.status` and `c.header` were given.
    const head = (c.newResponse as Json)(null, arg, { 'Content-Type': 'application/json', ...headers });
    if (!this.exchange.takesValue(head.status)) return undefined;

    const answer = this.exchange.render(value);
    const isReady = !('then' in answer);
    const stale = isReady ? answer.stale : ['content-length', 'etag', 'last-modified'];
    for (const name of [...head.headers.keys()]) {
      if (!stale.includes(name)) continue;
      head.headers.delete(name);
      // Hono would put it back from its own copy.
      c.header(name, undefined);
    }
    if (isReady && answer.contentType) head.headers.set('Content-Type', answer.contentType);
    const response = isReady
      ? new Response(answer.body, { status: answer.status ?? head.status, headers: head.headers })
      : new Response(streamOf(answer), { status: head.status, headers: head.headers });
    this.#made.push({ response, answer });
    return response;
  }

  async #settleLater(res: Response): Promise<void> {
    const c = this.#c;
    try {
      // Hono copies a Response whenever a header is added to it, but the body stays the same object.
      const made = this.#made.find(({ response }) => response === res || response.body === res.body);
      const answer = made ? await made.answer : await this.#answerToOther(res);
      if (!answer) return;
      replace(c, responseOf(made && !answer.status ? { ...answer, stale: [] } : answer, res));
      this.isAnswered = true;
    } catch (error) {
      // Hono copies the headers of this response onto that of the error handler.
      replace(c, new Response(null, { status: 500, headers: without(this.exchange.stale, res.headers) }));
      throw error instanceof Error ? error : Object.assign(new Error('The response failed.', { cause: error }), error);
    }
  }

  /** For a body that did not come straight from `c.json`: the handler's own, or one that inner middleware has read. */
  async #answerToOther(res: Response): Promise<Answer | undefined> {
    const own = await this.#made.at(-1)?.answer;
    if (own?.status) return own;
    if (own && this.exchange.takesStream(res.status, res.headers.get('content-type'))) {
      if (res.headers.has('content-encoding') || isSameJson(await res.clone().text(), own.body)) {
        this.isAnswered = true;
        return undefined;
      }
    }
    return this.exchange.renderResponse(res, res.headers.get('content-type'));
  }
}

function streamOf(answer: Promise<Answer>): ReadableStream<Uint8Array> {
  // The failure is met again in `settle`, unless the handler drops this response.
  answer.catch(() => {});
  return new ReadableStream(
    {
      async pull(controller) {
        controller.enqueue((await answer).body.slice());
        controller.close();
      },
    },
    { highWaterMark: 0 },
  );
}

/** White space aside, which `prettyJSON` adds. */
function isSameJson(text: string, bytes: Uint8Array): boolean {
  const own = new TextDecoder().decode(bytes);
  return text === own || text.replace(/\s/g, '') === own.replace(/\s/g, '');
}
