import type { Model, Selection } from '@popcorn/core';

/** What the wrapped handlers of one request share. */
export interface Visit {
  /** The mounts on the way to the handler that was called last. */
  chain: readonly unknown[];
  /** The responses that they have finished. */
  readonly sent: Response[];
  /** How many of them are under way. */
  active: number;
  selection?: Selection;
}

interface Scope {
  readonly visit: Visit;
  readonly selection: Selection;
}

interface Storage {
  run<Result>(scope: Scope, step: () => Result): Result;
  getStore(): Scope | undefined;
}

export const visits = new WeakMap<Request, Visit>();

/** Made only once two handlers share a request, since on Node it slows every promise of the process. */
let storage: Storage | undefined;

function createStorage(): Storage | undefined {
  type Runtime = {
    process?: { getBuiltinModule?(name: string): { AsyncLocalStorage: new () => Storage } | undefined };
  };
  const hooks = (globalThis as Runtime).process?.getBuiltinModule?.('node:async_hooks');
  return hooks && new hooks.AsyncLocalStorage();
}

/** Runs a handler so that `selectionOf` gives it this selection, also while others have the same request. */
export async function withSelection<Result>(visit: Visit, selection: Selection, step: () => Promise<Result>) {
  const outer = visit.active++ > 0 ? visit.selection : undefined;
  if (outer) storage ??= createStorage();
  try {
    if (outer && storage) return await storage.run({ visit, selection }, step);
    // Without the storage, handlers are told apart only if each waits for the one that it calls.
    visit.selection = selection;
    return await step();
  } finally {
    visit.active--;
    if (outer && !storage) visit.selection = outer;
  }
}

/**
 * What the client chose, given the request of a wrapped handler.
 *
 * @example
 * export const GET = popcorn(Order)((request) => findOrders({ withItems: selectionOf(request).has('items') }));
 */
export function selectionOf<M = Model | undefined>(request: Request): Selection<M> {
  const visit = visits.get(request);
  const scope = storage?.getStore();
  const selection = scope && scope.visit === visit ? scope.selection : visit?.selection;
  if (!selection) throw new TypeError('selectionOf() takes the request of a handler that popcorn() has wrapped.');
  return selection as Selection<M>;
}
