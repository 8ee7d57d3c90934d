import type {
  Column as OrmColumn,
  Relation as OrmRelation,
  Table as OrmTable,
  SqlDatabaseName,
} from '@popcorn/core/orm';
import * as drizzle from 'drizzle-orm';
import { Column, getTableColumns, getTableName, is, One, type Relation, SQL, type Table, type View } from 'drizzle-orm';
import { remember } from '../remember.js';
import { columnOf, databaseOf } from './column.js';
import { type Database, schemaOf } from './database.js';
import { type Index, indexesOf, tablesReferredTo } from './indexes.js';

/** A table or a view as core knows it, with the way back to Drizzle's. Everything goes by its property on a row. */
export interface DrizzleTable extends OrmTable {
  readonly from: Table | View;
  readonly database: SqlDatabaseName;
  /** Drizzle's own columns, and what a view selects besides. */
  readonly stored: Readonly<Record<string, Column | SQL.Aliased>>;
  readonly indexes: readonly Index[];
  readonly relations: ReadonlyMap<string, DrizzleRelation>;
  /** One of its columns, where no database was at hand to look its relations up in. */
  readonly knownBy?: Column;
}

/** The columns that a relation joins by: `fields` of its own table equal `references` of the other. */
export interface Pairing {
  readonly fields: readonly Column[];
  readonly references: readonly Column[];
}

export interface DrizzleRelation extends OrmRelation {
  target(): DrizzleTable;
  /** Or Drizzle's reason for not knowing them. */
  readonly pairing: Pairing | Error;
}

const EXPRESSION: OrmColumn = { type: 'SQL expression', kind: undefined, nullable: true };

const tables = new WeakMap<object, DrizzleTable>();

export function tableOf(db: Database, from: Table | View): DrizzleTable {
  const found = findTable(db, from);
  if (!found) throw notInSchema('table', from as Table);
  return found;
}

function findTable(db: Database, from: Table | View): DrizzleTable | undefined {
  const { schema = {}, fullSchema, tableNamesMap } = schemaOf(db);
  if (drizzle.isView(from)) {
    return remember(tables, from, () =>
      describe(drizzle.getViewName(from), from, drizzle.getViewSelectedFields(from), []),
    );
  }
  const named = schema[tableNamesMap[drizzle.getTableUniqueName(from)] as string];
  const isThis = (config: typeof named) => config && fullSchema[config.tsName] === from;
  const config = isThis(named) ? named : Object.values(schema).find(isThis);
  if (!config) return undefined;
  return remember(tables, config, () => {
    const relations = new Map<string, DrizzleRelation>();
    const table = { ...describe(config.tsName, from, getTableColumns(from), indexesOf(from)), relations };
    for (const [name, relation] of Object.entries(config.relations))
      relations.set(name, relationOf(db, table, relation));
    return table;
  });
}

/** The table or view that a column belongs to. Without a database, it is known only in part. */
export function tableHolding(db: Database | undefined, column: Column): DrizzleTable {
  const { table } = column;
  // A view's column knows only an alias by the view's name, and not the view.
  const isOfView = Reflect.get(table, Symbol.for('drizzle:IsAlias'));
  if (!db) {
    const [stored, indexes] = isOfView ? [{ [column.name]: column }, []] : [getTableColumns(table), indexesOf(table)];
    return { ...describe(getTableName(table), table, stored, indexes), knownBy: column };
  }
  if (!isOfView) return tableOf(db, table);
  const views = Object.values(schemaOf(db).fullSchema).filter(drizzle.isView);
  const named = views.filter((view) => drizzle.getViewName(view) === getTableName(table));
  // A view hands out a new proxy of its column each time, but what the proxies hold is the same.
  const isSame = (other: object) => Reflect.get(other, 'config') === Reflect.get(column, 'config');
  const found = named.map((view) => tableOf(db, view)).find(({ stored }) => Object.values(stored).some(isSame));
  if (!found) throw notInSchema('view', table);
  return found;
}

/** By name, since Drizzle makes copies and proxies of columns. */
export function propertiesOf(
  { stored }: Pick<DrizzleTable, 'stored'>,
  columns: readonly { name?: string | undefined }[],
) {
  const entries = Object.entries(stored) as [string, Column][];
  return columns.map(({ name }) => entries.find(([, column]) => column.name === name)?.[0] ?? (name as string));
}

function describe(name: string, from: Table | View, selected: object, indexes: readonly Index[]): DrizzleTable {
  const entries = Object.entries(selected).filter(([, held]) => is(held, Column) || is(held, SQL.Aliased));
  const stored: DrizzleTable['stored'] = Object.fromEntries(entries);
  const keyOf = ({ names }: Index) =>
    propertiesOf(
      { stored },
      names.map((each) => ({ name: each })),
    );
  const first = Object.values(stored).find((held) => is(held, Column));
  return {
    name,
    from,
    database: first ? databaseOf(first) : 'other',
    stored,
    indexes,
    columns: new Map(entries.map(([property, held]) => [property, is(held, Column) ? columnOf(held) : EXPRESSION])),
    relations: new Map(),
    primaryKey: indexes.filter(({ primary }) => primary).map(keyOf)[0] ?? [],
    uniqueKeys: indexes.filter(({ unique, names }) => unique && !names.includes(undefined)).map(keyOf),
    hasPlainRows: true,
    loadersFrom: 'loadOne() or loadMany()',
  };
}

/** Nothing is worked out before it is asked for, so that a faulty relation matters only if a model has it. */
function relationOf(db: Database, table: DrizzleTable, relation: Relation): DrizzleRelation {
  const { referencedTable, referencedTableName, sourceTable, fieldName } = relation;
  // A table that the database was not told of cannot be described, so no model gets a relation to it.
  const target = once(() => findTable(db, referencedTable) ?? describe(referencedTableName, referencedTable, {}, []));
  const pairing = once((): Pairing | Error => {
    try {
      return drizzle.normalizeRelation(db._.schema ?? {}, db._.tableNamesMap, relation);
    } catch (error) {
      return error as Error;
    }
  });
  const keys = once(() => {
    const found = pairing();
    if (!(found instanceof Error))
      return [propertiesOf(table, found.fields), propertiesOf(target(), found.references)] as const;
    throw new TypeError(
      `Drizzle cannot tell the columns of the relation "${table.name}.${fieldName}": ${found.message}. Declare its other side in relations(), or omit it.`,
    );
  });
  return {
    kind: is(relation, One) ? 'one' : 'many',
    target,
    get pairing() {
      return pairing();
    },
    get key() {
      return keys()[0];
    },
    get references() {
      return keys()[1];
    },
    get required() {
      // Despite its name, `isNullable` says that no column of the key is.
      if (!is(relation, One) || !relation.isNullable) return false;
      // `one(profiles, { fields: [users.id], … })` does not mean that every user has a profile.
      const isOwnId = String(this.key) === String(table.primaryKey);
      return !isOwnId || tablesReferredTo(sourceTable).includes(referencedTable);
    },
  };
}

function once<Value extends object>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

function notInSchema(what: string, table: Table): TypeError {
  return new TypeError(
    `The ${what} "${getTableName(table)}" is not in this database's schema. Pass it in drizzle(client, { schema }).`,
  );
}
