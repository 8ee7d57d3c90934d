import { type Endpoint, PopcornError, type Selection } from '@popcorn/core';
import { ABANDONED, type Answer, failure, JSON_TYPE, OF_BYTES, OF_SUCCESS, OF_VERSION } from './answer.js';
import { collect, isDefaultType, isJsonType, opensLikeJson, parseJson } from './json-text.js';
import { peek } from './peek.js';
import type { Framework, MountedRoute } from './types.js';

/** A refused selection. It is answered `now`, or else only if the inner mount that accepts it is never reached. */
interface Refused {
  readonly error: PopcornError;
  readonly now: boolean;
}

/** One request at one mount: decides which responses are Popcorn's business, and what goes out instead. */
export class Exchange {
  readonly endpoint: Endpoint;
  readonly selection: Selection;
  /** The answer to a bad selection. Send it, and do not run the handler. */
  readonly refusal: Answer | undefined;
  /** Whether the body depends on more than the handler knows, so that it must not answer 304 by itself. */
  readonly varies: boolean;
  /** The headers to remove before an error from `render` takes the framework's error path. */
  readonly stale: readonly string[] = OF_SUCCESS;
  readonly #route: MountedRoute;
  readonly #framework: Framework<unknown[]>;
  readonly #args: unknown[];
  readonly #refused: PopcornError | undefined;
  #signal: AbortSignal | undefined;

  constructor(
    route: MountedRoute,
    framework: Framework<unknown[]>,
    args: unknown[],
    selection: Selection,
    refused?: Refused,
  ) {
    const { endpoint, bare } = route;
    this.endpoint = endpoint;
    this.selection = selection;
    this.refusal = refused?.now ? failure(refused.error, endpoint.options) : undefined;
    this.varies = Boolean(endpoint.model || refused || (selection !== bare && selection.key !== bare.key));
    this.#route = route;
    this.#framework = framework;
    this.#args = args;
    this.#refused = refused?.error;
  }

  /** Aborts when the client goes away. Made on first use. */
  get signal(): AbortSignal {
    this.#signal ??= this.#framework.signal(...this.#args);
    return this.#signal;
  }

  /** The headers that every response of the route gets, given its present `Vary`. */
  headers(vary: unknown): Record<string, string> {
    return this.endpoint.headers(this.selection, vary ? String(vary) : undefined);
  }

  /** Whether a value that the handler answers with should go to `render`. */
  takesValue(status: number): boolean {
    return hasSuccessBody(status) && (this.varies || !this.#route.transparent);
  }

  /** Whether a body that is a string or bytes should go to `renderText`. */
  takesText(status: number, contentType: unknown): boolean {
    if (this.takesStream(status, contentType)) return true;
    return Boolean(this.endpoint.model) && hasSuccessBody(status) && status !== 206 && isDefaultType(text(contentType));
  }

  /** Whether a body that is a stream should go to `renderStream`. Only one that says it is JSON does. */
  takesStream(status: number, contentType: unknown): boolean {
    if (!this.varies || !hasSuccessBody(status) || !isJsonType(text(contentType))) return false;
    return status !== 206 || Boolean(this.endpoint.model);
  }

  /** Projects the handler's value. Returns no promise unless a loader or an async `context` has to run. */
  render(value: unknown, contentType?: string): Answer | Promise<Answer> {
    return this.#answer(this.endpoint.render, value, contentType) as Answer | Promise<Answer>;
  }

  /** The same as JSON-ready values, for a framework that serialises them itself. A failure's body is still bytes. */
  renderValue(value: unknown): Answer<unknown> | Promise<Answer<unknown>> {
    return this.#answer(this.endpoint.renderValue, value, undefined);
  }

  /** Projects JSON that the handler serialised itself. `undefined` means that the body is to go out as it is. */
  renderText(body: string | Uint8Array, status: number, contentType: unknown): Answer | Promise<Answer> | undefined {
    const labelled = isJsonType(text(contentType));
    if (body.length === 0 || !(labelled || opensLikeJson(body))) return undefined;
    const most = this.endpoint.options.limits.bytes;
    if (body.length > most) {
      return this.#answerTo(new PopcornError('limit_exceeded', `The "bytes" limit of ${most} is exceeded.`));
    }
    // A range of a document could be any object in it, so the route's model does not describe it.
    const value = status === 206 ? undefined : parseJson(body);
    if (value !== undefined)
      return this.render(value, labelled ? text(contentType).replace(CHARSET, 'utf-8') : JSON_TYPE);
    if (!labelled || !this.endpoint.model) return undefined;
    throw new PopcornError(
      'invalid_data',
      `The response is labelled as JSON, but it is not one whole, uncompressed JSON text, so ${this.endpoint.model.name} cannot filter it.`,
    );
  }

  /** Reads a stream to its end, within the `bytes` limit, and projects it. */
  async renderStream(
    chunks: AsyncIterable<string | Uint8Array>,
    status: number,
    contentType: unknown,
  ): Promise<Answer> {
    const { signal } = this;
    let body: Uint8Array<ArrayBuffer>;
    try {
      body = await collect(chunks, this.endpoint.options.limits.bytes, signal);
    } catch (error) {
      return this.#answerTo(error);
    }
    // With no body, as for HEAD, the headers still describe the unfiltered one.
    return this.renderText(body, status, contentType) ?? { body, stale: body.length > 0 ? [] : OF_VERSION };
  }

  /** Projects the JSON in a fetch `Response`. After `undefined`, the response is unread and is to go out as it is. */
  async renderResponse(response: Response, contentType: unknown): Promise<Answer | undefined> {
    const { status } = response;
    if (this.takesStream(status, contentType)) {
      return this.renderStream((response.body ?? []) as unknown as AsyncIterable<Uint8Array>, status, contentType);
    }
    if (!this.takesText(status, contentType)) return undefined;
    const body = await peek(response, this.endpoint.options.limits.bytes);
    const answer = body && this.renderText(body, status, contentType);
    if (answer) response.body?.cancel().catch(() => {});
    return answer;
  }

  #answer(
    render: Endpoint['renderValue'],
    value: unknown,
    contentType: string | undefined,
  ): Answer<unknown> | Promise<Answer<unknown>> {
    const stale = this.varies ? OF_VERSION : OF_BYTES;
    try {
      if (this.#refused) throw this.#refused;
      const context = this.#route.context?.(...(this.#args as never[]));
      const write = (given: unknown) => render(this.selection, value, given, this);
      const body = isThenable(context) ? Promise.resolve(context).then(write) : write(context);
      if (!isThenable(body)) return { contentType, body, stale };
      return body.then(
        (loaded) => ({ contentType, body: loaded, stale }),
        (error) => this.#answerTo(error),
      );
    } catch (error) {
      return this.#answerTo(error);
    }
  }

  /** What the client brought about is answered here. The rest is thrown, for the framework's error path. */
  #answerTo(error: unknown): Answer {
    if (this.#signal?.aborted) return ABANDONED;
    if (error instanceof PopcornError && error.status < 500) return failure(error, this.endpoint.options);
    // Frameworks read `undefined` as "no error", and Express reads 'route' as an instruction.
    throw typeof error === 'object' && error !== null ? error : new Error('The response failed.', { cause: error });
  }
}

const CHARSET = /(?<=;\s*charset=)[^;]+/i;

const hasSuccessBody = (status: number) => status >= 200 && status < 300 && status !== 204;
const text = (header: unknown) => String(header ?? '');

function isThenable(value: unknown): value is Promise<unknown> {
  return typeof (value as Promise<unknown> | undefined)?.then === 'function';
}
