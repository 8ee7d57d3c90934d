// table.ts, for the compiler. It knows a schema only by the type of its documents, which says nothing of refs.
import type { ScalarField } from '@popcorn/core';
import type { RelationType, TableType } from '@popcorn/core/orm';

/** A Mongoose model. */
export interface Source {
  readonly modelName: string;
  castObject(...given: never[]): unknown;
}

/** By path, the described model that a ref or a virtual leads to. A list is `['Post']`, and a `refPath` is `true`. */
export type Refs = { readonly [path: string]: string | readonly [string] | true };

type None = Record<never, never>;
type At<Whole, Name> = Name extends keyof Whole ? Whole[Name] : never;
type Listed<List> = List extends readonly (infer Name)[] ? Name : never;
type Inside<Names, Path> = Names extends `${Path & string}.${infer Rest}` ? Rest : never;
type Outer<Names> = Names extends `${infer First}.${string}` ? First : Names;
type Undotted<Names> = Exclude<Names, `${string}.${string}`>;

type Wrapper = { readonly _bsontype: string } | Date | Uint8Array;
type ElementOf<Value> = Value extends readonly unknown[] ? Value[number] : Value;

/** The type of the subdocuments that a value holds, or `never`. Their methods are no paths. */
type ShapeIn<Value, Held = NonNullable<ElementOf<NonNullable<Value>>>> = unknown extends Value
  ? never
  : Held extends Wrapper | readonly unknown[] | ReadonlyMap<unknown, unknown>
    ? never
    : Held extends { readonly $isSingleNested: unknown; toObject(): infer Plain }
      ? Plain
      : Held extends object
        ? [keyof Held] extends [never]
          ? never
          : string extends keyof Held
            ? never
            : Held
        : never;

type NestedPaths<Shape> = {
  [Path in keyof Shape]-?: [ShapeIn<Shape[Path]>] extends [never] ? never : Path;
}[keyof Shape] &
  string;

type DocumentOf<Entry> =
  At<Entry, 'source'> extends { castObject(...given: never[]): infer Raw } ? Raw & Omit<Automatic, keyof Raw> : never;

interface Automatic {
  _id: { readonly _bsontype: 'ObjectId' };
  __v?: number;
}

/** An entry without its dotted names, with the type of its documents. */
type Flat<Entry, Shape> = {
  readonly [Option in keyof Entry]: Option extends 'pick'
    ? readonly Outer<Listed<Entry[Option]>>[]
    : Option extends 'omit'
      ? readonly Undotted<Listed<Entry[Option]>>[]
      : Option extends 'fields' | 'refs'
        ? Omit<Entry[Option], `${string}.${string}`>
        : Entry[Option];
} & { readonly shape: Shape };

type EntryInside<Entry, Path> = ([Inside<Listed<At<Entry, 'pick'>>, Path>] extends [never]
  ? { readonly omit: readonly Inside<Listed<At<Entry, 'omit'>>, Path>[] }
  : { readonly pick: readonly Inside<Listed<At<Entry, 'pick'>>, Path>[] }) & {
  readonly [Option in keyof Entry & ('fields' | 'refs')]: {
    readonly [Name in keyof Entry[Option] as Inside<Name, Path>]: Entry[Option][Name];
  };
};

/** Pairs of a name and an entry: a model's own, and those of its subdocuments, three levels deep. */
type Entries<Name extends string, Entry, Shape, Depth extends unknown[] = []> =
  | [Name, Flat<Entry, Shape>]
  | (Depth['length'] extends 3
      ? never
      : {
          [Path in NestedPaths<Shape>]: Entries<
            `${Name}${Capitalize<Path>}`,
            EntryInside<Entry, Path>,
            ShapeIn<Shape[Path]>,
            [...Depth, 0]
          >;
        }[NestedPaths<Shape>]);

/** A description with an entry for each nested model too. It is exported so that declaration files can refer to it. */
export type MongooseDescription<D> = {
  [Pair in { [Name in keyof D & string]: Entries<Name, D[Name], DocumentOf<D[Name]>> }[keyof D &
    string] as Pair[0]]: Pair[1];
};

/** The table of each entry of a `MongooseDescription`. It is exported so that declaration files can refer to it. */
export type MongooseTables<All> = { [Name in keyof All]: TableOf<All, Name> };

type RefsOf<Entry> = 'refs' extends keyof Entry ? Entry['refs'] : None;
type Linked<Given> = { [Path in keyof Given]: Given[Path] extends true ? never : Path }[keyof Given];
type Modelled<All, Name, Paths> = Paths extends string
  ? `${Name & string}${Capitalize<Paths>}` extends keyof All
    ? Paths
    : never
  : never;

type TableOf<
  All,
  Name extends keyof All,
  Shape = At<All[Name], 'shape'>,
  Given = RefsOf<All[Name]>,
  Nested = Modelled<All, Name, NestedPaths<Shape>>,
> = TableType<
  {
    [Path in Exclude<keyof Shape, Nested | Linked<Given>>]: ColumnOf<
      Shape[Path],
      // Without `refs`, any id but the document's own may turn out to be a related object.
      Path extends keyof Given ? false : Path extends '_id' ? true : 'refs' extends keyof All[Name] ? true : false
    >;
  },
  { [Path in Linked<Given>]: RelationTo<All, Given[Path]> } & {
    [Path in Nested & string]: RelationType<
      NonNullable<At<Shape, Path>> extends readonly unknown[] ? 'many' : 'one',
      `${Name & string}${Capitalize<Path>}`,
      false
    >;
  },
  '_id' & keyof Shape,
  None,
  object
>;

interface RelationTo<All, Ref> extends RelationType<Ref extends string ? 'one' : 'many', ElementOf<Ref>, false> {
  readonly table: TableOf<All, ElementOf<Ref> & keyof All>;
}

type ColumnOf<Value, IsPlainId> = unknown extends Value
  ? ScalarField<'json', None>
  : NonNullable<Value> extends readonly (infer Each)[]
    ? FieldOf<NonNullable<Each>, { readonly list: true }, IsPlainId>
    : FieldOf<
        NonNullable<Value>,
        [Value] extends [NonNullable<Value>] ? None : { readonly nullable: true; readonly optional: true },
        IsPlainId
      >;

type FieldOf<Value, Options, IsPlainId> = [Value] extends [string]
  ? string extends Value
    ? ScalarField<'string', Options>
    : ScalarField<'enum', Options, Value>
  : ScalarField<KindOf<Value, IsPlainId>, Options>;

type KindOf<Value, IsPlainId> = [Value] extends [number | { readonly _bsontype: 'Double' | 'Int32' }]
  ? 'number'
  : [Value] extends [boolean]
    ? 'boolean'
    : [Value] extends [bigint]
      ? 'bigint'
      : [Value] extends [Date]
        ? 'date'
        : [Value] extends [Uint8Array]
          ? 'bytes'
          : [Value] extends [
                { readonly _bsontype: 'Decimal128' } | { toHexString(dashes: boolean): string; toBinary(): unknown },
              ]
            ? 'string'
            : [Value, IsPlainId] extends [{ readonly _bsontype: 'ObjectId' }, true]
              ? 'string'
              : 'json';
