import { type Answer, type Conditions, type Exchange, hideConditions } from '@popcorn/core/adapter';
import type { Request, Response } from 'express';

const INTERCEPTION = Symbol.for('popcorn.express');
type Marked = Response & { [INTERCEPTION]?: Interception };

export const interceptionOf = (res: Marked) => res[INTERCEPTION];

/** The state of one response, shared by all its mounts and by the wrappers round its methods. */
export class Interception {
  readonly req: Request;
  readonly res: Response;
  /** That of the innermost mount so far. */
  exchange: Exchange;
  /** `busy` while an answer is being made, `released` once what is written is final. */
  state: 'watching' | 'busy' | 'released' = 'watching';
  readonly #send: Response['send'];
  readonly #isSendWrapped: boolean;
  #hidden: Conditions | undefined;

  constructor(req: Request, res: Marked, exchange: Exchange) {
    this.req = req;
    this.res = res;
    this.exchange = exchange;
    this.#send = res.send;
    this.#isSendWrapped = Object.hasOwn(res, 'send');
    res[INTERCEPTION] = this;
  }

  enter(exchange: Exchange): void {
    this.exchange = exchange;
    this.showConditions();
    if (exchange.varies) this.#hidden = hideConditions(this.req);
  }

  showConditions(): void {
    if (this.#hidden) Object.assign(this.req.headers, this.#hidden);
    this.#hidden = undefined;
  }

  /**
   * Whether a call is to be dropped, because the response has its answer and is waiting for a loader: the `end()` of
   * `res.json(rows); res.end()`, or the 404 after a stray `next()`. A time-out or a crash still gets through.
   */
  drops(status = this.res.statusCode): boolean {
    if (this.state === 'busy' && (status >= 500 || status === 408)) this.state = 'released';
    return this.state === 'busy';
  }

  /** Sends what `make` gives, now or when it is ready. Returns false if it gives nothing. */
  answer(make: () => Answer | Promise<Answer> | undefined, send = (answer: Answer) => this.send(answer)): boolean {
    let made: Answer | Promise<Answer> | undefined;
    try {
      made = make();
      if (made && !('then' in made)) send(made);
    } catch (error) {
      // Not thrown: in Express 4, a throw inside an async handler or a callback ends the process.
      made = Promise.reject(error);
    }
    if (made && 'then' in made) this.#await(made, send);
    return made !== undefined;
  }

  /** Sends through `res.send`, so that Express adds its own ETag, and deals with HEAD and freshness. */
  send(answer: Answer): void {
    const { buffer, byteOffset, byteLength } = answer.body;
    this.release(answer);
    if (!this.res.hasHeader('content-type')) this.res.setHeader('Content-Type', 'application/json; charset=utf-8');
    // Express 4 would send a plain Uint8Array as JSON.
    const body = Buffer.from(buffer, byteOffset, byteLength);
    // Another's wrapper is used to a string, which is what `res.json` gives it.
    this.#send.call(this.res, this.#isSendWrapped ? body.toString() : body);
  }

  /** Sets the head of the response for an answer, and lets what is written next go out. */
  release({ status, contentType, stale }: Answer): void {
    this.state = 'released';
    this.#remove(stale);
    if (status) this.#setStatus(status);
    if (contentType) this.res.setHeader('Content-Type', contentType);
    this.showConditions();
  }

  #await(made: Promise<Answer>, send: (answer: Answer) => void): void {
    const { req, res } = this;
    const { statusCode, statusMessage } = res;
    const headers = res.getHeaders();
    const { next } = req;
    this.state = 'busy';
    made
      .then((answer) => {
        if (this.state !== 'busy') return;
        // A dropped response may have left its head behind.
        if (res.statusCode !== statusCode) {
          this.#remove(res.getHeaderNames());
          for (const [name, value] of Object.entries(headers)) res.setHeader(name, value ?? '');
          Object.assign(res, { statusCode, statusMessage });
        }
        send(answer);
      })
      .catch((error) => {
        if (!res.headersSent) {
          this.state = 'watching';
          this.#remove(this.exchange.stale);
          this.#setStatus(500);
        }
        next?.(error);
      });
  }

  #setStatus(statusCode: number): void {
    Object.assign(this.res, { statusCode, statusMessage: undefined });
  }

  #remove(names: readonly string[]): void {
    // Node takes the removal of a header that is not there as an order never to add it.
    for (const name of this.res.getHeaderNames()) if (names.includes(name)) this.res.removeHeader(name);
  }
}
