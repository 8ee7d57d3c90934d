/** A value from a request, parsed by its field's kind. A `decimal` string stays text, in plain notation. */
export type FilterValue = string | number | boolean | bigint | Date;

/** What a column's text stands for: `2030-01-31`, a date with a time, or a UUID. */
export type TextFormat = 'day' | 'timestamp' | 'uuid';

/** A field of the related model, by its name and by the source property that holds it. */
interface ByField {
  readonly field: string;
  readonly property: string;
}

/** As in SQL, a null value meets no condition but `null`. */
export type Condition = ByField &
  (
    | { readonly operator: 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte'; readonly value: FilterValue }
    | { readonly operator: 'in'; readonly value: readonly FilterValue[] }
    | { readonly operator: 'null'; readonly value: boolean }
  );

/** Nulls come last ascending and first descending. Text goes by code point, and an enum by the order of its members. */
export interface SortTerm extends ByField {
  readonly descending: boolean;
}

/**
 * What to do to each parent's list, in this order. The field's own `limit` and `sort` are filled in.
 *
 * @example
 * const load = Object.assign((keys, info) => fetchComments(keys, info.arguments), { appliesArguments: true });
 */
export interface RelationArguments {
  /** All must hold. */
  readonly filter: readonly Condition[];
  /** Ends with the related model's id, if it has one. Empty for the list's own order. */
  readonly sort: readonly SortTerm[];
  readonly offset: number;
  readonly limit: number | undefined;
}
