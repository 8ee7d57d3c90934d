import { type Around, withinAround } from './around.js';
import { rootPayload } from './http/page.js';
import { type LoadOptions, load } from './load/load.js';
import { type Run, startRun } from './load/run.js';
import type { Route } from './select/place.js';
import type { Plan } from './select/selection.js';
import type { Frame } from './write/frame.js';
import { type Payload, payloadOf, type Wrapper } from './write/wrapper.js';

/** How a route's responses are made. It is the same for all of them. */
export interface Steps<Body> {
  readonly around: Around | undefined;
  readonly wrapper: Wrapper | undefined;
  /** Whether the byte writers may use generated code. */
  readonly compiled: boolean;
  write(frame: Frame, run: Run): Body | Promise<Body>;
}

/** An endpoint's route carries its `around`, so that `projectAsync` finds it from a selection. */
export type RouteWithAround = Route & { readonly around?: Around };

/**
 * Executes one response: `around`, and inside it the root's query, loading and writing. Without `around` it returns a promise only if a
 * loader has to run or `write` gives one. `onRun` sees each run before it starts.
 */
export function execute<Body>(
  steps: Steps<Body>,
  plan: Plan,
  given: unknown,
  context: unknown,
  options: LoadOptions | undefined,
  onRun?: (run: Run) => void,
): Body | Promise<Body> {
  if (!steps.around) {
    const run = startRun(plan, context);
    onRun?.(run);
    return read(steps, plan, given, run, options);
  }
  // A transaction that is retried reads again, and some iterables can be read only once.
  const lists: Run['lists'] = new Map();
  return withinAround(steps.around, context, options?.signal, (inner, signal) => {
    const run = startRun(plan, inner);
    run.isInsideAround = true;
    run.lists = lists;
    onRun?.(run);
    return read(steps, plan, given, run, { signal, onHeaders: options?.onHeaders });
  });
}

/** All that touches data. */
function read<Body>(steps: Steps<Body>, plan: Plan, given: unknown, run: Run, options: LoadOptions | undefined) {
  run.compiled = steps.compiled;
  const payload = rootPayload(payloadOf(steps.wrapper, given), run, options);
  if (!(payload instanceof Promise)) return loadAndWrite(steps, plan, payload, run, options);
  return payload.then((found) => loadAndWrite(steps, plan, found, run, options));
}

function loadAndWrite<Body>(
  steps: Steps<Body>,
  plan: Plan,
  payload: Payload,
  run: Run,
  options: LoadOptions | undefined,
) {
  const { dialect } = plan.route;
  const loading = load(plan.root, payload.rows, run, options);
  if (!loading) return steps.write(dialect.frame(plan, payload, run), run);
  return loading.then(() => steps.write(dialect.frame(plan, payload, run), run));
}
