import { type Column, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Source } from '../schema/source.js';

/** What differs between PostgreSQL, SQLite and MySQL. No other code asks which of them it has. */
export interface Engine {
  /** `column in (…)`, for whole numbers and UUIDs. */
  among(column: Column, keys: readonly Whole[] | readonly string[]): SQL;
  /** The keys as a query of `OWNER`, counted from 1, and a `keyPart` for each column, in a fixed number of parameters. */
  packKeys?(source: Source, columns: readonly Column[], keys: readonly Tuple[]): SQL;
  /** Whether `among` and `packKeys` take any number of such values. */
  canPack(value: unknown): boolean;
  /** The most values in a statement that binds each on its own. */
  readonly mostBound: number;
  /** A column as it is compared with one part of a composite key. */
  keyOperand?(column: Column): SQLWrapper;
  /** How to take the first rows of each key from an index, where the database can. */
  readonly seek: 'lateral' | 'subquery' | undefined;
  /** Selects a column so that the driver loses nothing of it. */
  select(column: Column): SQL;

  /** A term of `order by`, with nulls last ascending and first descending. */
  sortTerm(operand: SQLWrapper, descending: boolean, nullable: boolean): SQL;
  /** A column as the text that rows hold, which compares by code point whatever its collation. */
  asText(column: Column): SQL;
  /** A column of numbers as rows hold it. */
  numberOperand(column: Column): SQLWrapper;
  /** Binds any number for a comparison with this column, or gives `undefined` if that would round it. */
  bindNumber(column: Column, value: number | bigint | string): SQL | undefined;

  /** How many levels Drizzle can join in one statement and keep their order. */
  readonly mostJoins: number;
  readonly mostAliasBytes: number;
  /** What becomes of a column in a join, whose rows Drizzle carries as JSON. */
  inJoin(column: Column): Joined;
}

export interface Joined {
  /**
   * `same`: the value that a plain query gives. `alike`: the same but in rare cases or in its spelling. `text`: a
   * bigint as its digits, which is right only once written. `altered`: another value.
   */
  readonly value: 'same' | 'alike' | 'text' | 'altered';
  /** What to select in the column's place. Drizzle does not decode it. */
  readonly cast?: SQL;
}

export type Whole = number | bigint;
/** The parts of a key, as the driver takes them. */
export type Tuple = readonly unknown[];

// Prefixed, since an application's `where` may name its own columns without their table.
export const KEYS = sql.identifier('popcorn_keys');
export const OWNER = sql.identifier('popcorn_owner');
export const keyPart = (index: number) => sql.identifier(`popcorn_key${index}`);

export const list = (items: readonly SQLWrapper[]): SQL => sql.join([...items], sql`, `);

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** For databases in which nulls come first ascending. */
export function nullsHigh(operand: SQLWrapper, descending: boolean, nullable: boolean): SQL {
  const term = (by: SQLWrapper) => (descending ? sql`${by} desc` : sql`${by}`);
  return nullable ? list([term(sql`(${operand} is null)`), term(operand)]) : term(operand);
}

export function fractionDigits(value: number | bigint | string): number {
  return /\.(\d*[1-9])/.exec(String(value))?.[1]?.length ?? 0;
}
