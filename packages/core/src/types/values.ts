import type { FieldOption } from './model-traits.js';

/** What a scalar field is written as. */
export type ScalarValue<Field> = Listed<FieldOption<Field, 'list'>, Single<Field>>;

type Listed<IsList, Value> = IsList extends true ? Value[] : Value;

type Single<Field> = Field extends { readonly kind: infer Kind; readonly values?: readonly (infer Member)[] }
  ? Kind extends 'enum'
    ? Member
    : Kind extends 'number'
      ? number
      : Kind extends 'boolean'
        ? boolean
        : Kind extends 'json'
          ? [FieldOption<Field, 'type'>] extends [undefined]
            ? unknown
            : Written<FieldOption<Field, 'type'>>
          : string
  : never;

/** `null`, if the field can be that. A loader gives it for a missing key, unless the field rules that out. */
export type NullOf<Field> =
  true extends FieldOption<Field, 'nullable'>
    ? null
    : [FieldOption<Field, 'load'>] extends [undefined]
      ? never
      : Field extends { readonly kind: 'many' } | { readonly options: { readonly nullable: false } }
        ? never
        : null;

/** A value inside a JSON field, once written. */
type Written<Value> = Value extends string | number | boolean | null | undefined
  ? Value
  : Value extends bigint | Uint8Array
    ? string
    : Value extends { toJSON(key: never): infer Json }
      ? Json
      : Value extends ReadonlyMap<unknown, infer Held>
        ? { [key: string]: Written<Exclude<Held, undefined>> }
        : Value extends readonly [unknown, ...unknown[]]
          ? { -readonly [Index in keyof Value]: ListItem<Value[Index]> }
          : Value extends Iterable<infer Held>
            ? ListItem<Held>[]
            : Value extends object
              ? { -readonly [Key in keyof Value]: Written<Value[Key]> }
              : Value;

type ListItem<Held> = Held extends undefined ? null : Written<Held>;
