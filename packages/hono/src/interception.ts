import { project } from '@popcorn/core';
import { type Answer, type Conditions, type Exchange, responseOf } from '@popcorn/core/adapter';
import type { Context } from 'hono';
import { replace } from './replace.js';

const INTERCEPTION = Symbol.for('popcorn.hono');
type Marked = Context & { [INTERCEPTION]?: Interception };
type Json = (value: unknown, arg?: unknown, headers?: object) => Response;

export const interceptionOf = (c: Marked) => c[INTERCEPTION];

/** The state of one response at its innermost mount so far. */
export class Interception {
  readonly exchange: Exchange;
  /** Set once the response is final, so that middleware further out is left alone. */
  isAnswered = false;
  readonly #c: Context;
  /** The mount's place among the request's handlers. */
  readonly #index: number;
  /** `c.json` as the application has it. */
  readonly #json: Json;
  readonly #watched: Json;
  /** What `c.json` has made. While a loader runs, the body is a stream that waits for it. */
  readonly #made: { response: Response; answer: Answer | Promise<Answer> }[] = [];
  /** Whether `c.json` has left a value to the application to serialise. */
  #isSerialised = false;

  constructor(c: Marked, exchange: Exchange) {
    this.#c = c;
    this.#index = c.req.routeIndex;
    this.exchange = exchange;
    const outer = c[INTERCEPTION];
    if (outer) outer.isAnswered = true;
    c[INTERCEPTION] = this;
    this.#json = outer && c.json === outer.#watched ? outer.#json : (c.json as Json);
    this.#watched = (value, arg, headers) => {
      const taken = this.#take(value, arg, headers);
      if (taken) return taken;
      const json = (given: unknown) => this.#json.call(c, given, arg, headers);
      return this.#isSerialised && !this.isAnswered ? exchange.serialise(value, json) : json(value);
    };
    // In Hono 5 it is a getter, and assignment throws.
    Object.defineProperty(c, 'json', { value: this.#watched, configurable: true, writable: true });
  }

  /** Makes `c.res` final. Returns no promise if it is a finished result of `c.json`, or none of Popcorn's business. */
  settle(conditions: Conditions | undefined): Promise<void> | undefined {
    const { res } = this.#c;
    const made = this.#made.find(({ response }) => response === res);
    if (made && !('then' in made.answer)) this.isAnswered = true;
    if (this.isAnswered || !this.exchange.takesValue(res.status)) return undefined;
    const mayBeRows =
      this.#isSerialised || this.exchange.takesBody({ status: res.status, header: (name) => res.headers.get(name) });
    return mayBeRows || this.#made.length > 0 ? this.#settleLater(res, conditions) : undefined;
  }

  /** Adds the headers of the route. */
  addHeaders(): void {
    const c = this.#c;
    // A WebSocket's 101 cannot be copied.
    if (c.res.status < 200) return;
    const headers = this.exchange.headers(c.res.headers.get('vary'), c.res.headers.get('link'));
    for (const name in headers) {
      if (c.res.headers.get(name) === headers[name]) continue;
      // Another's Response may be immutable or shared, so it is left to `c.header`, which copies it.
      if (c.res === this.#made.at(-1)?.response) c.res.headers.set(name, headers[name] as string);
      else c.header(name, headers[name]);
    }
  }

  #take(value: unknown, arg: unknown, given: object | undefined): Response | undefined {
    const c = this.#c;
    const { exchange } = this;
    if (this.isAnswered || !exchange.takesValue(200)) return undefined;
    // Without a model, a wrapper may be all that keeps a secret back, so it goes first.
    if (exchange.turn === 'last' || (exchange.turn === 'between' && !isStock(c, this.#json))) {
      this.#isSerialised = true;
      return undefined;
    }
    // Only a Response shows what `c.status` and `c.header` were given.
    const { status, headers } = (c.newResponse as Json)(null, arg, { 'Content-Type': 'application/json', ...given });
    if (!exchange.takesValue(status)) return undefined;
    if (exchange.turn === 'between' && c.req.routeIndex > this.#index + 1) {
      // So may middleware between the mount and the handler.
      this.#isSerialised = true;
      return this.#json(project(undefined, value, undefined, { limits: exchange.endpoint.options.limits }), arg, given);
    }

    exchange.mayBeStored = c.req.routeIndex > this.#index + 1;
    let answer: Answer | Promise<Answer>;
    try {
      answer = exchange.render(value);
    } catch (error) {
      this.#remove(exchange.staleOf(headers), headers);
      throw error;
    }
    const ready = 'then' in answer ? undefined : answer;
    this.#remove(ready ? exchange.staleOf(headers, ready) : PENDING.filter((name) => headers.has(name)), headers);
    if (ready?.contentType) headers.set('Content-Type', ready.contentType);
    const body = ready?.body ?? streamOf(answer as Promise<Answer>);
    const response = new Response(body, { status: ready?.status ?? status, headers });
    this.#made.push({ response, answer });
    if (exchange.mayBeStored && exchange.endpoint.options.list) this.#addPageHeaders(response, answer);
    return response;
  }

  /** Inner middleware must see a page's headers with its body. Hono awaits what a handler returns, so it can be held. */
  #addPageHeaders(response: Response, answer: Answer | Promise<Answer>): void {
    const { headers } = response;
    const add = ({ stream }: Answer) => {
      const added = { ...this.exchange.headers(headers.get('vary'), headers.get('link')), ...stream?.headers };
      for (const [name, value] of Object.entries(added)) headers.set(name, value);
    };
    if (!('then' in answer)) return void add(answer);
    // A failure is met again in `settle`.
    const added = answer.then(add, () => {});
    const then = (resolve: (response: Response) => void) => {
      Reflect.deleteProperty(response, 'then');
      added.then(() => resolve(response));
    };
    Object.defineProperty(response, 'then', { value: then, configurable: true });
  }

  #remove(names: readonly string[], headers: Headers): void {
    for (const name of names) {
      headers.delete(name);
      // Hono would put it back from its own copy.
      this.#c.header(name, undefined);
    }
  }

  async #settleLater(res: Response, conditions: Conditions | undefined): Promise<void> {
    const c = this.#c;
    const { exchange } = this;
    try {
      // Hono copies a Response whenever a header is added to it, but the body stays the same object.
      const made = this.#made.find(({ response }) => response === res || response.body === res.body);
      const answer = made ? await made.answer : await this.#answerToOther(res);
      if (!answer) return;
      // Inner middleware may be reading a copy of an export's stream, so the response that it has seen goes out.
      const isInPlace = made && answer.stream && exchange.mayBeStored;
      if (!isInPlace)
        replace(c, responseOf(exchange, made && !answer.status ? { ...answer, stale: [] } : answer, res, conditions));
      this.isAnswered = true;
    } catch (error) {
      // Hono copies the headers of this response onto that of the error handler.
      replace(c, responseOf(exchange, { status: 500, body: new Uint8Array(), stale: exchange.stale }, res));
      throw error instanceof Error ? error : Object.assign(new Error('The response failed.', { cause: error }), error);
    }
  }

  /** For a body that did not come straight from `c.json`: the handler's own, or one that inner middleware has read. */
  async #answerToOther(res: Response): Promise<Answer | undefined> {
    const own = await this.#made.at(-1)?.answer;
    if (own?.status) return own;
    const header = (name: string) => res.headers.get(name);
    const isSerialised = this.#isSerialised && /json/i.test(header('content-type') ?? '');
    return this.exchange.renderBody(res, { status: res.status, header, isSerialised }, own?.body);
  }
}

/** What inner middleware must not go by while the body is still being loaded. */
const PENDING = ['content-length', 'etag', 'last-modified'];

const stockSources = new WeakMap<object, string>();

/** Each context has a `json` of its own, so it is compared by its source with that of a new context. */
function isStock(c: Context, json: Json): boolean {
  const Fresh = c.constructor as new (request: Request) => Context;
  if (!stockSources.has(Fresh)) stockSources.set(Fresh, String(new Fresh(c.req.raw).json));
  return String(json) === stockSources.get(Fresh);
}

function streamOf(answer: Promise<Answer>): ReadableStream<Uint8Array> {
  // The failure is met again in `settle`, unless the handler drops this response.
  answer.catch(() => {});
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        const { body, stream } = await answer;
        reader ??= stream?.body.getReader();
        const chunk = reader ? (await reader.read()).value : body.slice();
        if (chunk) controller.enqueue(chunk);
        if (!chunk || !reader) controller.close();
      },
      cancel: (reason) => reader?.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
