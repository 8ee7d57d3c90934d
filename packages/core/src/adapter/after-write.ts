// A 4xx tells a client that nothing was done, and invites it to send the request again. So once the handler of a write has
// run, a selection that cannot be served gives way to the default fields.
import { entry } from '../entry.js';
import { type Endpoint, endpoint, PopcornError, type Selection } from '../index.js';
import { planOf } from '../select/selection.js';
import { hasList } from '../syntax/include-tree.js';
import { isThenable } from './answer.js';

const WRITES = ['POST', 'PUT', 'PATCH', 'DELETE'];

/** In `Popcorn-Ignored`: the whole selection. */
export const EVERYTHING = ['*'];

/**
 * Whether a request of this method may have changed something, so that its selection must not be refused afterwards.
 *
 * @example
 * if (isWrite(request.method) && isOfSelection(error)) return withDefaultFields();
 */
export const isWrite = (method: unknown) => WRITES.includes(String(method).toUpperCase());

/**
 * Whether the client could have avoided this error by selecting something else.
 *
 * @example
 * if (!isOfSelection(error)) throw error;
 */
export function isOfSelection(error: unknown): boolean {
  return error instanceof PopcornError && (error.code === 'limit_exceeded' || error.code === 'invalid_argument');
}

/** `try` and `catch` for a step that may return a promise. It stays synchronous where both functions are. */
export function recovering<Made>(make: () => Made, recover: (error: unknown) => unknown): Made {
  try {
    const made = make();
    return (isThenable(made) ? made.then(undefined, recover) : made) as Made;
  } catch (error) {
    return recover(error) as Made;
  }
}

const unobserved = new WeakMap<Endpoint, Endpoint>();

/** The same route without `observe`, which has heard of the request already. */
export function withoutObserver(route: Endpoint): Endpoint {
  if (!route.options.observe) return route;
  return entry(unobserved, route, () => endpoint(route.model, { ...route.options, observe: undefined }));
}

/** The names in a selection that the default fields do not serve as they were asked for. */
export function namesLost(selection: Selection, bare: Selection): readonly string[] {
  const lost = [...(planOf(selection)?.tree.fields ?? [])].filter(([name, below]) => hasList(below) || !bare.has(name));
  return lost.length > 0 ? lost.map(([name]) => name).sort() : EVERYTHING;
}

/** Rows that can be written twice. An iterator is read to just past the limit, in case it has no end. */
export function rereadable(rows: unknown, most: number): unknown {
  if (typeof Object(rows).next !== 'function' || !(Symbol.iterator in Object(rows))) return rows;
  const list = [];
  for (const row of rows as Iterable<unknown>) if (list.push(row) > most) break;
  return list;
}
