// What ties a model, or a loader, to a database. Both are found by `Symbol.for`, which every copy of core shares.
import type { Group } from '../list/arguments.js';
import type { Offer } from '../list/offer.js';
import type { Reader } from '../load/reader.js';
import type { Run } from '../load/run.js';
import type { Table } from '../orm/table.js';
import type { Page } from '../query/root-query.js';
import type { Loader, Model, Untyped } from './types.js';

export const ORIGIN: unique symbol = Symbol.for('popcorn.origin');
export const READER: unique symbol = Symbol.for('popcorn.reader');

/** What a derived model was described with. */
export interface Origin {
  readonly table: Table;
  /** The columns and relations that `pick` or `omit` lets through. */
  readonly exposed: ReadonlySet<string>;
  readonly where: ((context: Untyped) => unknown) | undefined;
  /** Present if its ORM has a driver. */
  readonly root: Root | undefined;
}

/** Reads a model's rows as the root of a response. */
export interface Root {
  /** Throws at start-up unless the database can run all that a route's list offers. */
  checkOffer(offer: Offer): void;
  /** Refuses a filter with a value that its column cannot hold. */
  checkValues(group: Group): void;
  many(options: { readonly where?: unknown }, run: Run, signal: AbortSignal): Promise<Page>;
  one(
    options: { readonly id?: unknown; readonly where?: unknown },
    run: Run,
    signal: AbortSignal,
  ): Promise<{ row: object }>;
}

export function originOf(model: Model | undefined): Origin | undefined {
  return model && ((model as { [ORIGIN]?: Origin })[ORIGIN] ?? originOf(model.options.extends));
}

/** The reader behind a loader that core made, or behind an application's wrapper that copied its properties. */
export function wrappedReader(loader: Loader | undefined): Reader | undefined {
  return (loader as { [READER]?: Reader } | undefined)?.[READER];
}

/** The same, but not for a wrapper, which may hide rows and so must never be passed over. */
export function ownReader(loader: Loader | undefined): Reader | undefined {
  const reader = wrappedReader(loader);
  return reader?.loader === loader ? reader : undefined;
}
