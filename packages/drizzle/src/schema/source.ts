import {
  Column,
  getTableColumns,
  getTableName,
  getTableUniqueName,
  getViewName,
  getViewSelectedFields,
  is,
  isView,
  type Relation,
  SQL,
  sql,
  type Table,
  type TableRelationalConfig,
  type View,
} from 'drizzle-orm';
import { remember } from '../remember.js';
import { type Index, indexesOf } from './indexes.js';

/** A Drizzle database or transaction, of any driver. */
export interface Database {
  readonly _: {
    readonly schema: Readonly<Record<string, TableRelationalConfig>> | undefined;
    readonly fullSchema: Readonly<Record<string, unknown>>;
    readonly tableNamesMap: Readonly<Record<string, string>>;
  };
  readonly query: unknown;
}

/** A table or a view, as the database was told of it. Everything goes by its property on a row. */
export interface Source {
  readonly name: string;
  readonly from: Table | View;
  readonly columns: Readonly<Record<string, Column>>;
  /** What a view selects besides columns. */
  readonly expressions: Readonly<Record<string, SQL>>;
  readonly relations: Readonly<Record<string, Relation>>;
  readonly primaryKey: readonly string[];
  readonly indexes: readonly Index[];
}

const sources = new WeakMap<object, Source>();

export function schemaOf(db: Database): Database['_'] {
  if (!db?._?.fullSchema) throw new TypeError('Expected a Drizzle database or transaction, made by drizzle().');
  return db._;
}

export function sourceOf(db: Database, from: Table | View): Source {
  const { schema, fullSchema, tableNamesMap } = schemaOf(db);
  if (isView(from)) return remember(sources, from, () => describeView(from));
  const config = schema?.[tableNamesMap[getTableUniqueName(from)] as string];
  const own =
    config && fullSchema[config.tsName] === from
      ? config
      : Object.values(schema ?? {}).find(({ tsName }) => fullSchema[tsName] === from);
  if (!own) throw notInSchema('table', from);
  return remember(sources, own, () => describeTable(from, own));
}

/** The table or view that a column belongs to. */
export function sourceHolding(db: Database, column: Column): Source {
  if (!isOfView(column)) return sourceOf(db, column.table);
  const views = Object.values(schemaOf(db).fullSchema).filter(isView);
  const named = views.filter((view) => getViewName(view) === getTableName(column.table));
  // A view hands out a new proxy of its column each time, but what the proxies hold is the same.
  const isSame = (other: Column) => Reflect.get(other, 'config') === Reflect.get(column, 'config');
  const found = named.map((view) => sourceOf(db, view)).find(({ columns }) => Object.values(columns).some(isSame));
  if (!found) throw notInSchema('view', column.table);
  return found;
}

/** A view's column knows only an alias by the view's name, and not the view. */
export function isOfView({ table }: Column): boolean {
  return Reflect.get(table, Symbol.for('drizzle:IsAlias'));
}

/** By name, since Drizzle makes copies and proxies of columns. */
export function propertyOf({ columns }: Pick<Source, 'columns'>, { name }: Column): string {
  return Object.keys(columns).find((property) => columns[property]?.name === name) as string;
}

export function columnsAt({ columns }: Source, properties: readonly string[]): Column[] {
  return properties.map((property) => columns[property] as Column);
}

/** Whether no two rows can agree in all of these columns. */
export function isUnique({ indexes }: Source, columns: readonly Column[]): boolean {
  return indexes.some(
    ({ unique, names }) => unique && names.every((each) => columns.some(({ name }) => name === each)),
  );
}

export function isIndexed({ indexes }: Source, columns: readonly Column[]): boolean {
  return indexes.some(({ names }) => columns.some(({ name }) => name === names[0]));
}

function describeTable(from: Table, { tsName, relations }: TableRelationalConfig): Source {
  const columns = getTableColumns(from);
  const indexes = indexesOf(from);
  const key = indexes.find(({ primary }) => primary)?.names ?? [];
  const primaryKey = key.map((name) => propertyOf({ columns }, { name } as Column));
  return { name: tsName, from, columns, expressions: {}, relations, primaryKey, indexes };
}

function describeView(from: View): Source {
  const columns: Record<string, Column> = {};
  const expressions: Record<string, SQL> = {};
  const name = getViewName(from);
  for (const [property, held] of Object.entries(getViewSelectedFields(from))) {
    if (is(held, Column)) columns[property] = held;
    if (!is(held, SQL.Aliased)) continue;
    const reference = sql`${sql.identifier(name)}.${sql.identifier(held.fieldAlias)}`;
    expressions[property] = reference.mapWith(Reflect.get(held.sql, 'decoder'));
  }
  return { name, from, columns, expressions, relations: {}, primaryKey: [], indexes: [] };
}

function notInSchema(what: string, table: Table): TypeError {
  return new TypeError(
    `The ${what} "${getTableName(table)}" is not in this database's schema. Pass it in drizzle(client, { schema }).`,
  );
}
