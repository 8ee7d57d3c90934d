// aggregateOf in list/criterion.ts, for the compiler.
import type { Model } from '../model/types.js';
import type { FieldsOf, Targets } from './model-traits.js';
import type { ScalarValue } from './values.js';

/** What `field.sum()` or one of its kin is written as. `Fields` are those of its model. */
export type AggregateValue<Fields, Field, Kind, Path> = Kind extends 'cursor'
  ? string | null
  : Kind extends 'avg'
    ? number | null
    : Path extends `${infer Relation}.${infer Name}`
      ? Result<Kind, ValueIn<Targets<ListOf<Fields, Field, Relation>>, Name>>
      : Result<Kind, unknown>;

/** A derived model has no field for a relation that it does not expose, and notes it on the aggregate instead. */
type ListOf<Fields, Field, Relation> = Field extends { readonly '~over': infer Unexposed }
  ? Unexposed
  : Fields[Relation & keyof Fields];

type ValueIn<M, Name> = M extends Model
  ? string extends keyof FieldsOf<M>
    ? unknown
    : Name extends keyof FieldsOf<M>
      ? ScalarValue<FieldsOf<M>[Name]>
      : never
  : unknown;

type Result<Kind, Value> = [Value] extends [never]
  ? Result<Kind, unknown>
  : Kind extends 'sum'
    ? unknown extends Value
      ? number | string
      : Value
    : Value | null;
