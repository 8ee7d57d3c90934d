import { type Column, type SQL, sql, type TableRelationalConfig } from 'drizzle-orm';
import { EVERY_COLUMN, type PlacedField, type Wanted } from './wanted.js';

/** The properties of a table's columns that have to be fetched, in the table's order. */
export function columnsFor(
  table: TableRelationalConfig,
  { reads }: Wanted,
  fields: readonly PlacedField[],
  needs: readonly string[],
): string[] {
  const all = Object.keys(table.columns);
  if (needs.includes(EVERY_COLUMN)) return all;
  const read = new Set([
    ...(reads.properties === 'all' ? openProperties(all, fields) : reads.properties),
    // A JSON column can hold a related object, or be the start of a dotted need.
    ...Object.keys(reads.relations),
    ...needs.map(headOf),
  ]);
  return all.filter((property) => read.has(property));
}

export function headOf(need: string): string {
  return need.split('.', 1)[0] as string;
}

/** What an open model reads: its undeclared columns, and of the declared ones only those in use. */
function openProperties(all: readonly string[], fields: readonly PlacedField[]): string[] {
  const declared = new Set(fields.map(({ source }) => source));
  const used = fields.filter(({ selected, isId }) => selected || isId);
  return [
    ...all.filter((property) => !declared.has(property)),
    ...used.flatMap(({ source, field: { options } }) => [source, options.key ?? source, ...(options.needs ?? [])]),
  ];
}

// Drizzle carries joined rows as JSON, where 10.50 turns into 10.5 and 2^53 + 1 is rounded. As text they survive.
const CAST_TO_TEXT = new Set(['PgNumeric', 'PgTimestampString', 'PgBigInt64', 'PgBigSerial64', 'PgNumericBigInt']);
const NOT_IN_JSON = new Set(['bigint', 'buffer', 'custom']);

function elementOf(column: Column): Column {
  return 'baseColumn' in column ? elementOf(column.baseColumn as Column) : column;
}

/** How to select a column of a joined table so that it keeps every digit, where plain selection would not. */
export function exactly(column: Column, property: string): SQL.Aliased | undefined {
  const element = elementOf(column);
  if (!CAST_TO_TEXT.has(element.columnType)) return undefined;
  return (element === column ? sql`${column}::text` : sql`${column}::text[]`).as(property);
}

/** Whether a join can return the column as the same JavaScript value as a query of its own table would. */
export function survivesJoin(column: Column): boolean {
  return !NOT_IN_JSON.has(elementOf(column).dataType);
}
