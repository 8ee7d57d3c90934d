// The types of the arguments on a relation.
import type { Model } from '@popcorn/core';
import type { AnyConditions, Conditions, Terms } from './conditions.js';
import type { FieldAt, FieldNamed, NamesIn, OptionOf, TargetOf } from './fields.js';

/**
 * The arguments that the lists at these dotted paths offer, for a function that passes them on to a route.
 *
 * @example
 * const latest: ArgumentOptions<typeof Post, 'comments'> = { limit: { comments: 5 }, sort: { comments: '-votes' } };
 */
export interface ArgumentOptions<M, Paths extends string> {
  /** The most rows for each parent, by the dotted path of the list. */
  readonly limit?: { readonly [Path in Paths]?: Paging<M, Path, 'limit'> | undefined } | undefined;
  /** How many rows of each parent to skip. */
  readonly offset?: { readonly [Path in Paths]?: Paging<M, Path, 'offset'> | undefined } | undefined;
  /** A field or a list of them, each with a `-` for descending. */
  readonly sort?: { readonly [Path in Paths]?: Sorting<M, Path> | undefined } | undefined;
  /** A value to equal, or operators, by field. All must hold. */
  readonly filter?: { readonly [Path in Paths]?: Filtering<M, Path> | undefined } | undefined;
  /** Words, each of which one of the list's `searchable` fields must contain. */
  readonly search?: { readonly [Path in Paths]?: Searching<M, Path> | undefined } | undefined;
  /** The value of the list's `field.cursor`, for the page after it. */
  readonly after?: { readonly [Path in Paths]?: Resuming<M, Path> | undefined } | undefined;
}

/**
 * `ArgumentOptions` as a call takes them, with `Paths` inferred from their keys. The compiler finds keys in a bare
 * number or text too, so there it is given a `Hint` to show instead.
 */
export type InferredArguments<M, Paths extends string, Hint extends string> = {
  readonly [Name in keyof ArgumentOptions<M, string>]?: 'toFixed' extends Paths
    ? `Give ${Name} by the path of a relation. ${Hint}` | (ByPath<M, Paths, Name> & object) | undefined
    : ArgumentOptions<M, Paths | Suggested<M>>[Name];
};

type ByPath<M, Paths extends string, Name extends keyof ArgumentOptions<M, string>> = NoInfer<
  ArgumentOptions<M, Exclude<Paths, keyof number> | Suggested<M>>[Name]
>;

type Paging<M, Path extends string, Name extends string> = Offering<
  M,
  Path,
  Name,
  OptionAt<M, Path, 'limit' | 'maxLimit'>,
  number,
  number
>;

type Sorting<M, Path extends string> = Offering<
  M,
  Path,
  'sort',
  NamesAt<M, Path, 'sortable'>,
  Terms<NamesAt<M, Path, 'sortable'>>,
  Terms<string>
>;

type Filtering<M, Path extends string> = Offering<
  M,
  Path,
  'filter',
  NamesAt<M, Path, 'filterable'>,
  Conditions<TargetOf<FieldAt<M, Path>>, NamesAt<M, Path, 'filterable'>>,
  AnyConditions
>;

type Searching<M, Path extends string> = Offering<M, Path, 'search', NamesAt<M, Path, 'searchable'>, string, string>;

type Resuming<M, Path extends string> = Offering<M, Path, 'cursor', CursorAt<M, Path>, string, string>;

/** The `field.cursor` that stands beside a list. */
type CursorAt<M, Path extends string> = Path extends `${infer Name}.${infer Rest}`
  ? CursorAt<TargetOf<FieldNamed<M, Name>>, Rest>
  : M extends { readonly members: infer Members; readonly by: string }
    ? CursorAt<Members[keyof Members], Path>
    : M extends Model
      ? Extract<
          M['fields'][keyof M['fields']],
          { readonly aggregates: { readonly kind: 'cursor'; readonly path: Path } }
        >
      : never;

/** `Known` if the list has the `Offer`, `Unchecked` if the compiler cannot tell, and otherwise a sentence. */
type Offering<M, Path extends string, Name extends string, Offer, Known, Unchecked> = string extends Path
  ? Unchecked
  : unknown extends FieldAt<M, Path>
    ? Unchecked
    : [FieldAt<M, Path>] extends [never]
      ? `There is no list '${Path}'.`
      : [Offer] extends [never]
        ? IsList<FieldAt<M, Path>> extends true
          ? `'${Path}' offers no ${Name}.`
          : `'${Path}' is no list. The route's own rows take ${Name} in @popcorn/client/list.`
        : Known;

type IsList<Field> = [Extract<Field, { readonly kind: 'many' }>] extends [never] ? false : true;

type NamesAt<M, Path extends string, Name extends string> = NamesIn<OptionAt<M, Path, Name>>;

type OptionAt<M, Path extends string, Name extends string> = OptionOf<FieldAt<M, Path>, Name>;

/** The lists of a model that offer arguments, which editors suggest. */
type Suggested<M> = M extends Model
  ? {
      [Name in keyof M['fields'] & string]: [
        OptionOf<M['fields'][Name], 'limit' | 'maxLimit' | 'sortable' | 'filterable' | 'searchable'>,
      ] extends [never]
        ? never
        : Name;
    }[keyof M['fields'] & string]
  : never;

/** The `Paths` whose list a `Row` of the result neither holds nor counts. The server refuses arguments for those. */
export type Unselected<M, Row, Paths extends string> = string extends Paths
  ? never
  : Paths extends unknown
    ? IsList<FieldAt<M, Paths>> extends false
      ? never
      : true extends Reaches<M, Row, Paths>
        ? never
        : Paths
    : never;

type Reaches<M, Row, Path extends string> = unknown extends M | Row
  ? true
  : Row extends readonly (infer Item)[]
    ? Reaches<M, Item, Path>
    : Row extends object
      ? string extends keyof Row
        ? Reaches<M, Row[string & keyof Row], Path>
        : Path extends `${infer Name}.${infer Rest}`
          ? Reaches<TargetOf<FieldNamed<M, Name>>, Row[Name & keyof Row], Rest>
          : Path extends keyof Row
            ? true
            : Counts<FieldNamed<M, keyof Row>, Path>
      : false;

type Counts<Field, Relation extends string> = Field extends
  | { readonly counts: Relation }
  | { readonly aggregates: { readonly path: Relation | `${Relation}.${string}` } }
  ? true
  : false;
