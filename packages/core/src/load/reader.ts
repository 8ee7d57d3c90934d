// What loading asks of the database layer. That layer is not imported from here, so it adds nothing to other bundles.
import type { Arguments } from '../list/arguments.js';
import type { Aggregate, Criterion } from '../list/criterion.js';
import type { Offer } from '../list/offer.js';
import type { ListUse } from '../list/use.js';
import type { ListSettings, Loader, SelectionView } from '../model/types.js';
import type { Table } from '../orm/table.js';
import type { Demand } from '../select/choice.js';
import type { Run } from './run.js';

/** What stands behind the loader of a relation in a database. Unlike a loader, it takes every kind of argument. */
export interface Reader {
  readonly loader: Loader;
  /** Of the related rows. */
  readonly table: Table;
  /** For a relation that is the first row of a list: that list's order, with a limit of one. */
  readonly first: ListSettings | undefined;
  /** The criterion for a name such as `entries.position`, if that is a column of the join table. */
  joinCriterion(where: string, name: string): Criterion | undefined;
  /** Throws for a list that only the database could arrange, if it cannot. */
  checkOffer(offer: Offer): void;
  /** Whether a list that is on the row would be arranged otherwise than the database does it. */
  mustArrange(use: ListUse): boolean;
  /** For a derived relation: whether the related objects on a handler's row lack a column that the demand reads. */
  readonly isPartial: ((value: unknown, demand: Demand) => boolean) | undefined;
  /** One value for each key. */
  read(keys: readonly unknown[], call: ReaderCall): Promise<ReaderResult>;
}

export interface ReaderCall {
  readonly run: Run;
  readonly signal: AbortSignal;
  readonly selection: SelectionView;
  readonly arguments: Arguments | undefined;
  /** If there are any, each value is the list of theirs. */
  readonly aggregates: readonly Aggregate[];
  /** Each key is a pair of a row and the partial value on it, and the result is that value, completed. */
  readonly completes: boolean;
}

export interface ReaderResult {
  readonly values: readonly unknown[];
  /** `false` if the database could not, so that the values are whole lists, to be arranged or summed up in memory. */
  readonly isApplied: boolean;
}

/** Under this, the `info` of a wrapper around a reader's loader carries the run, so that its limits still hold. */
export const RUN: unique symbol = Symbol.for('popcorn.run');
