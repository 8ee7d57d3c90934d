import { observeFailure } from '../http/observe.js';
import { PopcornError } from '../index.js';
import { type Answer, isThenable, type Verdict } from './answer.js';
import { isTelling } from './collect.js';
import { mayBeJson } from './content-coding.js';
import type { Exchange } from './exchange.js';
import type { Head } from './head.js';
import { HeldBody } from './held-body.js';
import { accept, acceptEnd, applyHead, type NodeResponse } from './node-response.js';
import { mostBytes } from './render-text.js';
import { OF_BYTES, OF_VERSION } from './stale.js';
import { suspicionOf } from './suspicion.js';
import { type Method, type Wrapper, wrapMethod } from './wrap-method.js';

type Methods = Record<'writeHead' | 'write' | 'end', Method>;
export type Writable = NodeResponse & Methods;

/**
 * - `watching`: what is written may be rows.
 * - `waiting`: the response has its answer, which a loader or a decoder is still making.
 * - `open`: what is written goes out unread.
 * - `closed`: the gate has ended the response.
 * - `left`: the gate does nothing at all.
 */
export type State = 'watching' | 'waiting' | 'open' | 'closed' | 'left';

/** What a gate offers to any adapter. */
interface Gate extends Head {
  readonly exchange: Exchange;
  wrap(target: object, name: string, wrapper: Wrapper): Method;
  drops(status?: number): boolean;
  answer(make: () => Verdict, send: (answer: Answer | undefined) => unknown): void;
  send(answer: Answer): void;
}

/** The ways out that it keeps to itself. */
interface Way {
  state(): State;
  pass(method: Method, args: unknown[]): unknown;
  close(chunk: string | Uint8Array): void;
  fail(error: unknown): void;
}

/** Keeps back what is written to a Node response for as long as it may be rows, and hands it to the gate whole. */
export class RawWrites {
  /** The wrappers that were put on the response here. */
  readonly own: Methods;
  held: HeldBody | undefined;
  readonly #response: Writable;
  readonly #gate: Gate;
  readonly #way: Way;

  constructor(response: Writable, gate: Gate, way: Way) {
    this.#response = response;
    this.#gate = gate;
    this.#way = way;
    this.own = {
      writeHead: gate.wrap(response, 'writeHead', (next, args) => this.#writeHead(next, args)),
      write: gate.wrap(response, 'write', (next, args) => this.#write(next, args)),
      end: gate.wrap(response, 'end', (next, args) => this.#end(next, args)),
    };
    gate.wrap(response, 'flushHeaders', (next) => this.#flushHeaders(next));
  }

  /** Later wrappers, compression's for one, would take a dropped call for the end of the response. */
  guardLaterWrappers(): void {
    const response = this.#response;
    for (const name of this.held ? [] : (['write', 'end'] as const)) {
      const own = this.own[name];
      if (response[name] === own) continue;
      wrapMethod(response, name, (next, args) => (this.#gate.drops() ? own : next).apply(response, args), false);
    }
  }

  /** Makes way for another response. Later wrappers have seen this one begin, and would swallow that or join the two. */
  discard(): void {
    if (this.held) Object.assign(this.#response, this.own);
  }

  letGo(): void {
    this.held?.letGo();
    this.held = undefined;
  }

  #writeHead(next: Method, args: unknown[]): unknown {
    const response = this.#response;
    // A wrapper beneath the gate has put the end off, and Node is only now writing the head.
    if (this.#way.state() === 'closed' && !response.headersSent) return next.apply(response, args);
    if (this.#gate.drops(args[0] as number) || this.held) return response;
    if (response.headersSent) return next.apply(response, args);
    applyHead(response, args);
    if (this.#suspicion()) {
      this.#hold();
      // Later wrappers have had their turn.
      response.writeHead = this.own.writeHead;
      if ('_send' in response) wrapMethod(response, '_send', (send, chunk) => this.#send(send, chunk), false);
    } else this.#way.pass(next, [this.#gate.status]);
    return response;
  }

  /** While the head is held, only Node's own `write` or `end` gets here, called through a reference from before the mount. */
  #send(next: Method, args: unknown[]): unknown {
    const response = this.#response;
    const { model } = this.#gate.exchange.endpoint;
    if (!this.held) return next.apply(response, args);
    if (model) {
      // Node is already sending it, so no other answer can take its place.
      response.destroy();
      const message = `The response was written through a "write" or "end" from before the mount, so ${model.name} cannot filter it. Call the response's present method.`;
      this.#way.fail(new PopcornError('invalid_data', message));
      return false;
    }
    return this.#way.pass(() => {
      this.own.writeHead(this.#gate.status);
      return (Object(response).chunkedEncoding ? this.own.write : next).apply(response, args);
    }, []);
  }

  #flushHeaders(next: Method): void {
    if (this.#gate.drops()) return;
    if (this.#holdsStreams()) this.#hold();
    else this.#way.pass(next, []);
  }

  #write(next: Method, args: unknown[]): unknown {
    if (this.#gate.drops()) return accept(args) && this.#way.state() === 'waiting';
    if (!this.#holdsStreams()) return this.#way.pass(next, args);
    const held = this.#hold();
    const had = held.length;
    if (!this.#add(held, args)) return false;
    const isOver = held.length > mostBytes(this.#gate.exchange, this.#gate);
    const decide = (isJson: boolean) => {
      if (this.held !== held || this.#way.state() !== 'watching') return;
      if (!isJson) this.#way.pass(next, [held.asWritten(held.bytes)]);
      else if (isOver) this.#settle(held);
    };
    if (this.#suspicion() === 'json') decide(true);
    else if (isOver || isTelling(had, held.length - had)) {
      const isJson = mayBeJson(held.bytes, this.#gate);
      if (isThenable(isJson)) isJson.then(decide).catch((error) => this.#way.fail(error));
      else decide(isJson);
    }
    return accept(args);
  }

  #end(next: Method, args: unknown[]): unknown {
    if (this.#gate.drops()) return acceptEnd(this.#response, args);
    if (!this.#suspicion()) return this.#way.pass(next, args);
    const held = this.#hold();
    if (!this.#add(held, args)) return this.#response;
    acceptEnd(this.#response, args);
    this.#settle(held);
    return this.#response;
  }

  #suspicion() {
    if (this.#way.state() !== 'watching') return undefined;
    this.held?.restoreHead();
    return suspicionOf(this.#gate.exchange, this.#gate);
  }

  /** Whether what is written before the end has to be kept back. If so, the head is written now, as Node would. */
  #holdsStreams(): boolean {
    const suspicion = this.#suspicion();
    if (suspicion !== 'json' && suspicion !== 'any') return false;
    if (!this.#response.headersSent) this.#response.writeHead(this.#gate.status);
    return this.#way.state() === 'watching';
  }

  #hold(): HeldBody {
    this.held ??= new HeldBody(this.#response);
    return this.held;
  }

  #add(held: HeldBody, args: unknown[]): boolean {
    try {
      held.add(args);
      return true;
    } catch (error) {
      observeFailure(this.#gate.exchange.endpoint.options.observe, this.#gate.exchange.selection, error);
      this.#way.fail(error);
      return false;
    }
  }

  #settle(held: HeldBody): void {
    held.isEnded = true;
    const gate = this.#gate;
    const { exchange } = gate;
    const body = held.asWritten(held.bytes);
    // The headers of a HEAD describe the unfiltered body.
    if (held.length === 0 && this.#suspicion() === 'json') {
      gate.send({ body: new Uint8Array(), stale: exchange.varies ? OF_VERSION : OF_BYTES });
    } else {
      gate.answer(
        () => exchange.renderBody(body, gate),
        (answer) => (answer ? gate.send(answer) : this.#way.pass(() => this.#way.close(body), [])),
      );
    }
  }
}
