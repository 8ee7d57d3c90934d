// build-model.ts and field-of.ts, for the compiler, which has the schema's output type to go by.
import type { Model, RelationField, ScalarField } from '@popcorn/core';
import type { AnyField } from './options.js';

/** The model that `fromSchema` makes of a row type. `Above` lists the objects on the way to a nested one. */
export interface SchemaModel<Name extends string, Row, Options, Above extends readonly unknown[] = []>
  extends Model<
    Options extends { readonly name: infer Own extends string } ? Own : Name,
    Fields<Name, Row, Options, Above>,
    Options extends { readonly id: infer Id } ? { readonly id: Id } : None
  > {}

type None = Record<never, never>;
export type Given<Options, Key> = Key extends keyof Options ? Options[Key] : None;

/** An object type without its index signatures. */
export type Named<Row> = { [Key in keyof Row as None extends Record<Key, true> ? never : Key]: Row[Key] };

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
  : Mapped<Name, NonNullable<Value>, Override, Over<Notes<Value>, Omit<Override, ModelKeys>>, Above>;

type ModelKeys = 'name' | 'id' | 'fields' | 'add';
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
        ? FormOf<Held<Value>> extends 'object'
          ? RelationField<
              Form extends 'list' ? 'many' : 'map',
              Options,
              () => Nested<Name, Held<Value>, Override, Above>
            >
          : Form extends 'list'
            ? Scalar<FormOf<Held<Value>>, Held<Value>, Options & { readonly list: true }, Json<Value, Options>>
            : Json<Value, Options>
        : Scalar<Form, Value, Options, Json<Value, Options>>
    : never;

type Json<Value, Options> = ScalarField<'json', Options & { readonly type: Value }>;

type Scalar<Form, Value, Options, Otherwise> = Form extends 'enum'
  ? ScalarField<'enum', Options, Value>
  : Form extends 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'bytes'
    ? ScalarField<Form, Options>
    : Otherwise;

export type FormOf<Value> = [Value] extends [never]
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
            : CollectionForm<Value>;

type CollectionForm<Value, Whole = Value> = (
  Value extends unknown
    ? [Whole] extends [Value]
      ? false
      : true
    : never
) extends false
  ? [Whole] extends [readonly (infer Element)[]]
    ? Element[] extends Whole
      ? 'list'
      : 'other'
    : [Whole] extends [object]
      ? [keyof Named<Whole>] extends [never]
        ? 'record'
        : 'object'
      : 'other'
  : 'other';

export type Held<Value> = Value extends readonly (infer Element)[] ? Element : Value[keyof Value];

type Nested<Name extends string, Row, Override, Above extends readonly unknown[]> = [
  keyof Override & ModelKeys,
] extends [never]
  ? Reused<Row, Above, SchemaModel<Name, Row, None, Above>>
  : SchemaModel<Name, Row, Pick<Override, keyof Override & ModelKeys>, Above>;

type Reused<Row, Above, Otherwise> = Above extends [
  [infer Name extends string, infer Known, infer Options, infer Higher extends readonly unknown[]],
  ...infer Rest,
]
  ? Same<keyof Row, keyof Known> | Same<Row, Known> extends true
    ? SchemaModel<Name, Known, Options, Higher>
    : Reused<Row, Rest, Otherwise>
  : Otherwise;

type Same<A, B> = [A, B] extends [B, A] ? true : false;
