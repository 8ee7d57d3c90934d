import type { ModelQuery } from '@popcorn/core';

/** The body of a route whose handler gives `Rows`, of which each is written as `Row`. */
export type Body<Rows, Row, Options> =
  Rows extends ModelQuery<unknown, 'one'>
    ? Framed<object, Row, Options>
    : Rows extends ModelQuery<unknown, 'many'> | Iterable<unknown>
      ? Options extends { readonly list: infer List }
        ? List extends { readonly paging: 'headers' }
          ? Framed<object[], Row, Options>
          : Framed<{ items: object[]; next: string | null; total?: number }, Row, Options & { at: 'items' }>
        : Framed<Rows, Row, Options>
      : Framed<Rows, Row, Options>;

type Framed<Rows, Row, Options> = Options extends { readonly envelope: { success(...args: never[]): infer Own } }
  ? Own
  : Options extends { readonly dialect: 'sideload' }
    ? Sideloaded<Rows, Row, At<Options>>
    : Options extends { readonly envelope: false }
      ? Payload<Rows, Row, At<Options>>
      : Options extends { readonly dialect: 'rest' }
        ? { data: Payload<Rows, Row, At<Options>> }
        : { Success: true; Data: Payload<Rows, Row, At<Options>> };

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
