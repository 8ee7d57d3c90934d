import { observeFailure } from '../http/observe.js';
import { type Answer, isThenable, type Verdict } from './answer.js';
import { isTelling } from './collect.js';
import { mayBeJson } from './content-coding.js';
import type { Exchange } from './exchange.js';
import { codingOf, type Head } from './head.js';
import { chunkOf, HeldBody } from './held-body.js';
import { accept, acceptEnd, applyHead, type NodeRequest, type NodeResponse, saveHead } from './node-response.js';
import { OutgoingHead } from './outgoing-head.js';
import { mostBytes } from './render-text.js';
import { OF_BYTES, OF_VERSION } from './stale.js';
import { suspicionOf } from './suspicion.js';
import { type Method, type Wrapper, wrapMethod } from './wrap-method.js';

/** Hears of a body that cannot be sent. It returns what to send instead, or sees to the response itself. */
type OnError = (error: unknown) => Answer | undefined;

/**
 * - `watching`: what is written may be rows.
 * - `waiting`: the response has its answer, which a loader or a decoder is still making.
 * - `open`: what is written goes out unread.
 * - `closed`: the gate has ended the response.
 * - `left`: the gate does nothing at all.
 */
type State = 'watching' | 'waiting' | 'open' | 'closed' | 'left';

const GATE = Symbol.for('popcorn.gate');
type Gated = NodeResponse & Record<'writeHead' | 'write' | 'end', Method> & { [GATE]?: Gate };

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
  readonly #own: Record<'writeHead' | 'write' | 'end', Method>;
  #state: State = 'watching';
  #held: HeldBody | undefined;
  #hasFailed = false;
  #hasDropped = false;

  constructor(request: NodeRequest, response: NodeResponse, exchange: Exchange, onError: OnError) {
    this.exchange = exchange;
    this.#response = response as Gated;
    this.#onError = onError;
    Gate.of(response)?.leave();
    this.#response[GATE] = this;
    this.#head = new OutgoingHead(request, response, exchange);
    this.#own = {
      writeHead: this.wrap(response, 'writeHead', (next, args) => this.#writeHead(next, args)),
      write: this.wrap(response, 'write', (next, args) => this.#write(next, args)),
      end: this.wrap(response, 'end', (next, args) => this.#end(next, args)),
    };
    this.wrap(response, 'flushHeaders', (next) => this.#flushHeaders(next));
  }

  get status(): number {
    return this.#response.statusCode;
  }

  header(name: string): unknown {
    return this.#response.getHeader(name);
  }

  /** How much the application has written that is kept back. `undefined` unless it takes the head for sent. */
  get held(): number | undefined {
    return this.#held?.length;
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
      this.#discard();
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
    const [held, etag, conditions] = [this.#held, this.header('etag'), this.#head.showConditions()];
    this.open(answer);
    this.#head.describe(answer, etag);
    if (this.#head.revalidate(conditions, this)) this.#close();
    else this.#close(held && !codingOf(this) ? held.asWritten(answer.body) : chunkOf(answer.body));
  }

  #writeHead(next: Method, args: unknown[]): unknown {
    const response = this.#response;
    if (this.drops(args[0] as number) || this.#held) return response;
    if (response.headersSent) return next.apply(response, args);
    applyHead(response, args);
    if (this.#suspicion()) {
      this.#hold();
      // Later wrappers have had their turn.
      response.writeHead = this.#own.writeHead;
    } else this.#pass(next, [this.status]);
    return response;
  }

  #flushHeaders(next: Method): void {
    if (this.drops()) return;
    if (this.#holdsStreams()) this.#hold();
    else this.#pass(next, []);
  }

  #write(next: Method, args: unknown[]): unknown {
    if (this.drops()) return accept(args) && this.#state === 'waiting';
    if (!this.#holdsStreams()) return this.#pass(next, args);
    const held = this.#hold();
    const had = held.length;
    if (!this.#add(held, args)) return false;
    const isOver = held.length > mostBytes(this.exchange, this);
    const decide = (isJson: boolean) => {
      if (this.#held !== held || this.#state !== 'watching') return;
      if (!isJson) this.#pass(next, [held.asWritten(held.bytes)]);
      else if (isOver) this.#settle(held);
    };
    if (this.#suspicion() === 'json') decide(true);
    else if (isOver || isTelling(had, held.length - had)) {
      const isJson = mayBeJson(held.bytes, this);
      if (isThenable(isJson)) isJson.then(decide).catch((error) => this.#fail(error));
      else decide(isJson);
    }
    return accept(args);
  }

  #end(next: Method, args: unknown[]): unknown {
    if (this.drops()) return acceptEnd(this.#response, args);
    if (!this.#suspicion()) return this.#pass(next, args);
    const held = this.#hold();
    if (!this.#add(held, args)) return this.#response;
    acceptEnd(this.#response, args);
    this.#settle(held);
    return this.#response;
  }

  #suspicion() {
    if (this.#state !== 'watching') return undefined;
    this.#held?.restoreHead();
    return suspicionOf(this.exchange, this);
  }

  /** Whether what is written before the end has to be kept back. If so, the head is written now, as Node would. */
  #holdsStreams(): boolean {
    const suspicion = this.#suspicion();
    if (suspicion !== 'json' && suspicion !== 'any') return false;
    if (!this.#response.headersSent) this.#response.writeHead(this.status);
    return this.#state === 'watching';
  }

  #hold(): HeldBody {
    this.#held ??= new HeldBody(this.#response);
    return this.#held;
  }

  #add(held: HeldBody, args: unknown[]): boolean {
    try {
      held.add(args);
      return true;
    } catch (error) {
      observeFailure(this.exchange.endpoint.options.observe, this.exchange.selection, error);
      this.#fail(error);
      return false;
    }
  }

  #settle(held: HeldBody): void {
    held.isEnded = true;
    const { exchange } = this;
    const body = held.asWritten(held.bytes);
    // The headers of a HEAD describe the unfiltered body.
    if (held.length === 0 && this.#suspicion() === 'json') {
      this.send({ body: new Uint8Array(), stale: exchange.varies ? OF_VERSION : OF_BYTES });
    } else {
      this.answer(
        () => exchange.renderBody(body, this),
        (answer) => (answer ? this.send(answer) : this.#pass(() => this.#close(body), [])),
      );
    }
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
    this.#own.end(...(chunk?.length ? [chunk] : []));
    this.#state = 'closed';
  }

  #await(made: Promise<Answer | undefined>, send: (answer: Answer | undefined) => unknown): void {
    const response = this.#response;
    const restoreHead = saveHead(response);
    this.#state = 'waiting';
    // Later wrappers, compression's for one, would take a dropped call for the end of the response.
    for (const name of this.#held ? [] : (['write', 'end'] as const)) {
      if (response[name] === this.#own[name]) continue;
      wrapMethod(response, name, (next, args) => (this.drops() ? this.#own[name] : next).apply(response, args), false);
    }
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
    this.#discard();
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

  /** Makes way for another response. Later wrappers have seen this one begin, and would swallow that or join the two. */
  #discard(): void {
    if (this.#held) Object.assign(this.#response, this.#own);
  }

  #letGo(state: State): void {
    this.#state = state;
    this.#held?.letGo();
    this.#held = undefined;
    this.#head.showConditions();
  }
}
