import type { Model, ModelQuery, Projected } from '@popcorn/core';
import type { DialectOf } from './dialect.js';
import type { AnyResource, Resource } from './resource.js';

/** The body of a route whose handler gives `Rows` of the model `M`. */
export type Body<Rows, M extends Model, Options> = Options extends {
  readonly envelope: { success(...args: never[]): infer Own };
}
  ? Own
  : InDialect<DialectOf<Options>, Rows, M, Options>;

type InDialect<Dialect, Rows, M extends Model, Options> = Dialect extends 'jsonapi'
  ? Framed<Dialect, Rows, Resource<M>, Options>
  : Enveloped<
      Dialect,
      Framed<Dialect, Rows, Projected<M, string, Omit<Options, 'dialect'> & { dialect: Dialect }>, Options>,
      Options
    >;

type Enveloped<Dialect, Data, Options> = Options extends { readonly envelope: false }
  ? Data
  : Dialect extends 'rest'
    ? { data: Data }
    : Dialect extends 'sideload'
      ? Data
      : { Success: true; Data: Data };

/** On a route with `list`, a list becomes a page, which takes the place of any wrapper. */
type Framed<Dialect, Rows, Row, Options> = [Options, RowsAt<Rows, At<Options>>] extends [
  { readonly list: infer List extends object },
  infer Held,
]
  ? Held extends ModelQuery<unknown, 'many'> | (Iterable<unknown> & { readonly get?: never })
    ? Page<Dialect, Row, List>
    : Unpaged<Dialect, At<Options> extends '' ? Held : Rows, Row, At<Options>>
  : Unpaged<Dialect, Rows, Row, At<Options>>;

type Unpaged<Dialect, Rows, Row, Path> = Dialect extends 'sideload'
  ? Sideloaded<Rows, Row, Path>
  : Dialect extends 'jsonapi'
    ? { data: Replaced<RowsAt<Rows, Path>, Row>; included?: AnyResource[] } & (Path extends '' ? unknown : Beside)
    : Payload<Rows, Row, Path>;

/** Where a JSON:API document has a wrapper's other keys. */
type Beside = { [Name in 'links' | 'meta' | 'jsonapi']?: Record<string, unknown> };

type Page<Dialect, Row, List> = List extends { readonly paging: 'headers' }
  ? Unpaged<Dialect, Row[], Row, ''>
  : Dialect extends 'jsonapi'
    ? Unpaged<Dialect, Row[], Row, ''> & Links<List> & { meta?: { total: number } }
    : Dialect extends 'sideload'
      ? Unpaged<Dialect, Row[], Row, ''> & { next: string | null; total?: number }
      : { items: Row[]; next: string | null; total?: number };

/** A route that reads a spelling of its own may be unable to make a link. */
type Links<List> = List extends { readonly read: object }
  ? { links?: { next: string | null } }
  : { links: { next: string | null } };

type RowsAt<Rows, Path> = Path extends ''
  ? Rows
  : Rows extends null | undefined
    ? null
    : RowsAt<Rows[Head<Path> & keyof Rows], Tail<Path>>;

type At<Options> = Options extends { readonly at: infer Path extends string } ? Path : '';
type Head<Path> = Path extends `${infer Key}.${string}` ? Key : Path;
type Tail<Path> = Path extends `${string}.${infer Rest}` ? Rest : '';

type Payload<Rows, Row, Path> = Rows extends null | undefined
  ? null
  : Path extends ''
    ? Replaced<Rows, Row>
    : { -readonly [Key in keyof Rows]: Key extends Head<Path> ? Payload<Rows[Key], Row, Tail<Path>> : Json<Rows[Key]> };

type Replaced<Rows, Row> = Rows extends null | undefined
  ? null
  : Rows extends ReadonlyMap<unknown, infer Held>
    ? Record<string, Replaced<Held, Row>>
    : Rows extends Iterable<infer Held>
      ? Replaced<Held, Row>[]
      : Row;

type Json<Value> = Value extends bigint | Uint8Array
  ? string
  : Value extends { toJSON(): infer Shown }
    ? Shown
    : Value extends object
      ? { -readonly [Key in keyof Value]: Json<Value[Key]> }
      : Value;

/** The rows leave their wrapper, whose other keys stand beside them. */
type Sideloaded<Rows, Row, Path> = Path extends ''
  ? (Rows extends Iterable<unknown> ? { collection: Replaced<Rows, Row> } : { resource: Replaced<Rows, Row> }) & {
      included?: Record<string, Record<string, unknown>[]>;
    }
  : Sideloaded<Rows[Head<Path> & keyof Rows], Row, Tail<Path>> extends infer Inner
    ? Tail<Path> extends ''
      ? Inner & Json<Omit<Rows, Head<Path> & keyof Rows>>
      : Pick<Inner, ('collection' | 'resource' | 'included') & keyof Inner> & Record<string, unknown>
    : never;
