// check-options.ts, for the compiler.
import type { AnyField, MemberOptions, Override, SchemaOptions } from './options.js';
import type { FormOf, Given, Held } from './schema-model.js';
import type { Merged } from './union-row.js';

/** A compile error that reads as a sentence. No value has this type. */
type Mistake<Sentence extends string> = { readonly [Text in Sentence]: never };

/**
 * Refuses the options that have nothing to apply to: the compiler does not look for excess keys in what it infers.
 * Where it does not know the row, start-up alone checks them.
 */
export type Checked<Options, Row, Known = SchemaOptions> = {
  readonly [Key in keyof Options]: Key extends keyof Known
    ? unknown extends Row
      ? unknown
      : CheckedOption<Options, Key, Row, Merged<Row>>
    : Mistake<`There is no option '${Key & string}'`>;
};

type CheckedOption<Options, Key extends keyof Options, Row, All> = Key extends 'fields'
  ? CheckedFields<Options[Key], All>
  : Key extends 'add'
    ? { readonly [Name in keyof Options[Key] & keyof All]: Mistake<`The schema has '${Name & string}' already`> }
    : Key extends 'id'
      ? Options[Key] extends keyof All | keyof Given<Options, 'add'>
        ? unknown
        : Mistake<`The id '${Options[Key] & string}' names no field`>
      : Key extends 'members'
        ? { readonly [Value in keyof Options[Key]]: Checked<Options[Key][Value], Row, MemberOptions> }
        : unknown;

type CheckedFields<Fields, Row> = {
  readonly [Name in keyof Fields]: Name extends keyof Row
    ? Fields[Name] extends AnyField
      ? unknown
      : Checked<Fields[Name], RowsIn<Row[Name]>, Override>
    : Mistake<`The schema has no property '${Name & string}'`>;
};

/** The objects in a value, through lists, records and unions. The depth ends the search in a type such as JSON. */
type RowsIn<Value, Depth extends unknown[] = []> = unknown extends Value
  ? unknown
  : Depth['length'] extends 4
    ? never
    : Value extends string | number | boolean | bigint | Date | Uint8Array | null | undefined
      ? never
      : FormOf<Value> extends 'object'
        ? Value
        : RowsIn<Held<Value>, [...Depth, unknown]>;
