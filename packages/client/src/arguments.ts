// The types of `limit`, `offset`, `sort` and `filter`. Each path that a caller writes is walked once; listing every
// path instead would have no end on models that refer to each other.
import type { Model } from '@popcorn/core';
import type { Scalar } from './options.js';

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
}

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

type Terms<Name extends string> = Name | `-${Name}` | readonly (Name | `-${Name}`)[];

type Filtering<M, Path extends string> = Offering<
  M,
  Path,
  'filter',
  NamesAt<M, Path, 'filterable'>,
  {
    readonly [Name in NamesAt<M, Path, 'filterable'>]?:
      | Condition<Operand<FieldNamed<TargetOf<FieldAt<M, Path>>, Name>>>
      | undefined;
  },
  { readonly [name: string]: Condition<Scalar> | undefined }
>;

/** `Known` if the list has the `Offer`, `Unchecked` if the compiler cannot tell, and otherwise a sentence. */
type Offering<M, Path extends string, Name extends string, Offer, Known, Unchecked> = string extends Path
  ? Unchecked
  : unknown extends FieldAt<M, Path>
    ? Unchecked
    : [FieldAt<M, Path>] extends [never]
      ? `There is no list '${Path}'.`
      : [Offer] extends [never]
        ? `'${Path}' offers no ${Name}.`
        : Known;

type Condition<Value> =
  | Value
  | ({ readonly [Operator in 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte']?: Value | undefined } & {
      readonly in?: readonly Value[] | undefined;
      readonly null?: boolean | undefined;
    });

/** What a field is written as, or what it is read from. */
type Operand<Field> = unknown extends Field
  ? Scalar
  : Field extends { readonly kind: infer Kind; readonly values?: readonly (infer Member)[] }
    ? Field extends { readonly options: { readonly decimal: true } }
      ? string | number | bigint
      : Kind extends keyof Operands
        ? Operands[Kind]
        : Kind extends 'enum'
          ? Member
          : never
    : never;

interface Operands {
  string: string;
  number: number;
  boolean: boolean;
  date: Date | string;
  bigint: bigint | number | string;
}

type NamesAt<M, Path extends string, Name extends string> =
  OptionAt<M, Path, Name> extends readonly (infer Listed extends string)[]
    ? [OptionAt<M, Path, Name>] extends [never]
      ? never
      : Listed
    : never;

type OptionAt<M, Path extends string, Name extends string> = OptionOf<FieldAt<M, Path>, Name>;

type OptionOf<Field, Name> = Field extends { readonly options: infer Options }
  ? Exclude<Options[Name & keyof Options], undefined>
  : never;

/** The fields at a path, of which a union may have several. It is `unknown` past a model that the compiler cannot see. */
type FieldAt<M, Path extends string> = Path extends `${infer Name}.${infer Rest}`
  ? FieldAt<TargetOf<FieldNamed<M, Name>>, Rest>
  : FieldNamed<M, Path>;

type FieldNamed<M, Name> = M extends { readonly members: infer Members; readonly by: infer By }
  ? Name extends By
    ? { readonly kind: 'enum'; readonly values: (keyof Members)[] }
    : FieldNamed<Members[keyof Members], Name>
  : M extends Model
    ? string extends keyof M['fields']
      ? unknown
      : Exclude<M['fields'][Name & keyof M['fields']], { readonly options: { readonly include: 'never' } }>
    : unknown;

type TargetOf<Field> = unknown extends Field
  ? unknown
  : Field extends { readonly target: () => infer Related }
    ? unknown extends Related
      ? unknown
      : Related
    : never;

/** The lists of a model that offer arguments, which editors suggest. */
export type Suggested<M> = M extends Model
  ? {
      [Name in keyof M['fields'] & string]: [
        OptionOf<M['fields'][Name], 'limit' | 'maxLimit' | 'sortable' | 'filterable'>,
      ] extends [never]
        ? never
        : Name;
    }[keyof M['fields'] & string]
  : never;

/** The `Paths` whose list a `Row` of the result neither holds nor counts. The server refuses arguments for those. */
export type Unselected<M, Row, Paths extends string> = string extends Paths
  ? never
  : Paths extends unknown
    ? [FieldAt<M, Paths>] extends [never]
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

type Counts<Field, Relation> = Field extends { readonly counts: Relation } ? true : false;
