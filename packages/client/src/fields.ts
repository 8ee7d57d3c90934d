// Looks up a model's fields, for the compiler. Each path that a caller writes is walked once; listing every path
// instead would have no end on models that refer to each other.
import type { Model } from '@popcorn/core';

/** The fields at a path, of which a union may have several. It is `unknown` past a model that the compiler cannot see. */
export type FieldAt<M, Path extends string> = Path extends `${infer Name}.${infer Rest}`
  ? FieldAt<TargetOf<FieldNamed<M, Name>>, Rest>
  : FieldNamed<M, Path>;

export type FieldNamed<M, Name> = M extends { readonly members: infer Members; readonly by: infer By }
  ? Name extends By
    ? { readonly kind: 'enum'; readonly values: (keyof Members)[] }
    : FieldNamed<Members[keyof Members], Name>
  : M extends Model
    ? string extends keyof M['fields']
      ? unknown
      : Exclude<M['fields'][Name & keyof M['fields']], { readonly options: { readonly include: 'never' } }>
    : unknown;

export type TargetOf<Field> = unknown extends Field
  ? unknown
  : Field extends { readonly target: () => infer Related }
    ? unknown extends Related
      ? unknown
      : Related
    : never;

export type OptionOf<Field, Name> = Field extends { readonly options: infer Options }
  ? Exclude<Options[Name & keyof Options], undefined>
  : never;

/** The names in an option such as `sortable`. */
export type NamesIn<Option> = Option extends readonly (infer Name extends string)[] ? Name : never;
