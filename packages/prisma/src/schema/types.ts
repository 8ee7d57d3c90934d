// table.ts, for the compiler.
import type { ScalarField } from '@popcorn/core';
import type { CheckedWhere, RelationType, TableType } from '@popcorn/core/orm';
import type { Args, ExtendsHook } from '@prisma/client/runtime/client';
import type { ModelFacts, Source } from './source.js';

/** A client, extended or not, or a transaction. */
export interface AnyClient {
  readonly $queryRaw: unknown;
}

type At<Whole, Name> = Whole[Name & keyof Whole];
type NameOf<Entry> = At<At<Entry, 'source'>, 'name'>;

/** The table of each model of a description. It is exported so that declaration files can refer to it. */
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
        Facts['primaryKey'] extends readonly [infer Id] ? Id : never,
        Facts['columns']
      > &
        Conditions<At<Prisma, Uncapitalize<Name & string>>, Facts>
    : never;

/** An interface, so that Prisma's own type is only worked out for a model that is queried. */
interface Conditions<Delegate, Facts> {
  readonly where: unknown extends WhereOf<Delegate>
    ? { readonly [Name in NamesIn<Facts> | 'AND' | 'OR' | 'NOT']?: unknown }
    : WhereOf<Delegate>;
}

/** It is `unknown` or `any` for a client that has no types. */
type WhereOf<Delegate> = [Delegate] extends [never] ? unknown : At<Args<Delegate, 'findMany'>, 'where'>;

/** Less those of the client's global `omit`. */
type Visible<Prisma, Name, Columns> = Exclude<Columns, Flagged<At<OmitOf<Prisma>, Uncapitalize<Name & string>>>>;

type OmitOf<Prisma> =
  // biome-ignore lint/suspicious/noExplicitAny: the hook is invariant in what is not asked for
  At<Prisma, '$extends'> extends ExtendsHook<'extends', any, any, infer TypeMap>
    ? At<At<TypeMap, 'globalOmitOptions'>, 'omit'>
    : unknown;

type Flagged<Flags> = unknown extends Flags
  ? never
  : [Flags] extends [never]
    ? never
    : { [Name in keyof Flags]-?: Flags[Name] extends true ? Name : never }[keyof Flags];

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

/** Holds each `where` to its model's names. */
export type Wheres<D> = {
  readonly [Name in keyof D]: 'where' extends keyof D[Name]
    ? CheckedWhere<D[Name], NamesIn<FactsOf<At<D[Name], 'source'>>> | 'AND' | 'OR' | 'NOT'>
    : unknown;
};

type FactsOf<From> = At<At<From, 'models'>, At<From, 'name'>>;
type NamesIn<Facts> = keyof At<Facts, 'columns'> | keyof At<Facts, 'relations'>;

export type Select<From extends Source> = { [Column in keyof At<FactsOf<From>, 'columns'>]?: true };
