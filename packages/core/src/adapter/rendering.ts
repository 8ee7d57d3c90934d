import type { FormatRules } from '../formats/types.js';
import { observeFailure } from '../http/observe.js';
import { type Endpoint, PopcornError, type Selection } from '../index.js';
import { isQuery } from '../query/root-query.js';
import { warnOnce } from '../warn-once.js';
import { EVERYTHING, isOfSelection, namesLost, recovering, rereadable, withoutObserver } from './after-write.js';
import { ABANDONED, type Answer, failure, isThenable, JSON_TYPE } from './answer.js';
import { bytesOf } from './collect.js';
import { whyEmptied } from './emptied.js';
import type { Exchange } from './exchange.js';
import { mayBeEnvelope, payloadIn, renderAgain } from './render-again.js';
import { markedAsPage, pageIn } from './replayed-page.js';
import { OF_BYTES, OF_VERSION } from './stale.js';
import type { MountedRoute } from './types.js';

/** Which of an endpoint's methods makes the body. */
export type Form = 'render' | 'renderValue';

type Made = Answer<unknown> | Promise<Answer<unknown>>;

/** What an exchange knows of its request, and keeps from adapters. */
interface Request {
  readonly route: MountedRoute;
  /** A refusal that was put off, for an inner mount that has not been reached. */
  readonly refused: PopcornError | undefined;
  readonly isWrite: boolean;
  readonly isHead: boolean;
  breakOff(error: unknown): void;
  url(): string;
  hasLeft(): boolean;
}

/** Turns what a handler gave into an answer, and decides what becomes of a failure on the way. */
export class Rendering {
  /** What was left out of the answer to a write. */
  lost: readonly string[] | undefined;
  /** Whether a body has been made. Until then, a page's headers could end up on a failure. */
  isWritten = false;
  readonly #exchange: Exchange;
  readonly #request: Request;
  #isObserved = false;

  constructor(exchange: Exchange, request: Request) {
    this.#exchange = exchange;
    this.#request = request;
  }

  answer(form: Form, value: unknown, type: string | undefined): Made {
    return this.guard(() => {
      if (!this.#request.isWrite) return this.#asSelected(form, value, type);
      const rows = rereadable(value, this.#exchange.endpoint.options.limits.objects);
      return recovering(
        () => this.#asSelected(form, rows, type),
        (error) => this.#asDefault(form, rows, type, error),
      );
    }, form);
  }

  /** Runs a step that may fail. What the client brought about is answered, and the rest is thrown. */
  guard<Result>(step: () => Result, form: Form = 'render'): Result {
    return recovering(step, (error) => {
      if (!this.#request.isWrite || !isOfSelection(error) || this.#request.hasLeft()) return this.#answerTo(error);
      return recovering(
        () => this.#withoutData(form, error as Error),
        (cause) => this.#answerTo(isOfSelection(cause) ? new Error('The limits allow no answer.', { cause }) : cause),
      );
    });
  }

  #asSelected(form: Form, value: unknown, type: string | undefined): Made {
    if (this.#request.refused) throw this.#request.refused;
    const { endpoint, selection } = this.#exchange;
    if (selection.format) return this.#export(selection.format as FormatRules, value);
    return this.#write(endpoint, selection, form, value, type);
  }

  async #export(format: FormatRules, rows: unknown): Promise<Answer> {
    const exchange = this.#exchange;
    const { endpoint, selection } = exchange;
    const { isHead, breakOff: onFailure } = this.#request;
    if (!isQuery(rows) && mayBeEnvelope(endpoint, rows)) {
      const problem = 'The response is a page or a wrapper, so it cannot be exported.';
      throw new PopcornError(
        'invalid_data',
        `${problem} A handler gives the whole list. Mount a cache before popcorn().`,
      );
    }
    const context = await exchange.context();
    this.#isObserved = true;
    const made = await format.render(endpoint, selection, rows, context, {
      signal: exchange.signal,
      isHead,
      onFailure,
    });
    const problem = whyEmptied(endpoint, selection, rows);
    if (problem) this.#warn(problem);
    const stream = { ...made, isHead };
    return { contentType: stream.headers['Content-Type'], body: new Uint8Array(), stream, stale: OF_VERSION };
  }

  /** The answer to a write whose selection cannot be served. */
  #asDefault(form: Form, value: unknown, type: string | undefined, error: unknown): Made {
    const { endpoint, selection } = this.#exchange;
    const { refused, route } = this.#request;
    if (!refused && (!isOfSelection(error) || selection.key === route.bare.key)) throw error;
    this.#observe(error);
    this.lost = namesLost(selection, route.bare);
    if (route.transparent) {
      // A client that selects nothing gets this body whole, whatever the limits.
      return { contentType: type, body: form === 'render' ? bytesOf(JSON.stringify(value)) : value, stale: OF_BYTES };
    }
    const unobserved = withoutObserver(endpoint);
    return this.#write(unobserved, unobserved.select(), form, value, type);
  }

  /** The answer to a write whose default fields are past a limit too. */
  #withoutData(form: Form, error: Error): Made {
    this.#observe(error);
    this.lost = EVERYTHING;
    this.#warn(`a write was answered without its data. ${error.message} Raise it, or answer with less.`);
    const unobserved = withoutObserver(this.#exchange.endpoint);
    return this.#write(unobserved, unobserved.select(), form, null, JSON_TYPE);
  }

  #write(endpoint: Endpoint, selection: Selection, form: Form, value: unknown, type: string | undefined): Made {
    const exchange = this.#exchange;
    const isEnvelope = mayBeEnvelope(endpoint, value);
    const render = isEnvelope ? renderAgain(endpoint, endpoint[form], value) : endpoint[form];
    const write = (context: unknown) => {
      this.#isObserved = true;
      return render(selection, value, context, exchange);
    };
    const answer = (written: unknown): Answer<unknown> => {
      const payload = isEnvelope ? payloadIn(endpoint, value) : value;
      const problem = !pageIn(endpoint, payload, false) && whyEmptied(endpoint, selection, payload);
      if (problem) this.#warn(problem);
      this.isWritten = true;
      const body = exchange.mayBeStored && form === 'render' ? markedAsPage(endpoint, written as Uint8Array) : written;
      return { contentType: endpoint.contentType ?? type, body, stale: exchange.varies ? OF_VERSION : OF_BYTES };
    };
    const context = exchange.context();
    const body = isThenable(context) ? context.then(write) : write(context);
    return isThenable(body) ? body.then(answer) : answer(body);
  }

  #answerTo(error: unknown): Answer {
    if (this.#request.hasLeft()) return ABANDONED;
    this.#observe(error);
    if (error instanceof PopcornError && error.status < 500) return failure(error, this.#exchange.endpoint.options);
    // Frameworks read `undefined` as "no error", and Express reads 'route' as an instruction.
    throw typeof error === 'object' && error !== null ? error : new Error('The response failed.', { cause: error });
  }

  #observe(error: unknown): void {
    const { endpoint, selection } = this.#exchange;
    if (!this.#isObserved)
      observeFailure(endpoint.options.observe, this.#request.refused ? undefined : selection, error);
    this.#isObserved = true;
  }

  #warn(problem: string): void {
    const path = JSON.stringify(this.#request.url().split('?', 1)[0]);
    warnOnce(this.#exchange.endpoint, problem, `on the route of ${path}, `);
  }
}
