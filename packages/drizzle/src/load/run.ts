import { type DriverValueDecoder, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../schema/source.js';
import type { Row } from './lookup.js';

export type Decoder = DriverValueDecoder<unknown, unknown>;

/** One value of each row that a statement gives. */
export interface Cell {
  readonly property: string;
  readonly value: SQL;
  readonly decoder: Decoder;
}

/** A row, and the value that says whose it is. */
interface Owned {
  readonly owner: unknown;
  readonly row?: Row;
}

interface Selector {
  select(fields: object): {
    from(rest: SQL): { $withCache(use: false): { prepare(): { execute(): PromiseLike<Owned[]> } } };
  };
}

export function decoderOf(value: SQL): Decoder {
  return Reflect.get(value, 'decoder');
}

/** Runs `select owner, cells from rest`. */
export function run(db: Database, owner: SQL, cells: readonly Cell[], rest: SQL): PromiseLike<Owned[]> {
  // Drizzle drops the table's name from a column that it finds at the top of an expression.
  const row = cells.map(({ property, value, decoder }) => [property, sql`${value}`.mapWith(decoder)]);
  const fields = { owner: owner.as('popcorn_owner'), row: Object.fromEntries(row) };
  // Drizzle's cache cannot see which tables the statement reads, so it would never drop the rows.
  const query = (db as unknown as Selector).select(fields).from(rest).$withCache(false).prepare();

  // Drizzle's own mapper works out anew for each value what its field is, which takes longer than a small query.
  // This is the hook of its relational queries. A driver without it gives the same objects, from `fields`.
  const customResultMapper = (rows: ArrayLike<unknown>[], normalise = (value: unknown) => value): Owned[] =>
    rows.map((values) => {
      const decoded: Row = {};
      cells.forEach(({ property, decoder }, index) => {
        const value = normalise(values[index + 1]);
        decoded[property] = value === null ? null : decoder.mapFromDriverValue(value);
      });
      return { owner: values[0], row: decoded };
    });
  return Object.assign(query, { customResultMapper }).execute();
}
