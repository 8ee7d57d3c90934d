// The types of a sort and of a filter, which a relation and a route's own list share.
import type { FieldNamed, TargetOf } from './fields.js';
import type { Scalar } from './options.js';

export type Terms<Name extends string> = Name | `-${Name}` | readonly (Name | `-${Name}`)[];

/** A filter on the rows of `M`, by the `Names` that its list offers. */
export type Conditions<M, Names extends string> = string extends Names ? AnyConditions : ByName<M, Names>;

type ByName<M, Names extends string> = {
  readonly [Name in Names]?: ConditionOn<Compared<M, Name>> | undefined;
} & Groups<M, Names>;

// An interface would not pass for `AnyConditions`, which has an index signature.
type Groups<M, Names extends string> = {
  /** At least one must hold. */
  readonly $or?: readonly ByName<M, Names>[] | undefined;
  /** All must hold, each for a related row of its own. */
  readonly $and?: readonly ByName<M, Names>[] | undefined;
  /** Keeps the rows that this would drop. */
  readonly $not?: ByName<M, Names> | undefined;
};

export interface AnyConditions {
  readonly [name: string]: ConditionOn<unknown> | AnyConditions | readonly AnyConditions[] | undefined;
}

/** The field that gives a name its kind of value. The name may be dotted, or be that of a sum or its kin. */
type Compared<M, Name extends string> = [FieldNamed<M, Name>] extends [never]
  ? Name extends `${infer Relation}.${infer Rest}`
    ? Compared<TargetOf<FieldNamed<M, Relation>>, Rest>
    : never
  : Aggregated<M, FieldNamed<M, Name>>;

/** An aggregate over a relation that is not exposed carries that relation as `~over`. */
type Aggregated<M, Field> = Field extends {
  readonly aggregates: { readonly kind: 'sum' | 'min' | 'max'; readonly path: `${infer Relation}.${infer Name}` };
}
  ? FieldNamed<TargetOf<Field extends { readonly '~over': infer Over } ? Over : FieldNamed<M, Relation>>, Name>
  : Field;

type ConditionOn<Field> =
  Operand<Field> | (true extends IsText<Field> ? TextOperators<Operand<Field>> : Operators<Operand<Field>>);

interface Operators<Value> {
  readonly eq?: Value | undefined;
  readonly ne?: Value | undefined;
  readonly lt?: Value | undefined;
  readonly lte?: Value | undefined;
  readonly gt?: Value | undefined;
  readonly gte?: Value | undefined;
  readonly in?: readonly Value[] | undefined;
  readonly notIn?: readonly Value[] | undefined;
  readonly null?: boolean | undefined;
}

interface TextOperators<Value> extends Operators<Value> {
  /** Ignores case. */
  readonly contains?: string | undefined;
  /** Ignores case. */
  readonly startsWith?: string | undefined;
}

type IsText<Field> = unknown extends Field
  ? true
  : Field extends Decimal
    ? false
    : Field extends { readonly kind: 'string' }
      ? true
      : false;

type Decimal = { readonly options: { readonly decimal: true } };

/** What a field is written as, or what it is read from. */
type Operand<Field> = unknown extends Field
  ? Scalar
  : Field extends { readonly kind: infer Kind; readonly values?: readonly (infer Member)[] }
    ? Field extends Decimal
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
