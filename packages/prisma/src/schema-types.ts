// table.ts, for the compiler.
import type { ScalarField } from '@popcorn/core';
import type { RelationType, TableType } from '@popcorn/core/orm';
import type { ModelFacts, Source } from './source.js';

/** A client, extended or not, or a transaction. */
export interface AnyClient {
  readonly $queryRaw: unknown;
}

type At<Whole, Name> = Whole[Name & keyof Whole];
type NameOf<Entry> = At<At<Entry, 'source'>, 'name'>;
type DelegateOf<Prisma, Name> = At<Prisma, Uncapitalize<Name & string>>;

/** The table of each model of a description. */
export type PrismaTables<Prisma, D> = {
  [Name in keyof D]: PrismaTableType<Prisma, At<At<D[Name], 'source'>, 'models'>, NameOf<D[Name]>, Described<D>>;
};

/** The description's name for each of Prisma's models. */
type Described<D> = { [Name in keyof D as NameOf<D[Name]> & string]: Name };

type PrismaTableType<Prisma, Models, Name, Names> =
  At<Models, Name> extends infer Facts extends ModelFacts
    ? TableType<
        { [Column in Visible<Prisma, Name, keyof Facts['columns']>]: ColumnOf<Facts['columns'][Column]> },
        { [Each in keyof Facts['relations']]: RelationOf<Prisma, Models, Facts['relations'][Each], Names> },
        Facts['primaryKey'] extends readonly [infer Id] ? Id : never
      >
    : never;

/** Less those of the client's global `omit`. */
type Visible<Prisma, Name, Columns> = Exclude<Columns, Omitted<At<OmitOf<Prisma>, Uncapitalize<Name & string>>>>;

type OmitOf<Prisma> = Prisma extends { readonly $extends: { readonly extArgs: unknown } } ? unknown : unknown;

type Omitted<Flags> = [Flags] extends [never]
  ? never
  : { [Name in keyof Flags]: Flags[Name] extends true ? Name : never }[keyof Flags];

interface RelationOf<Prisma, Models, Facts, Names>
  extends RelationType<At<Facts, 'kind'>, At<Names, At<Facts, 'target'>>, At<Facts, 'required'>> {
  readonly table: PrismaTableType<Prisma, Models, At<Facts, 'target'>, Names>;
}

interface Kinds {
  Int: 'number';
  Float: 'number';
  BigInt: 'bigint';
  Decimal: 'string';
  String: 'string';
  Boolean: 'boolean';
  DateTime: 'date';
  Bytes: 'bytes';
  Json: 'json';
}

type ColumnOf<Facts> = Facts extends { readonly values: readonly (infer Value)[] }
  ? ScalarField<'enum', OptionsOf<Facts>, Value>
  : ScalarField<At<Kinds, At<Facts, 'type'>>, OptionsOf<Facts>>;

type OptionsOf<Facts> = { readonly [Name in keyof Facts & ('nullable' | 'list')]: true };

/** Holds each `where` to its model's own conditions. */
export type Wheres<Prisma, D> = NoInfer<{
  readonly [Name in keyof D]: string extends Name
    ? unknown
    : 'where' extends keyof D[Name]
      ? { readonly where: (context: never) => WhereOf<DelegateOf<Prisma, NameOf<D[Name]>>> | undefined }
      : unknown;
}>;

type WhereOf<Delegate> = Delegate extends {
  [key: symbol]: { types: { operations: { findMany: { args: { where?: infer Where } } } } };
}
  ? Where
  : object;

export type Select<From extends Source> = {
  [Column in keyof At<At<From['models'], From['name']>, 'columns'>]?: true;
};
