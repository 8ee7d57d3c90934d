import type { Found, Position } from '@popcorn/core/orm';
import type { Row } from '../client.js';
import { canHold, holderOf, type Info, type PrismaQuery, selectOf, termsOf, type Value } from './arguments.js';
import type { Find } from './find.js';
import { hasMicroseconds, readMicroseconds } from './microseconds.js';

/** The query's columns, and what its positions are read from. */
export function selectFor(query: PrismaQuery): Find['select'] {
  const { table, columns, needsPositions } = query;
  // Prisma refuses an empty `select`.
  const select = selectOf(columns.length > 0 ? columns : table.primaryKey);
  for (const { operand } of needsPositions ? termsOf(query) : []) {
    if (operand.aggregate) continue;
    let holder = select;
    for (const { name } of operand.via) {
      holder[name] ??= { select: {} };
      holder = (holder[name] as Find).select;
    }
    Object.assign(
      holder,
      selectOf([`${operand.property}`, ...(hasMicroseconds(operand) ? operand.table.primaryKey : [])]),
    );
  }
  return select;
}

export async function withPositions(query: PrismaQuery, lists: Row[][], info: Info): Promise<Found[]> {
  const operands = termsOf(query).map(({ operand }) => operand);
  // What was nested for a position is only a part of the related row, and has not been through its `where`.
  const nested = operands.flatMap(({ via, aggregate }) => (aggregate ? '_count' : (via[0]?.name ?? [])));
  const bare = (row: Row) => Object.fromEntries(Object.entries(row).filter(([name]) => !nested.includes(name)));
  const readers =
    query.needsPositions && (await Promise.all(operands.map((each) => readerOf(each, lists.flat(), info))));
  return lists.map((rows) => ({
    rows: nested.length > 0 ? rows.map(bare) : rows,
    positionAt: readers ? (index) => readers.map((read) => read(rows[index] as Row)) : undefined,
  }));
}

async function readerOf(operand: Value, rows: Row[], info: Info): Promise<(row: Row) => Position[number]> {
  const { property = '', aggregate, column } = operand;
  if (aggregate) return (row) => Number(row._count ?? 0);
  const exact =
    hasMicroseconds(operand) &&
    (await readMicroseconds(
      operand,
      rows.map((row) => holderOf(operand, row)).filter((each) => each[property]),
      info,
    ));
  return (row) => {
    const value = holderOf(operand, row)[property] ?? null;
    if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value as Position[number];
    if (exact) return exact(holderOf(operand, row));
    if (value instanceof Date) return value.toISOString();
    return column.decimal ? (value as { toFixed(): string }).toFixed() : `${value}`;
  };
}

/** Whether a part of a cursor has the form that `readerOf` gives. */
export function isPosition(operand: Value, value: string | number | boolean): boolean {
  const { kind } = operand.column;
  if (operand.aggregate) return Number.isInteger(value) && Number(value) >= 0 && Number(value) < 2 ** 31 - 1;
  if (typeof value !== (kind === 'number' || kind === 'boolean' ? kind : 'string')) return false;
  if (kind !== 'date') return canHold(operand.column, value);
  const time = hasMicroseconds(operand) ? /^(.*)\d{3}Z$/.exec(`${value}`)?.[1]?.concat('Z') : value;
  return /^(?!0000)\d{4}-/.test(`${time}`) && new Date(`${time}`).toJSON() === time;
}
