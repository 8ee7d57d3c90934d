import { type Column, type SQL, sql } from 'drizzle-orm';
import { type Engine, KEYS, keyPart, list, OWNER, type Tuple, type Whole } from '../engines/engine.js';
import { familyOf } from '../schema/family.js';
import type { Source } from '../schema/source.js';

/** How a statement finds the rows of some keys, and tells whose each row is. */
export interface Match {
  /** The table of keys, if there is one. */
  readonly keys: SQL | undefined;
  readonly condition: SQL;
  readonly owner: SQL;
  /** For each key, the value of `owner` on its rows, as text. */
  readonly owners: readonly string[];
}

/** Whole numbers and UUIDs are equal here exactly when the database finds them equal. */
export function canMatchByValue([column, second]: readonly Column[]): boolean {
  return !second && /integer|uuid/.test(familyOf(column as Column));
}

export function matchByValue(engine: Engine, column: Column, keys: readonly Tuple[]): Match {
  const values = keys.map(([value]) => value as Whole);
  const owner = sql`${engine.select(column)}`;
  return { keys: undefined, condition: engine.among(column, values), owner, owners: values.map(String) };
}

/** Numbers the keys and lets the database pair them with rows, by its own collations and scales. */
export function matchByJoin(engine: Engine, source: Source, columns: readonly Column[], keys: readonly Tuple[]): Match {
  const table = (isPacked(engine, keys) && engine.packKeys?.(source, columns, keys)) || listKeys(source, columns, keys);
  const tests = columns.map((column, index) => {
    const operand = (columns.length > 1 && engine.keyOperand?.(column)) || column;
    return sql`${operand} = ${keyPart(index)}`;
  });
  return {
    keys: sql`(${table}) as ${KEYS}`,
    condition: sql.join(tests, sql` and `),
    owner: sql`${OWNER}`,
    owners: keys.map((_, index) => String(index + 1)),
  };
}

export function isPacked(engine: Engine, keys: readonly Tuple[]): boolean {
  return keys.every((key) => key.every(engine.canPack));
}

/** The first branch has no rows. It gives the keys the types and collations of their columns. */
function listKeys({ from }: Source, columns: readonly Column[], keys: readonly Tuple[]): SQL {
  const parts = columns.map((column, index) => sql`${column} as ${keyPart(index)}`);
  const branches = keys.map((key, index) => sql`select ${sql.raw(String(index + 1))}, ${list(key.map(bind))}`);
  return sql.join([sql`select 0 as ${OWNER}, ${list(parts)} from ${from} where 1 = 0`, ...branches], sql` union all `);
}

function bind(value: unknown) {
  return sql.param(value);
}
