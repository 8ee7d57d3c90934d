// Turns stored documents into rows, with a null for each missing value and nothing that the schema hides.
import type { Column, Table } from '@popcorn/core/orm';
import { fromStored, type Untyped } from '../schema/column.js';
import type { Document } from './hooks.js';

export function visibleColumns({ columns }: Table): string[] {
  return [...columns].flatMap(([name, { hiddenBy }]) => (hiddenBy ? [] : name));
}

/** A document of a discriminator has all that its own schema shows, besides `columns`. */
export function rowOf(table: Table, columns: readonly string[], document: Document): Document {
  const row: Document = {};
  for (const name of columns) row[name] = cellOf(table.columns.get(name) as Column, document[name]);
  if (!table.variants) return row;
  const { by, tables } = table.variants;
  const kind = tables.get(String(document[by]));
  return kind ? { ...row, ...rowOf(kind, visibleColumns(kind), document) } : { ...row, [by]: table.name };
}

function cellOf({ type, list, nested }: Column, value: Untyped): unknown {
  if (!nested) return list ? listOf(value).map((each) => fromStored(type, each)) : fromStored(type, value);
  const table = nested.target();
  const columns = visibleColumns(table);
  const inner = (each: Untyped) => (typeof each === 'object' && each ? rowOf(table, columns, each) : null);
  if (nested.kind === 'one') return inner(value);
  if (nested.kind === 'many') return listOf(value).map(inner);
  return Object.fromEntries(Object.entries(value ?? {}).map(([key, each]) => [key, inner(each)]));
}

/** As in Mongoose, a single value where a list should be is a list of one. */
const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value === null || value === undefined ? [] : [value];
