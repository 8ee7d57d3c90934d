// build-model.ts and field-of.ts, for the compiler, which has the schema's output type to go by.
import type { Model, RelationField, ScalarField, Union } from '@popcorn/core';
import type { AnyField } from './options.js';
import type { IsUnion, Member, Merged, Named, Tags } from './union-row.js';

/**
 * The model that `fromSchema` makes of a row type. `Above` lists the objects on the way to a nested one.
 *
 * @example
 * const User: SchemaModel<'User', z.output<typeof userSchema>, {}> = fromSchema('User', userSchema);
 */
export interface SchemaModel<Name extends string, Row, Options, Above extends readonly unknown[] = []>
  extends Model<
    NameOf<Name, Options>,
    Fields<Name, Row, Options, Above>,
    Options extends { readonly id: infer Id } ? { readonly id: Id } : None
  > {}

type None = Record<never, never>;
export type Given<Options, Key> = Key extends keyof Options ? Options[Key] : None;

type NameOf<Name extends string, Options> = Options extends { readonly name: infer Own extends string } ? Own : Name;

/**
 * The same for a row that may be a union. Where several properties tell its members apart, the compiler cannot know
 * which comes first, and the merged model says only what holds for any of them.
 */
export type ModelOf<Name extends string, Row, Options, Above extends readonly unknown[] = []> =
  IsUnion<Row> extends false
    ? SchemaModel<Name, Row, Options, Above>
    : [Tags<Row>] extends [never]
      ? SchemaModel<Name, Merged<Row>, Options, [[Name, Row, Options, Above], ...Above]>
      : IsUnion<Tags<Row>> extends true
        ? SchemaModel<Name, Merged<Row>, Options, [[Name, Row, Options, Above], ...Above]>
        : UnionOf<NameOf<Name, Options>, Row, Tags<Row>, Options, [[Name, Row, Options, Above], ...Above]>;

type UnionOf<
  Name extends string,
  Row,
  By extends keyof Row & string,
  Options,
  Above extends readonly unknown[],
> = Union<
  Name,
  {
    readonly [Value in Row[By] & string]: Nested<
      `${Name}.${Value}`,
      Member<Row, By, Value>,
      MemberOptions<Options, Member<Row, By, Value>, Given<Given<Options, 'members'>, Value>>,
      Above
    >;
  },
  By
>;

type MemberOptions<Shared, Row, Own> = Pick<Shared, keyof Shared & ('fields' | 'add')> &
  Over<
    Given<Shared, 'id'> extends keyof Row | keyof Given<Shared, 'add'> ? Pick<Shared, keyof Shared & 'id'> : None,
    Own
  >;

type Fields<Name extends string, Row, Options, Above extends readonly unknown[]> = {
  readonly [Key in keyof Named<Row> as HasField<Named<Row>[Key], Given<Given<Options, 'fields'>, Key>, Key>]-?: FieldOf<
    `${Name}.${Key & (string | number)}`,
    Named<Row>[Key],
    Given<Given<Options, 'fields'>, Key>,
    [[Name, Row, Options, Above], ...Above]
  >;
} & Given<Options, 'add'>;

type HasField<Value, Override, Key> = Override extends AnyField
  ? Key
  : [Exclude<Value, undefined>] extends [never]
    ? never
    : Key;

type FieldOf<Name extends string, Value, Override, Above extends readonly unknown[]> = Override extends AnyField
  ? Replaced<Override, Notes<Value>>
  : Mapped<
      Name,
      unknown extends Value ? unknown : NonNullable<Value>,
      Override,
      Over<Notes<Value>, Omit<Override, ModelKeys>>,
      Above
    >;

type ModelKeys = 'name' | 'id' | 'fields' | 'add' | 'members';
type Over<Base, Top> = Omit<Base, keyof Top> & Top;

// Nothing is known of `unknown`, not even that it may be missing: there, the field that replaces it decides.
type Notes<Value> = unknown extends Value
  ? None
  : (null extends Value ? { readonly nullable: true } : None) &
      (undefined extends Value ? { readonly optional: true } : None);

type Replaced<Field, Base> = Field extends { readonly options: infer Options }
  ? Omit<Field, 'options'> & { readonly options: Over<Base, Options> }
  : never;

type Mapped<Name extends string, Value, Override, Options, Above extends readonly unknown[]> =
  FormOf<Value> extends infer Form
    ? Form extends 'object'
      ? RelationField<'one', Options, () => Nested<Name, Value, Override, Above>>
      : Form extends 'list' | 'record'
        ? FormOf<NonNullable<Held<Value>>> extends 'object'
          ? RelationField<
              Form extends 'list' ? 'many' : 'map',
              Options,
              () => Nested<Name, NonNullable<Held<Value>>, Override, Above>
            >
          : Form extends 'list'
            ? Scalar<
                FormOf<Held<Value>>,
                Held<Value>,
                Options & { readonly list: true },
                Whole<Name, Value, Override, Options, Above>
              >
            : Json<Value, Options>
        : Scalar<Form, Value, Options, Whole<Name, Value, Override, Options, Above>>
    : never;

type Json<Value, Options> = ScalarField<'json', Options & { readonly type: Value }>;

/** A json field, which takes a sub-list if it holds objects, and no record or free-form data. */
type Whole<Name extends string, Value, Override, Options, Above extends readonly unknown[]> = [
  ObjectsIn<Value>,
] extends [never]
  ? Json<Value, Options>
  : unknown extends ObjectsIn<Value>
    ? Json<Value, Options>
    : Json<Value, Options> & {
        readonly inside: { readonly target: () => Nested<Name, ObjectsIn<Value>, Override, Above> };
      };

/** The objects in a value, through its lists. `Depth` stops at a list that holds itself. */
type ObjectsIn<Value, Depth extends unknown[] = []> = unknown extends Value
  ? unknown
  : Value extends readonly (infer Element)[] | ReadonlySet<infer Element>
    ? Depth['length'] extends 4
      ? never
      : ObjectsIn<Element, [...Depth, Value]>
    : CollectionForm<Value> extends 'object'
      ? Value
      : CollectionForm<Value> extends 'record'
        ? unknown
        : never;

type Scalar<Form, Value, Options, Otherwise> = Form extends 'enum'
  ? ScalarField<'enum', Options, Value>
  : Form extends 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'bytes'
    ? ScalarField<Form, Options>
    : Otherwise;

export type FormOf<Value> = [Value] extends [never]
  ? 'other'
  : unknown extends Value
    ? 'other'
    : [Value] extends [string | number]
      ? Same<Value, string> extends true
        ? 'string'
        : Same<Value, number> extends true
          ? 'number'
          : 'enum'
      : [Value] extends [boolean]
        ? 'boolean'
        : [Value] extends [Date]
          ? 'date'
          : [Value] extends [bigint]
            ? 'bigint'
            : [Value] extends [Uint8Array]
              ? 'bytes'
              : IsUnion<CollectionForm<Value>> extends true
                ? 'other'
                : CollectionForm<Value>;

type CollectionForm<Value> = Value extends readonly (infer Element)[]
  ? Element[] extends Value
    ? 'list'
    : 'other'
  : Value extends ReadonlyMap<unknown, unknown>
    ? 'record'
    : Value extends ReadonlySet<unknown>
      ? 'list'
      : Value extends string | number | boolean | bigint | Date | Uint8Array | null | undefined
        ? 'other'
        : [keyof Named<Value>] extends [never]
          ? 'record'
          : 'object';

export type Held<Value> =
  Value extends ReadonlyMap<unknown, infer Entry>
    ? Entry
    : Value extends Iterable<infer Element>
      ? Element
      : Value[keyof Value];

type Nested<Name extends string, Row, Override, Above extends readonly unknown[]> = [
  keyof Override & ModelKeys,
] extends [never]
  ? Reused<Name, Row, Above, Above>
  : ModelOf<Name, Row, Pick<Override, keyof Override & ModelKeys>, Above>;

type Reused<Own extends string, Row, Left, Above extends readonly unknown[]> = Left extends [
  [infer Name extends string, infer Known, infer Options, infer Higher extends readonly unknown[]],
  ...infer Rest,
]
  ? Same<keyof Row, keyof Known> | Same<Row, Known> extends true
    ? ModelOf<Name, Known, Options, Higher>
    : Reused<Own, Row, Rest, Above>
  : ModelOf<Own, Row, None, Above>;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
