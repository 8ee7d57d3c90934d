import { entityKind, One, type TableRelationalConfig } from 'drizzle-orm';

/** A Drizzle database or transaction, of any driver. */
export interface Database {
  readonly _: {
    readonly schema: Readonly<Record<string, TableRelationalConfig>> | undefined;
    readonly fullSchema: Readonly<Record<string, unknown>>;
    readonly tableNamesMap: Readonly<Record<string, string>>;
  };
  readonly query: unknown;
}

/** It goes by the library, since a database that comes from the context is not at hand at start-up. */
export function checkVersion(): void {
  if (One[entityKind] !== 'One') throw unsupportedVersion();
}

export function schemaOf(db: Database): Database['_'] {
  if (db?._?.fullSchema && !('relations' in db._)) return db._;
  if (db?._ && 'relations' in db._) throw unsupportedVersion();
  throw new TypeError('Expected a Drizzle database or transaction, made by drizzle().');
}

function unsupportedVersion(): TypeError {
  return new TypeError('@popcorn/drizzle supports drizzle-orm 0.45, and this database is of version 1.');
}

/** The name of one of Drizzle's own classes, such as `NodePgTransaction`. */
export function kindOf(thing: object): string {
  return Reflect.get(Object(thing).constructor, entityKind) ?? '';
}

export function isTransaction(db: Database): boolean {
  return 'rollback' in db;
}

/** Each call of `drizzle()` makes a dialect, which its transactions share. */
export function dialectOf(db: Database): object {
  return Reflect.get(db, 'dialect');
}
