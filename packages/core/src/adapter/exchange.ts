import { addLink, ignoredHeader } from '../http/headers.js';
import type { Endpoint, PopcornError, Selection } from '../index.js';
import { type Plan, planOf } from '../select/selection.js';
import { isWrite } from './after-write.js';
import { type Answer, failure, isThenable, type Verdict } from './answer.js';
import { bytesOf } from './collect.js';
import { type Head, hasSuccessBody, headOfType, PARTIAL_CONTENT, withoutFetchDefault } from './head.js';
import { isDefaultType, listsJsonType } from './media-type.js';
import { type NodeStream, renderChunks, renderNodeStream, renderResponse } from './render-stream.js';
import { renderDecoded, renderText } from './render-text.js';
import { Rendering } from './rendering.js';
import { defeatsJson, isRefusedByJson, serialisable } from './serialisable.js';
import { forbidsStoring, isOfSuccess, OF_SUCCESS } from './stale.js';
import { suspicionOf } from './suspicion.js';
import type { Framework, MountedRoute, Turn } from './types.js';

/** A refused selection. It is answered `now`, or else only if the inner mount that accepts it is never reached. */
interface Refused {
  readonly error: PopcornError;
  readonly now: boolean;
}

export function methodOf(framework: Framework<unknown[]>, args: unknown[]): string | undefined {
  return framework.method?.(...args) ?? Object(args[0]).method;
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
  /** Set this before `render` if middleware behind the mount, such as a cache, will see the answer. */
  mayBeStored = false;
  readonly #route: MountedRoute;
  readonly #framework: Framework<unknown[]>;
  readonly #args: unknown[];
  readonly #refused: PopcornError | undefined;
  readonly #earlierHeaders: readonly string[] | undefined;
  #signal: AbortSignal | undefined;
  #rendering: Rendering | undefined;
  #context: { value: unknown } | undefined;
  #pageHeaders: Record<string, string> | undefined;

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

  /** Takes the headers of a page, which `headers` then gives with the rest. */
  get onHeaders(): (headers: Record<string, string>) => void {
    return (headers) => {
      this.#pageHeaders = headers;
    };
  }

  /** The headers that every response of the route gets, given its present `Vary` and `Link`. Ask again after `render`. */
  headers(vary: unknown, link?: unknown): Record<string, string> {
    const headers = this.endpoint.headers(this.selection, vary ? String(vary) : undefined);
    const lost = this.#rendering?.lost;
    if (lost) headers['Popcorn-Ignored'] = ignoredHeader([...new Set([...lost, ...this.selection.ignored])].sort());
    const page = this.#rendering?.isWritten && this.#pageHeaders;
    if (!page) return headers;
    return { ...headers, ...page, ...(page.Link && { Link: addLink(link, page.Link) }) };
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

  /** Whether `renderBody` would look at a body with this head. */
  takesBody(head: Head): boolean {
    return suspicionOf(this, head) !== undefined;
  }

  /**
   * Has the application serialise a value, on a route where that comes first. If JSON cannot hold the value, `write` is
   * called again with a copy that has no BigInt and no cycle.
   */
  serialise<Written>(value: unknown, write: (value: unknown) => Written): Written {
    try {
      return write(value);
    } catch (error) {
      if (!isRefusedByJson(error)) throw error;
      return write(this.#copyForJson(value));
    }
  }

  /** For a framework that serialises out of an adapter's reach: the value, or that copy if it is seen to need one. */
  serialisable(value: unknown): unknown {
    return defeatsJson(value, this.endpoint.options.limits.nesting) ? this.#copyForJson(value) : value;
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
    if (!this.varies || !hasSuccessBody(status) || !listsJsonType(contentType)) return false;
    return status !== PARTIAL_CONTENT || Boolean(this.endpoint.model);
  }

  /** Projects the handler's value. Returns no promise unless `around`, a loader or an async `context` or envelope has to run. */
  render(value: unknown, contentType?: string): Answer | Promise<Answer> {
    return this.#render().answer('render', value, contentType) as Answer | Promise<Answer>;
  }

  /** The same as JSON-ready values, for a framework that serialises them itself. A failure's body is still bytes. */
  renderValue(value: unknown): Answer<unknown> | Promise<Answer<unknown>> {
    return this.#render().answer('renderValue', value, undefined);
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
    return this.#render().guard(() => {
      if (typeof body === 'string') return renderText(this, body, head, finished);
      if (ArrayBuffer.isView(body)) return renderText(this, bytesOf(body), head, finished);
      if (isResponse) return renderResponse(this, body as Response, head, suspicion, finished);
      return suspicion === 'whole' ? undefined : renderNodeStream(this, body as NodeStream, head, suspicion);
    });
  }

  /** `renderBody` for a string or bytes that are not compressed. */
  renderText(body: string | Uint8Array, status: number, contentType: unknown): Answer | Promise<Answer> | undefined {
    return this.#render().guard(() => renderDecoded(this, body, headOfType(status, contentType)));
  }

  /** Reads a stream that is not compressed to its end, within the `bytes` limit, and projects it. */
  renderStream(chunks: AsyncIterable<string | Uint8Array>, status: number, contentType: unknown): Promise<Answer> {
    return this.#render().guard(() => renderChunks(this, chunks, headOfType(status, contentType)));
  }

  /** `renderBody` for a fetch `Response` that has its own head. After `undefined`, it is unread. */
  async renderResponse(response: Response, contentType: unknown): Promise<Answer | undefined> {
    const header = (name: string) => (name === 'content-type' ? contentType : response.headers.get(name));
    return this.renderBody(response, { status: response.status, header });
  }

  #copyForJson(value: unknown): unknown {
    return serialisable(value, (planOf(this.selection) as Plan).root, this.endpoint.options.limits);
  }

  #render(): Rendering {
    const method = methodOf(this.#framework, this.#args);
    this.#rendering ??= new Rendering(this, {
      route: this.#route,
      refused: this.#refused,
      isWrite: isWrite(method),
      isHead: method === 'HEAD',
      breakOff: (error) => this.#framework.breakOff?.(error, ...this.#args),
      url: () => this.#framework.url(...this.#args),
      hasLeft: () => this.#signal?.aborted === true,
    });
    return this.#rendering;
  }
}
