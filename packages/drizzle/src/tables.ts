import { type Column, getTableName, type Table, type TableRelationalConfig } from 'drizzle-orm';

/** A Drizzle database or transaction, of any driver. */
export interface Database {
  readonly _: {
    readonly schema: Readonly<Record<string, TableRelationalConfig>> | undefined;
    readonly fullSchema: Readonly<Record<string, unknown>>;
    readonly tableNamesMap: Readonly<Record<string, string>>;
  };
  readonly query: unknown;
}

/** A table's columns and relations, as the database was told of them. */
export function configOf(db: Database, table: Table): TableRelationalConfig {
  const { schema, fullSchema } = db?._ ?? {};
  if (!fullSchema) throw new TypeError('Expected a Drizzle database or transaction, made by drizzle().');
  const config = Object.values(schema ?? {}).find(({ tsName }) => fullSchema[tsName] === table);
  if (!config) {
    throw new TypeError(
      `The table "${getTableName(table)}" is not in this database's schema. Pass it in drizzle(client, { schema }).`,
    );
  }
  return config;
}

/** The property under which a column shows on a row. By name, since Drizzle lists copies for a composite key. */
export function propertyOf({ columns }: TableRelationalConfig, column: Column): string {
  return Object.keys(columns).find((property) => columns[property]?.name === column.name) as string;
}

export function primaryKeyOf(table: TableRelationalConfig): string[] {
  return table.primaryKey.map((column) => propertyOf(table, column));
}
