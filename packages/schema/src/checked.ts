// check-options.ts, for the compiler.
import type { AnyField, Override, SchemaOptions } from './options.js';
import type { FormOf, Given, Held, Named } from './schema-model.js';

/** A compile error that reads as a sentence. No value has this type. */
type Mistake<Sentence extends string> = { readonly [Text in Sentence]: never };

/** Refuses the options that have nothing to apply to: the compiler does not look for excess keys in what it infers. */
export type Checked<Options, Row, Known = SchemaOptions> = {
  readonly [Key in keyof Options]: Key extends 'fields'
    ? CheckedFields<Options[Key], Named<Row>>
    : Key extends 'add'
      ? {
          readonly [Name in keyof Options[Key] &
            keyof Named<Row>]: Mistake<`The schema has '${Name & string}' already`>;
        }
      : Key extends 'id'
        ? Options[Key] extends keyof Named<Row> | keyof Given<Options, 'add'>
          ? unknown
          : Mistake<`The id '${Options[Key] & string}' names no field`>
        : Key extends keyof Known
          ? unknown
          : Mistake<`There is no option '${Key & string}'`>;
};

type CheckedFields<Fields, Row> = {
  readonly [Name in keyof Fields]: Name extends keyof Row
    ? Fields[Name] extends AnyField
      ? unknown
      : Checked<Fields[Name], RowIn<NonNullable<Row[Name]>>, Override>
    : Mistake<`The schema has no property '${Name & string}'`>;
};

type RowIn<Value> =
  FormOf<Value> extends 'object' ? Value : FormOf<Value> extends 'list' | 'record' ? Held<Value> : unknown;
