// A cursor holds each value as the database spells it, since a Date has no microseconds and a number not every digit.
import { exactTime } from '../../list/values.js';
import { valueToken } from '../../load/key-equality.js';
import type { Operand, Position, Query } from '../query.js';
import type { Table } from '../table.js';
import type { Database } from './database.js';
import { positionStorage } from './expressions.js';
import { encodeKeyPart } from './keys.js';
import type { SqlMapping } from './mapping.js';

/** From the cells that `Expressions.position` selected. */
export function positionOf(
  { order }: Query,
  cells: readonly unknown[],
  row: object,
  mapping: SqlMapping<Table>,
): Position {
  return order.map((term, at) => {
    const { table, property, members, column } = (term as { operand: Operand }).operand;
    const cell = cells[at];
    if (cell === null) return null;
    const own = property === undefined ? undefined : mapping.column(table, property);
    if (members) return (members.find((member) => String(member) === String(cell)) ?? String(cell)) as string;
    if (column.storage === 'boolean') return Boolean(own?.decode(cell));
    if (!own?.isConverted) return typeof cell === 'number' ? cell : String(cell);

    // The stored value of a key may be the very thing that its conversion hides, so the cursor gets the row's.
    const held = (row as Record<string, unknown>)[property as string];
    const shown = typeof held === 'number' ? held : valueToken(held);
    if (valueToken(own.encode(shown)) === valueToken(own.encode(held))) return shown;
    throw new TypeError(
      `A cursor cannot hold ${own.label}, since its conversion takes no text. Give the model another "id".`,
    );
  });
}

export function isPosition(
  operand: Operand,
  given: string | number | boolean,
  mapping: SqlMapping<Table>,
  database: Database,
): boolean {
  const storage = positionStorage(operand);
  const column = operand.property === undefined ? undefined : mapping.column(operand.table, operand.property);
  if (typeof given === 'boolean') return false;
  let value: unknown = given;
  try {
    if (column?.isConverted) value = encodeKeyPart(column, given);
  } catch {
    // The application's own conversion has refused it.
    return false;
  }
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'bigint') return false;
  const text = String(value);
  const verdict = database.isPosition?.(text, storage);
  if (verdict !== undefined) return verdict;
  switch (storage) {
    case 'integer':
      return /^-?\d{1,20}$/.test(text);
    case 'decimal':
      return typeof value === 'number' || (/^-?\d+(\.\d+)?$/.test(text) && database.holdsNumber(text));
    case 'float':
    case 'real':
      // Too near to zero is an error too.
      return (
        /^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(text) &&
        Number.isFinite(Number(text)) &&
        (Number(text) !== 0 || /^-?0(\.0)?$/.test(text))
      );
    case 'uuid':
      return /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
    case 'day':
    case 'timestamp':
      // Long ago, a zone could be off by seconds.
      return (
        exactTime(text.replace(/([-+](0\d|1[0-5]):[0-5]\d)(:[0-5]\d)?$/, 'Z')) !== undefined &&
        !/T.*[-+ ](1[6-9]|[2-9]\d)| /.test(text) &&
        !text.startsWith('0000')
      );
    default:
      return typeof value === 'string' && !/\0|\p{Surrogate}/u.test(value);
  }
}
