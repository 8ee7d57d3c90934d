import { observeFailure } from '../http/observe.js';
import { type Endpoint, PopcornError, type Selection } from '../index.js';
import { ABANDONED, type Answer, failure, isThenable, type Verdict } from './answer.js';
import { bytesOf } from './collect.js';
import { type Head, hasSuccessBody, headOfType, PARTIAL_CONTENT, withoutFetchDefault } from './head.js';
import { isDefaultType, isJsonType } from './media-type.js';
import { mayBeEnvelope, renderAgain } from './render-again.js';
import { type NodeStream, renderChunks, renderNodeStream, renderResponse } from './render-stream.js';
import { renderDecoded, renderText } from './render-text.js';
import { forbidsStoring, isOfSuccess, OF_BYTES, OF_SUCCESS, OF_VERSION } from './stale.js';
import { suspicionOf } from './suspicion.js';
import type { Framework, MountedRoute, Turn } from './types.js';

/** A refused selection. It is answered `now`, or else only if the inner mount that accepts it is never reached. */
interface Refused {
  readonly error: PopcornError;
  readonly now: boolean;
}

/**
 * One request at one mount: decides which responses are Popcorn's business, and what goes out instead.
 *
 * @example
 * const exchange = mount.open(request, response);
 * const answer = exchange.refusal ?? (await exchange.render(rows));
 */
export class Exchange {
  readonly endpoint: Endpoint;
  readonly selection: Selection;
  /** The answer to a bad selection. Send it, and do not run the handler. */
  readonly refusal: Answer | undefined;
  /** Whether the body depends on more than the handler knows, so that it must not answer 304 by itself. */
  readonly varies: boolean;
  /** When Popcorn is to act, among all that the application does to a body. */
  readonly turn: Turn;
  /** The headers to remove before an error from `render` takes the framework's error path. */
  readonly stale: readonly string[] = OF_SUCCESS;
  readonly #route: MountedRoute;
  readonly #framework: Framework<unknown[]>;
  readonly #args: unknown[];
  readonly #refused: PopcornError | undefined;
  readonly #earlierHeaders: readonly string[] | undefined;
  #signal: AbortSignal | undefined;
  #isObserved = false;
  #context: { value: unknown } | undefined;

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
    this.turn = route.turn;
    this.#route = route;
    this.#framework = framework;
    this.#args = args;
    this.#refused = refused?.error;
    if (this.varies || !route.transparent) this.#earlierHeaders = framework.responseHeaders?.(...args);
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

  /**
   * Which of a response's headers, named in lower case, must go before an answer is sent. Without an answer, before an
   * error from `render` takes the framework's error path.
   */
  staleOf(headers: Iterable<readonly [name: string, value: unknown]>, answer?: Omit<Answer, 'body'>): string[] {
    const stale = answer?.stale ?? OF_SUCCESS;
    // An error that the application raised, which has `headers` of its own, keeps what was set for it.
    const replacesSuccess = !answer || (answer.status !== undefined && !('headers' in answer));
    const earlier = replacesSuccess ? this.#earlierHeaders : undefined;
    const names: string[] = [];
    for (const [name, value] of headers) {
      const isStale = stale.includes(name) || (earlier && isOfSuccess(name, earlier));
      if (isStale && !forbidsStoring(name, value)) names.push(name);
    }
    return names;
  }

  /** Calls the `context` option, once. Await a promise from this first where `render` may not return one. */
  context(): unknown {
    if (!this.#route.context) return undefined;
    if (this.#context) return this.#context.value;
    const made = { value: this.#route.context(...(this.#args as never[])) };
    const keep = (value: unknown) => Object.assign(made, { value }).value;
    if (isThenable(made.value)) keep(Promise.resolve(made.value).then(keep));
    this.#context = made;
    return made.value;
  }

  /** Whether a value that the handler answers with should go to `render`. */
  takesValue(status: number): boolean {
    return hasSuccessBody(status) && (this.varies || !this.#route.transparent);
  }

  /** Whether a body that is a string or bytes should go to `renderText`. */
  takesText(status: number, contentType: unknown): boolean {
    if (this.takesStream(status, contentType)) return true;
    return (
      Boolean(this.endpoint.model) && hasSuccessBody(status) && status !== PARTIAL_CONTENT && isDefaultType(contentType)
    );
  }

  /** Whether a body that is a stream should go to `renderStream`. Only one that says it is JSON does. */
  takesStream(status: number, contentType: unknown): boolean {
    if (!this.varies || !hasSuccessBody(status) || !isJsonType(contentType)) return false;
    return status !== PARTIAL_CONTENT || Boolean(this.endpoint.model);
  }

  /** Projects the handler's value. Returns no promise unless `around`, a loader or an async `context` or envelope has to run. */
  render(value: unknown, contentType?: string): Answer | Promise<Answer> {
    return this.#answer(this.endpoint.render, value, contentType) as Answer | Promise<Answer>;
  }

  /** The same as JSON-ready values, for a framework that serialises them itself. A failure's body is still bytes. */
  renderValue(value: unknown): Answer<unknown> | Promise<Answer<unknown>> {
    return this.#answer(this.endpoint.renderValue, value, undefined);
  }

  /**
   * Projects a string, bytes, a Node stream or a fetch `Response`, in whatever coding and charset its head declares.
   * `undefined` means that it is to go out as it is, and so it does if it is the same JSON as `finished`.
   */
  renderBody(body: unknown, given: Head, finished?: Uint8Array): Verdict {
    const isResponse = typeof body === 'object' && 'bodyUsed' in Object(body);
    const head = isResponse ? withoutFetchDefault(given) : given;
    const suspicion = suspicionOf(this, head);
    if (!suspicion) return undefined;
    return this.#guard(() => {
      if (typeof body === 'string') return renderText(this, body, head, finished);
      if (ArrayBuffer.isView(body)) return renderText(this, bytesOf(body), head, finished);
      if (isResponse) return renderResponse(this, body as Response, head, suspicion, finished);
      return suspicion === 'whole' ? undefined : renderNodeStream(this, body as NodeStream, head, suspicion);
    });
  }

  /** `renderBody` for a string or bytes that are not compressed. */
  renderText(body: string | Uint8Array, status: number, contentType: unknown): Answer | Promise<Answer> | undefined {
    return this.#guard(() => renderDecoded(this, body, headOfType(status, contentType)));
  }

  /** Reads a stream that is not compressed to its end, within the `bytes` limit, and projects it. */
  renderStream(chunks: AsyncIterable<string | Uint8Array>, status: number, contentType: unknown): Promise<Answer> {
    return this.#guard(() => renderChunks(this, chunks, headOfType(status, contentType)));
  }

  /** `renderBody` for a fetch `Response` that has its own head. After `undefined`, it is unread. */
  async renderResponse(response: Response, contentType: unknown): Promise<Answer | undefined> {
    const header = (name: string) => (name === 'content-type' ? contentType : response.headers.get(name));
    return this.renderBody(response, { status: response.status, header });
  }

  #answer(
    usual: Endpoint['renderValue'],
    value: unknown,
    given: string | undefined,
  ): Answer<unknown> | Promise<Answer<unknown>> {
    const render = mayBeEnvelope(this.endpoint, value) ? renderAgain(this.endpoint, usual, value) : usual;
    const contentType = this.endpoint.contentType ?? given;
    const stale = this.varies ? OF_VERSION : OF_BYTES;
    return this.#guard(() => {
      if (this.#refused) throw this.#refused;
      const context = this.context();
      const write = (made: unknown) => {
        this.#isObserved = true;
        return render(this.selection, value, made, this);
      };
      const body = isThenable(context) ? context.then(write) : write(context);
      return isThenable(body)
        ? body.then((loaded) => ({ contentType, body: loaded, stale }))
        : { contentType, body, stale };
    });
  }

  #guard<Made>(make: () => Made): Made {
    try {
      const made = make();
      return (isThenable(made) ? made.catch((error) => this.#answerTo(error)) : made) as Made;
    } catch (error) {
      return this.#answerTo(error) as Made;
    }
  }

  /** What the client brought about is answered here. The rest is thrown, for the framework's error path. */
  #answerTo(error: unknown): Answer {
    if (this.#signal?.aborted) return ABANDONED;
    if (!this.#isObserved)
      observeFailure(this.endpoint.options.observe, this.#refused ? undefined : this.selection, error);
    this.#isObserved = true;
    if (error instanceof PopcornError && error.status < 500) return failure(error, this.endpoint.options);
    // Frameworks read `undefined` as "no error", and Express reads 'route' as an instruction.
    throw typeof error === 'object' && error !== null ? error : new Error('The response failed.', { cause: error });
  }
}
