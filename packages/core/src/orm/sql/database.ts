import type { Storage } from '../table.js';
import type { Bind, SqlColumn } from './mapping.js';

export type Numeric = number | bigint | string;
/** The parts of a key, as the database's driver takes them. */
export type Tuple = readonly unknown[];

/** A column of the table that holds the parents' keys. */
export interface KeyColumn {
  readonly column: SqlColumn;
  /** Its table as it stands after `from`, and the column there. */
  readonly from: string;
  readonly reference: string;
}

/** What differs between databases. No other code asks which of them it has. */
export interface Database {
  quote(name: string): string;
  /** The most values in a statement. */
  readonly mostBound: number;
  /** The most keys in a statement that binds each on its own. */
  readonly mostKeys: number;
  /** How to take the first rows of each parent from an index, where the database can. */
  readonly seek: 'lateral' | 'subquery' | undefined;
  readonly hasLimit: boolean;
  /** Its decimals are not floats. */
  readonly hasExactDecimals: boolean;

  /** Whether `isIn` and `packKeys` take any number of such values in one parameter. */
  canPack(value: unknown): boolean;
  /** The keys as a query of `OWNER`, counted from 1, and a `keyPart` for each column. */
  packKeys?(columns: readonly KeyColumn[], keys: readonly Tuple[], bind: Bind): string;
  /** A column as it is compared with one part of a composite key. */
  keyOperand?(reference: string, column: SqlColumn): string;
  /** Rewrites a finished statement that binds more values than some hosts of this database take. */
  withFewerValues?(text: string, values: readonly unknown[], bind: Bind): string;

  /** `operand in (…)`. Values for a column of numbers are `Numeric`, and the others as the driver takes them. */
  isIn(
    operand: string,
    values: readonly unknown[],
    column: Pick<SqlColumn, 'storage' | 'heldRange'>,
    bind: Bind,
  ): string;
  /** Whether `bindNumber` would not round it. */
  holdsNumber(value: Numeric): boolean;
  /** Any number, for a comparison with a column of numbers. */
  bindNumber(value: Numeric, storage: Storage | undefined, bind: Bind): string;
  /** A column of 32-bit floats as rows hold it: 0.1, where widening it gives 0.10000000149. */
  asShownReal(reference: string): string;
  /** A timestamp as text in UTC, for a comparison with a column that rows hold as text. */
  utcText(text: string): string;
  /** An expression as text, with every digit. */
  asText(expression: string): string;
  /** An expression as text that compares by code point, whatever its collation, and the way back. */
  byCodePoint(expression: string): string;
  fromCodePoints(expression: string): string;
  /** Whether text contains, or starts with, a part in any case. */
  hasPart(expression: string, part: string, isAtStart: boolean, bind: Bind): string;
  /** A value's place among an enum's members, or null. */
  rankOf(expression: string, members: readonly string[], bind: Bind): string;
  /** A term of `order by`, with nulls last ascending and first descending. */
  sortTerm(expression: string, descending: boolean, nullable: boolean): string;
  asFloat(expression: string): string;

  /** What to select so that a cursor gets a value exactly, and how to compare with that. */
  position(expression: string, storage: Storage): string;
  bindPosition(value: string | number, storage: Storage, bind: Bind): string;
  /** Whether a part of a cursor raises no error there, where the usual checks are not right. */
  isPosition?(value: string | number, storage: Storage): boolean | undefined;
}

// Prefixed, since an application's `where` may name its own columns without their table.
export const KEYS = 'popcorn_keys';
export const OWNER = 'popcorn_owner';
export const keyPart = (index: number) => `popcorn_key${index}`;

export const isNumber = (storage: Storage | undefined) =>
  storage === 'integer' || storage === 'decimal' || storage === 'float' || storage === 'real';

export function hex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

export function fractionDigits(value: Numeric): number {
  return /\.(\d*[1-9])/.exec(String(value))?.[1]?.length ?? 0;
}

/** A pattern for `like … escape '!'`. A backslash would have to be spelt differently in each database. */
export function likePattern(part: string, isAtStart: boolean): string {
  return `${isAtStart ? '' : '%'}${part.replace(/[!%_]/g, '!$&')}%`;
}

/** The letters of a text that the `lower` of some databases leaves alone, each in its other cases, with the one to put for it. */
export function lettersToFold(lowered: string): [other: string, own: string][] {
  return [...new Set(lowered)].flatMap((own) => {
    const others = own < '\x80' ? [] : [own.toUpperCase(), ...(own === 'σ' ? ['ς'] : [])];
    return others
      .filter((other) => other !== own && [...other].length === 1)
      .map((other): [string, string] => [other, own]);
  });
}
