import { type Around, withinAround } from './around.js';
import { type LoadOptions, load } from './load/load.js';
import { type Run, startRun } from './load/run.js';
import type { Route } from './select/place.js';
import type { Plan } from './select/selection.js';
import type { Frame } from './write/frame.js';
import { payloadOf, type Wrapper } from './write/wrapper.js';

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
 * Executes one response: `around`, and inside it loading and writing. Without `around` it returns a promise only if a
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
    return read(steps, plan, given, run, { signal });
  });
}

/** All that touches data. */
function read<Body>(steps: Steps<Body>, plan: Plan, given: unknown, run: Run, options: LoadOptions | undefined) {
  const { dialect } = plan.route;
  run.compiled = steps.compiled;
  const payload = payloadOf(steps.wrapper, given);
  const loading = load(plan.root, payload.rows, run, options);
  if (!loading) return steps.write(dialect.frame(plan, payload, run), run);
  return loading.then(() => steps.write(dialect.frame(plan, payload, run), run));
}
