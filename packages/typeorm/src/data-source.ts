import type { SqlDatabaseName } from '@popcorn/core/orm';
import type { DataSource, EntityManager, EntityMetadata, QueryRunner } from 'typeorm';
// By namespace, so that a version which lacks an export gets as far as `checkVersion`.
import * as typeorm from 'typeorm';

export function checkVersion(): void {
  if (typeorm.DataSource?.prototype.defaultReplicationModeForReads !== undefined) return;
  throw new TypeError('@popcorn/typeorm supports TypeORM 1.1 and later, and 0.3 from 0.3.20. Upgrade "typeorm".');
}

/** TypeORM 0.3 calls it `connection`. */
export function dataSourceOf(owner: EntityManager | EntityMetadata | QueryRunner): DataSource {
  return owner.dataSource ?? Reflect.get(owner, 'connection');
}

export function managerIn(database: unknown): EntityManager | undefined {
  if (typeorm.InstanceChecker.isDataSource(database)) return database.manager;
  const manager = database as EntityManager | undefined;
  return manager?.getRepository && typeorm.InstanceChecker.isDataSource(dataSourceOf(manager)) ? manager : undefined;
}

export function databaseOf({ options: { type } }: DataSource): SqlDatabaseName {
  if (/postgres|cockroachdb/.test(type)) return 'postgres';
  if (/mysql|mariadb/.test(type)) return 'mysql';
  return /sqlite|^(sqljs|capacitor|cordova|expo|nativescript|react-native)$/.test(type) ? 'sqlite' : 'other';
}
