// The types of what a request says of a route's own list.
import type { Conditions, Terms } from '../conditions.js';
import type { NamesIn } from '../fields.js';
import type { Mistake } from '../route.js';

/**
 * What a route with this `list` option takes, for a table's state or a function that passes it on.
 *
 * @example
 * const open: ListArguments<typeof Post, typeof list> = { filter: { status: 'open' }, sort: '-createdAt' };
 */
export interface ListArguments<M, List> {
  /** A value to equal, or operators, by field. All must hold. */
  readonly filter?: Offered<List, 'filterable', Conditions<M, Names<List, 'filterable'>>> | undefined;
  /** A field or a list of them, each with a `-` for descending. */
  readonly sort?: Offered<List, 'sortable', Terms<Names<List, 'sortable'>>> | undefined;
  /** Words, each of which one of the `searchable` fields must contain. */
  readonly search?: Offered<List, 'searchable', string | null> | undefined;
  /** The most rows on a page. */
  readonly limit?: Spelt<List, number> | undefined;
  /** How many rows to skip. */
  readonly offset?: Spelt<List, number> | undefined;
  /** A page's `next`, for the page after it. `null` asks for the first. */
  readonly after?: Spelt<List, string | null> | undefined;
}

type Names<List, Option extends string> = NamesIn<List[Option & keyof List]>;

type Offered<List, Option extends string, Value> = Spelt<
  List,
  [Names<List, Option>] extends [never] ? Mistake<`This list has no ${Option} fields`> : Value
>;

/** A route with `read` would ignore the usual parameters, and give every row. */
export type Spelt<List, Value> = List extends { readonly read: unknown }
  ? Mistake<'This list reads parameters of its own. Give them in query'>
  : Value;
