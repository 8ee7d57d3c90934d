import type { Run } from '../load/run.js';

export const QUERY: unique symbol = Symbol.for('popcorn.query');

/** One page of the root. */
export interface Page {
  readonly rows: readonly object[];
  /** The cursor after it, unless it is the last. */
  readonly next: string | undefined;
  readonly total: number | undefined;
}

/** What a handler gives in place of rows. It carries its own way to run, so an application without one bundles none. */
export interface RootQuery {
  readonly [QUERY]: (run: Run, signal: AbortSignal) => Promise<Page | { readonly row: object }>;
}

/**
 * Whether a handler's value is from `queryMany` or `queryOne`. Hand it to the exchange as it is.
 *
 * @example
 * const answer = await exchange.render(isQuery(value) ? value : prepare(value));
 */
export function isQuery(value: unknown): boolean {
  return typeof value === 'object' && value !== null && QUERY in value;
}
