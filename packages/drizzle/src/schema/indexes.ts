import { getTableColumns, type Table } from 'drizzle-orm';
import { kindOf } from './database.js';

export interface Index {
  /** The names of its columns, in order. An expression has none. */
  readonly names: readonly (string | undefined)[];
  readonly unique: boolean;
  readonly primary: boolean;
}

type Parts = readonly { readonly name?: string }[];

interface Builder {
  readonly columns?: Parts;
  readonly config?: { readonly columns?: Parts; readonly unique?: boolean; readonly where?: unknown };
  reference?(): { readonly foreignTable: Table };
}

/**
 * The keys and indexes that a table declares. Drizzle's own list of primary keys lacks the composite ones of SQLite
 * and MySQL, and `getTableConfig` would bring all three dialects into every application.
 */
export function indexesOf(table: Table): Index[] {
  const single = Object.values(getTableColumns(table))
    .filter(({ primary, isUnique }) => primary || isUnique)
    .map(({ name, primary }) => ({ names: [name], unique: true, primary }));
  return [...single, ...buildersOf(table).flatMap(indexOf)];
}

/** The tables that a table's foreign keys refer to. */
export function tablesReferredTo(table: Table): Table[] {
  const inline = Object.getOwnPropertySymbols(table).find(({ description }) =>
    description?.endsWith('InlineForeignKeys'),
  );
  const keys: Builder[] = [...(inline ? Reflect.get(table, inline) : []), ...buildersOf(table)];
  return keys.flatMap((key) => key.reference?.().foreignTable ?? []);
}

/** What a table's third argument declares. */
function buildersOf(table: Table): Builder[] {
  const declare = Reflect.get(table, Symbol.for('drizzle:ExtraConfigBuilder'));
  const declared = declare?.(Reflect.get(table, Symbol.for('drizzle:ExtraConfigColumns'))) ?? [];
  return Object.values<Builder>(declared).flatMap((entry) => (kindOf(entry) ? entry : Object.values(entry)));
}

function indexOf(builder: Builder): Index[] {
  const kind = kindOf(builder);
  const primary = kind.endsWith('PrimaryKeyBuilder');
  const namesOf = (parts: Parts = []) => parts.map(({ name }) => name);
  if (primary || kind.endsWith('UniqueConstraintBuilder')) {
    return [{ names: namesOf(builder.columns), unique: true, primary }];
  }
  const { columns, unique = false, where } = builder.config ?? {};
  return kind.endsWith('IndexBuilder') && !where ? [{ names: namesOf(columns), unique, primary }] : [];
}
