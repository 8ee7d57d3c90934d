import { abandon } from '../load/kinds.js';
import type { Observation, Run } from '../load/run.js';
import { PopcornError, type PopcornErrorCode } from '../popcorn-error.js';
import type { Selection } from '../select/selection.js';
import type { SelectRequest } from './selector.js';

/**
 * What happened to one request. It holds no row data.
 *
 * @example
 * endpoint(Order, { observe: (event: ObserveEvent) => histogram.record(event.milliseconds) });
 */
export interface ObserveEvent {
  /** Absent if the request was refused before its handler. */
  readonly selection: Selection | undefined;
  /** Objects written. */
  readonly objects: number;
  /** The size of the body, where Popcorn made the bytes. */
  readonly bytes: number | undefined;
  /** From the start of rendering to its end, loaders included. */
  readonly milliseconds: number;
  /** One for each batch, in the order that they began. */
  readonly loaders: readonly {
    /** Such as `Order.customer`. */
    readonly field: string;
    /** How many keys it was given. */
    readonly keys: number;
    readonly milliseconds: number;
  }[];
  /** `aborted` if the client went away, and `internal_error` for what a loader or another callback threw. */
  readonly error: PopcornErrorCode | 'aborted' | 'internal_error' | undefined;
}

export type Observer = (event: ObserveEvent) => void;

type Select = (request?: SelectRequest) => Selection;

/** Reports a request that failed before anything was rendered. */
export function observeFailure(observe: Observer | undefined, selection: Selection | undefined, error: unknown): void {
  if (!observe) return;
  report(observe, { selection, objects: 0, bytes: undefined, milliseconds: 0, loaders: [], error: codeOf(error) });
}

export function codeOf(error: unknown, isAborted = false): ObserveEvent['error'] {
  if (error instanceof PopcornError) return error.code;
  return isAborted ? 'aborted' : 'internal_error';
}

/** A `select` that reports the requests that it refuses. */
export function observeSelect(select: Select, observe: Observer | undefined): Select {
  if (!observe) return select;
  return (request) => {
    try {
      return select(request);
    } catch (error) {
      observeFailure(observe, undefined, error);
      throw error;
    }
  };
}

/** Runs `render`, and reports how it went. */
export function observeRender<Body>(
  observe: Observer,
  selection: Selection,
  options: { readonly signal?: AbortSignal } | undefined,
  render: (onRun: (run: Run) => void) => Body | Promise<Body>,
): Body | Promise<Body> {
  const started = performance.now();
  const batches: { field: string; keys: number; start: number; end?: number }[] = [];
  const loading: Observation['loading'] = (field, keys) => {
    const batch: (typeof batches)[number] = { field, keys, start: performance.now() };
    batches.push(batch);
    return () => {
      batch.end = performance.now();
    };
  };
  // `around` may start no run, or several.
  let last: Run | undefined;
  const onRun = (run: Run) => {
    run.observation = { loading };
    last = run;
  };
  const finish = (bytes: number | undefined, error: ObserveEvent['error']) => {
    const now = performance.now();
    const loaders = batches.map(({ field, keys, start, end = now }) => ({ field, keys, milliseconds: end - start }));
    report(observe, { selection, objects: last?.objects ?? 0, bytes, milliseconds: now - started, loaders, error });
  };
  const succeed = (body: Body) => {
    finish(body instanceof Uint8Array ? body.length : undefined, undefined);
    return body;
  };
  const fail = (error: unknown): never => {
    const mayHaveWaited = batches.length > 0 || !last || last.isInsideAround;
    finish(undefined, codeOf(error, mayHaveWaited && options?.signal?.aborted));
    throw error;
  };

  let body: Body | Promise<Body>;
  try {
    body = render(onRun);
  } catch (error) {
    return fail(error);
  }
  return body instanceof Promise ? body.then(succeed, fail) : succeed(body);
}

const failed = new WeakSet<Observer>();

/** An observer cannot fail a response. Its first failure is logged. */
export function report(observe: Observer, event: ObserveEvent): void {
  const log = (error: unknown) => {
    if (!failed.has(observe)) console.error('Popcorn: "observe" failed. Later failures are not logged.', error);
    failed.add(observe);
  };
  try {
    abandon(observe(event), log);
  } catch (error) {
    log(error);
  }
}
