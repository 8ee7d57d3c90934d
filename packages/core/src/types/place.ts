// select/resolve.ts and write/plain.ts, for the compiler. `Seen` names the models of the objects above a place.
import type { Model } from '../model/types.js';
import type { AggregateValue } from './aggregates.js';
import type { After, Below, Named } from './facts.js';
import type {
  Always,
  DefaultSet,
  FieldOption,
  FieldsOf,
  IsOpen,
  Marked,
  ModelOption,
  Narrowed,
  Offered,
  Optional,
  OutOfScope,
  Relations,
  Targets,
  Undecided,
} from './model-traits.js';
import type { OverDefaults } from './overlay.js';
import type { NullOf, ScalarValue } from './values.js';

/** One object of a model. Its properties are only worked out when used, so relations may form cycles. */
export type Place<M extends Model, Facts, Dialect, Scope, Seen> = string extends keyof FieldsOf<M>
  ? { [name: string]: unknown }
  : Keys<M, FieldsOf<M>, Facts, Dialect, Scope> extends infer Shape
    ? {
        -readonly [Name in keyof Shape]: Name extends Exclude<Offered<FieldsOf<M>>, keyof Identity<M, Dialect>>
          ? Value<FieldsOf<M>, FieldsOf<M>[Name], Name & string, Facts, Dialect, Scope, Seen | ReadAs<M>>
          : Shape[Name];
      } extends infer Written
      ? Passes<M, Facts> extends true
        ? Written & { [name: string]: unknown }
        : Written
      : never
    : never;

/** Picking from the fields keeps their doc comments, and lets an editor jump to their declarations. */
type Keys<M extends Model, Fields, Facts, Dialect, Scope> =
  Exclude<
    Selected<Fields, Facts, Dialect>,
    OutOfScope<Fields, Scope> | keyof Identity<M, Dialect>
  > extends infer Names extends keyof Fields
    ? Identity<M, Dialect> &
        Pick<Fields, Exclude<Names, Unsure<Fields, Facts, Scope>>> &
        Partial<Pick<Fields, Names & Unsure<Fields, Facts, Scope>>> &
        (IsOpen<M> extends true ? { [Name in Undeclared<Fields, Facts>]?: unknown } : unknown)
    : never;

type Selected<Fields, Facts, Dialect> =
  | Always<Fields>
  | Exclude<
      Asks<Facts | Doubt<Fields>, '!all' | '!any'> extends true
        ? Offered<Fields>
        :
            | (Offered<Fields> & (Facts | After<Facts, '!maybe '>))
            | (Asks<Facts, '!bare' | '!default'> extends true ? DefaultSet<Fields, Dialect> : never),
      After<Facts, '-'>
    >;

/** The fields that may be missing although they are selected, or may not be selected at all. */
type Unsure<Fields, Facts, Scope> =
  | Optional<Fields>
  | (string extends Scope ? Relations<Fields> : never)
  | Exclude<
      '!any' extends Facts
        ? keyof Fields
        :
            | After<Facts, '!maybe '>
            | Undecided<Fields>
            | ([Doubt<Fields>] extends [never] ? never : Exclude<keyof Fields, Facts>),
      Always<Fields>
    >;

/** One undecided mark leaves the whole default set undecided. */
type Doubt<Fields> = [Undecided<Fields>] extends [never] ? never : '!any';

type Asks<Facts, Flags> = [Facts & Flags] extends [never] ? false : true;

type Undeclared<Fields, Facts> = Exclude<Named<Facts> | After<Facts, '!maybe '>, keyof Fields | After<Facts, '-'>> &
  string;

/** Whether an open model's undeclared properties pass without being named. */
type Passes<M extends Model, Facts> =
  IsOpen<M> extends true
    ? Asks<Facts, '!all' | '!any' | ([Marked<FieldsOf<M>>] extends [never] ? '!bare' | '!default' : never)>
    : false;

// The unions are inside a conditional type, so that editors show their members rather than this alias.
type Value<Fields, Field, Name extends string, Facts, Dialect, Scope, Seen> = Field extends { readonly target: unknown }
  ?
      | Holding<
          Field,
          Related<
            Targets<Field>,
            FactsOf<Field, Name, Facts>,
            FieldOption<Field, 'defaults'>,
            `!expand ${Name}` extends Facts ? true : false,
            Dialect,
            Narrowed<Scope, Name>,
            Seen
          >
        >
      | NullOf<Field>
  : Field extends { readonly inside: infer Inside }
    ? Selectable<ScalarValue<Field>, Targets<Inside>, FactsOf<Field, Name, Facts>> | NullOf<Field>
    : Field extends { readonly aggregates: { readonly kind: infer Kind; readonly path: infer Path } }
      ? AggregateValue<Fields, Field, Kind, Path>
      : ScalarValue<Field> | NullOf<Field>;

/** A json value that takes a sub-list. Without one it is written whole. */
type Selectable<Whole, M, Facts> = [Facts] extends ['!bare']
  ? Whole
  : WithObjects<Whole, Related<M, Facts, undefined, false, 'popcorn', undefined, never>>;

type WithObjects<Value, Row> = Value extends readonly unknown[]
  ? { [Index in keyof Value]: WithObjects<Value[Index], Row> }
  : Value extends object
    ? Row
    : Value;

type Holding<Field, Row> =
  true extends FieldOption<Field, 'loose'>
    ? Row | Row[] | { [key: string]: Row }
    : Field extends { readonly kind: 'many' }
      ? Row[]
      : Field extends { readonly kind: 'map' }
        ? { [key: string]: Row }
        : Row;

/** An `always` relation is written even when it is switched off, and then without its sub-list. */
type FactsOf<Field, Name extends string, Facts> =
  Asks<Facts, '!any' | ('always' extends FieldOption<Field, 'include'> ? `!maybe ${Name}` : never)> extends true
    ? '!any'
    : Below<Facts, Name>;

type Related<M, Facts, Defaults, Expanded, Dialect, Scope, Seen> = M extends Model
  ? [keyof Identity<M, Dialect>] extends [never]
    ? Place<M, OverDefaults<M, Dialect, Defaults, Facts>, Dialect, Scope, Seen> | Circular<M, Facts, Seen>
    : Expanded extends true
      ? Place<M, OverDefaults<M, Dialect, Defaults, Facts>, Dialect, Scope, never>
      : Identity<M, Dialect>
  : unknown;

/** Without a sub-list, an object that is met again on its own path is not written again. */
type Circular<M extends Model, Facts, Seen> = [Facts] extends ['!bare']
  ? Recurs<M, Seen>
  : '!any' extends Facts
    ? Recurs<M, Seen>
    : never;

type Recurs<M extends Model, Seen> = [Extract<ReadAs<M>, Seen> | Extract<Seen, ReadAs<M>>] extends [never]
  ? never
  : { $ref: 'circular' };

/** All open models read an object as the same thing. */
type ReadAs<M extends Model> = IsOpen<M> extends true ? AnyOpenModel : M['name'];
type AnyOpenModel = { readonly open: true };

/** What side-loading writes of every object whose model has an id. Alone, it is a reference. */
export type Identity<M extends Model, Dialect> = Dialect extends 'sideload'
  ? ModelOption<M, 'id'> extends infer Id extends keyof FieldsOf<M>
    ? { type: M['name']; id: ScalarValue<FieldsOf<M>[Id]> }
    : unknown
  : unknown;
