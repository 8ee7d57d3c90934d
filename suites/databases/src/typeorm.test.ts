import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { DataSource } from 'typeorm';
import { test } from 'vitest';
import { conformance } from './conformance.ts';
import { entitiesFor } from './entities.ts';
import { openMariaDb } from './mariadb.ts';
import { TABLES } from './schema.ts';

const driver = {
  async open({ dialect, url, connections }, log) {
    const sources = entitiesFor(dialect);
    const logger = { logQuery: (sql) => log(sql), logQueryError() {}, logQuerySlow() {}, log() {} };
    const dataSource = new DataSource({
      type: dialect,
      timezone: 'Z',
      url,
      poolSize: connections,
      entities: sources,
      logger,
    });
    await dataSource.initialize();
    return {
      sources,
      derive: (description, options) => fromTypeOrm(dataSource, description, options),
      whereHidden: (_, hidden) => ({ hidden }),
      find(table, selection, take, manager = dataSource.manager) {
        const repository = manager.getRepository(sources[table]);
        const order = Object.fromEntries(TABLES[table].key.map((name) => [name, 'ASC']));
        return repository.find({ ...pushDown(repository, selection), order, take });
      },
      transaction: (first, work) =>
        dataSource.transaction(async (manager) => {
          await manager.query(first);
          await work(manager);
        }),
      close: () => dataSource.destroy(),
    };
  },
};

conformance('TypeORM', driver);

const { MARIADB_URL } = process.env;
if (MARIADB_URL) conformance('TypeORM on MariaDB', { ...driver, database: () => openMariaDb(MARIADB_URL) });
else test.skip('TypeORM on MariaDB needs MARIADB_URL');
