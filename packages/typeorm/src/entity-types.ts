// table.ts, for the compiler. Decorators leave no trace in types, so this goes by what the properties are declared as.
import type { ScalarField } from '@popcorn/core';
import type { CheckedWhere, RelationType, TableType } from '@popcorn/core/orm';
import type { EntitySchema, FindOptionsWhere } from 'typeorm';

// biome-ignore lint/suspicious/noExplicitAny: an EntitySchema is invariant in its entity
export type Source = (abstract new (...parameters: never) => object) | EntitySchema<any>;

type EntityOf<Entry> = Entry extends { readonly source: infer Given }
  ? Given extends abstract new (
      ...parameters: never
    ) => infer Entity
    ? Entity
    : Given extends EntitySchema<infer Entity>
      ? Entity
      : never
  : never;

type Entities<D> = { [Name in keyof D]: EntityOf<D[Name]> };

/** The table of each model of a description. It is exported so that declaration files can refer to it. */
export type EntityTables<D> = { [Name in keyof D]: EntityTableType<EntityOf<D[Name]>, Entities<D>> };

type EntityTableType<Entity, All> = TableType<
  { [Name in Having<Entity, All, 'column'>]: ColumnOf<Entity[Name]> },
  { [Name in Having<Entity, All, 'relation'>]: RelationOf<Awaited<Entity[Name]>, All> },
  'id' & keyof Entity,
  unknown,
  FindOptionsWhere<Entity> | FindOptionsWhere<Entity>[]
>;

type Having<Entity, All, Role> = {
  [Name in keyof Entity]-?: RoleOf<Entity[Name], All> extends Role ? Name : never;
}[keyof Entity];

type Scalar = string | number | boolean | bigint | Date | Uint8Array;

type RoleOf<Value, All> = unknown extends Value
  ? 'column'
  : [Value] extends [Scalar | readonly Scalar[] | null | undefined]
    ? 'column'
    : [Value] extends [((...parameters: never) => unknown) | undefined]
      ? 'method'
      : RoleOfObject<Element<NonNullable<Awaited<Value>>>, All>;

/** An object of a type that is not described is taken for an entity if it has an id or refers to one that is. */
type RoleOfObject<Held, All> = [NameOf<Held, All>] extends [never]
  ? [Held] extends [Record<string, unknown>]
    ? 'column'
    : 'id' extends keyof Held
      ? 'relation'
      : [Extract<Element<Awaited<Held[keyof Held]>>, All[keyof All]>] extends [never]
        ? 'column'
        : 'relation'
  : 'relation';

type Element<Value> = Value extends readonly (infer Held)[] ? Held : Value;

type NameOf<Entity, All> = {
  [Name in keyof All]: keyof Entity extends keyof All[Name] ? Same<Entity, All[Name], Name> : never;
}[keyof All];

type Same<A, B, Result> = [A, B] extends [B, A] ? Result : never;

interface RelationOf<Value, All>
  extends RelationType<
    NonNullable<Value> extends readonly unknown[] ? 'many' : 'one',
    NameOf<Element<NonNullable<Value>>, All>,
    [Value] extends [object] ? true : false
  > {
  readonly table: EntityTableType<Element<NonNullable<Value>>, All>;
}

type ColumnOf<Value> = unknown extends Value
  ? ScalarField<'json', Record<never, never>>
  : FieldOf<
      NonNullable<Value>,
      [Value] extends [NonNullable<Value>] ? Record<never, never> : { readonly nullable: true }
    >;

type FieldOf<Value, Options> = [Value] extends [string | number]
  ? string extends Value
    ? ScalarField<'string', Options>
    : number extends Value
      ? ScalarField<'number', Options>
      : ScalarField<'enum', Options, Value>
  : [Value] extends [boolean]
    ? ScalarField<'boolean', Options>
    : [Value] extends [Date]
      ? ScalarField<'date', Options>
      : [Value] extends [bigint]
        ? ScalarField<'bigint', Options>
        : [Value] extends [Uint8Array]
          ? ScalarField<'bytes', Options>
          : ScalarField<'json', Options & { readonly type: Value }>;

/** Holds each `where` to its entity's properties. */
export type Wheres<D> = { readonly [Name in keyof D]: CheckedWhere<D[Name], keyof EntityOf<D[Name]>> };
