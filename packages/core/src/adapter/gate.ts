import { type Answer, isThenable, type Verdict } from './answer.js';
import type { Exchange } from './exchange.js';
import { codingOf, type Head } from './head.js';
import { chunkOf } from './held-body.js';
import { accept, type NodeRequest, type NodeResponse, saveHead } from './node-response.js';
import { type Outlet, pipe } from './node-stream.js';
import { OutgoingHead } from './outgoing-head.js';
import { RawWrites, type State, type Writable } from './raw-writes.js';
import { OF_VERSION } from './stale.js';
import { type Method, type Wrapper, wrapMethod } from './wrap-method.js';

/** Hears of a body that cannot be sent. It returns what to send instead, or sees to the response itself. */
type OnError = (error: unknown) => Answer | undefined;

const GATE = Symbol.for('popcorn.gate');
type Gated = Writable & { [GATE]?: Gate };

/**
 * Stands before a Node response's `write` and `end`, and filters the JSON that reaches them, however it got there. It
 * also hides the conditions of a 304 from the application, and gives every head the route's headers.
 *
 * @example
 * const gate = new Gate(request, response, mount.open(request, response), (error) => answerTo(error));
 * if (gate.exchange.refusal) gate.send(gate.exchange.refusal);
 * else response.end(JSON.stringify(rows));
 */
export class Gate implements Head {
  /** The gate of a response's innermost mount so far. */
  static of(response: object): Gate | undefined {
    return (response as Gated)[GATE];
  }

  readonly exchange: Exchange;
  /** Set this when the application is about to serialise a value. */
  isSerialised = false;
  /** Whether the body has been filtered, or is the business of a mount further in. */
  isAnswered = false;
  readonly #head: OutgoingHead;
  readonly #response: Gated;
  readonly #onError: OnError;
  readonly #writes: RawWrites;
  /** The response's `on` as it was at the mount. */
  readonly #on: Method;
  #state: State = 'watching';
  #hasFailed = false;
  #hasDropped = false;

  constructor(request: NodeRequest, response: NodeResponse, exchange: Exchange, onError: OnError) {
    this.exchange = exchange;
    this.#response = response as Gated;
    this.#onError = onError;
    this.#on = Object(response).on;
    Gate.of(response)?.leave();
    this.#response[GATE] = this;
    this.#head = new OutgoingHead(request, response, exchange);
    this.#writes = new RawWrites(this.#response, this, {
      state: () => this.#state,
      pass: (method, args) => this.#pass(method, args),
      close: (chunk) => this.#close(chunk),
      fail: (error) => this.#fail(error),
    });
  }

  get status(): number {
    return this.#response.statusCode;
  }

  header(name: string): unknown {
    return this.#response.getHeader(name);
  }

  /** How much the application has written that is kept back. `undefined` unless it takes the head for sent. */
  get held(): number | undefined {
    return this.#writes.held?.length;
  }

  /** Puts a wrapper in front of a method, until another mount's gate takes over. */
  wrap(target: object, name: string, wrapper: Wrapper): Method {
    return wrapMethod(
      target,
      name,
      (next, args) => (this.#state === 'left' ? next.apply(target, args) : wrapper(next, args)),
      true,
    );
  }

  /**
   * Whether a call is to be dropped, because the response has its answer: the `end()` of `res.json(rows); res.end()`, or
   * the 404 after a stray `next()`. While a loader runs, a time-out or a crash still gets through.
   */
  drops(status = this.status): boolean {
    if (this.#state === 'waiting' && (status >= 500 || status === 408)) {
      this.#writes.discard();
      this.open({ stale: OF_VERSION });
    }
    this.#hasDropped ||= this.#state === 'waiting';
    return this.#state === 'waiting' || this.#state === 'closed';
  }

  /** Gives `send` what `make` makes, now or when it is ready. A failure of either goes to `onError`. */
  answer(make: () => Verdict, send: (answer: Answer | undefined) => unknown): void {
    try {
      const made = make();
      if (isThenable(made)) this.#await(made, send);
      else send(made);
    } catch (error) {
      // Not thrown: in Express 4, a throw inside an async handler or a callback ends the process.
      this.#fail(error);
    }
  }

  /** Lets what is written next go out unread, and sets the head for an answer that the adapter is about to write. */
  open(answer?: Omit<Answer, 'body'>): void {
    this.isAnswered = true;
    this.#letGo('open');
    if (answer) this.#head.apply(answer);
    this.#head.addRouteHeaders();
  }

  /** Like `open`, for an adapter that sets the whole head itself. */
  leave(): void {
    this.isAnswered = true;
    this.#letGo('left');
  }

  /** Ends the response with an answer, past the wrappers that were added after the gate. */
  send(answer: Answer): void {
    if (answer.stream) return void this.#pipe(answer, { ...this.#writes.own, on: this.#on });
    const [held, etag, conditions] = [this.#writes.held, this.header('etag'), this.#head.showConditions()];
    this.open(answer);
    this.#head.describe(answer, etag);
    if (this.#head.revalidate(conditions, this)) this.#close();
    else this.#close(held && !codingOf(this) ? held.asWritten(answer.body) : chunkOf(answer.body));
  }

  /** Sends an answer that has a `stream` through all of the response's wrappers, such as compression. */
  stream(answer: Answer): void {
    const { write, end, on } = this.#response as Gated & Outlet;
    this.#pipe(answer, { write, end, on });
  }

  #pipe(answer: Answer, outlet: Outlet): void {
    this.open(answer);
    if (answer.stream) void pipe(answer.stream.body, this.#response, outlet);
  }

  /** Calls a method beneath the gate, unless the client turns out to have the body already. */
  #pass(method: Method, args: unknown[]): unknown {
    const [chunk] = args;
    // A source of objects may still be writing while its failure is being answered.
    if (this.#hasFailed && chunk && typeof chunk === 'object' && !ArrayBuffer.isView(chunk)) return false;
    const [state, conditions] = [this.#state, this.#head.showConditions()];
    this.#letGo('open');
    this.#head.addRouteHeaders();
    if (this.#head.revalidate(conditions, this)) {
      this.#close();
      return accept(args) && this.#response;
    }
    try {
      return method.apply(this.#response, args);
    } catch (error) {
      if (!this.#response.headersSent) this.#state = state;
      throw error;
    }
  }

  #close(chunk?: string | Uint8Array): void {
    this.#writes.own.end(...(chunk?.length ? [chunk] : []));
    this.#state = 'closed';
  }

  #await(made: Promise<Answer | undefined>, send: (answer: Answer | undefined) => unknown): void {
    const restoreHead = saveHead(this.#response);
    this.#state = 'waiting';
    this.#writes.guardLaterWrappers();
    const resume = (finish: () => void) => {
      if (this.#state !== 'waiting') return;
      this.#state = 'watching';
      // A dropped response has left its head behind. Otherwise what was added is a loader's or the context's.
      if (this.#hasDropped) restoreHead();
      this.answer(() => undefined, finish);
    };
    made.then(
      (answer) => resume(() => send(answer)),
      (error) => resume(() => this.#fail(error)),
    );
  }

  #fail(error: unknown): void {
    this.#writes.discard();
    this.#letGo('watching');
    this.isAnswered = this.isSerialised = false;
    this.#hasFailed = true;
    this.#head.apply(undefined);
    try {
      const answer = this.#onError(error);
      if (answer) this.send(answer);
    } catch {
      // The error handler itself has failed, and there may be no caller left to throw to.
      this.#response.destroy();
    }
  }

  #letGo(state: State): void {
    this.#state = state;
    this.#writes.letGo();
    this.#head.showConditions();
  }
}
