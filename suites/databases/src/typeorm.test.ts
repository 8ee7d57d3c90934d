import { endpoint } from '@popcorn/core';
import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { DataSource, EntitySchema } from 'typeorm';
import { expect, onTestFinished, test } from 'vitest';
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

test.skipIf(!MARIADB_URL)("MariaDB's years and UUIDs compare as the values that rows hold", async () => {
  const id = { type: 'int', primary: true };
  const Box = new EntitySchema({
    name: 'Box',
    columns: { id, made: { type: 'year' }, code: { type: 'uuid' } },
    relations: {
      outer: { type: 'many-to-one', target: 'Box', inverseSide: 'inner' },
      inner: { type: 'one-to-many', target: 'Box', inverseSide: 'outer' },
    },
  });
  const { url, close } = await openMariaDb(MARIADB_URL);
  const dataSource = await new DataSource({ type: 'mariadb', url, entities: [Box], synchronize: true }).initialize();
  onTestFinished(() => dataSource.destroy().then(close));
  await dataSource.manager.insert(Box, [
    { id: 1, made: 2001, code: 'f0000000-0000-1000-8000-000000000001', outer: { id: 1 } },
    { id: 2, made: 1999, code: '00000000-0000-1000-8000-00000000000a', outer: { id: 1 } },
  ]);
  const fields = { inner: { sortable: ['code'], filterable: ['made'] } };
  const route = endpoint(fromTypeOrm(dataSource, { Box: { source: Box, omit: [], fields } }).Box, { envelope: false });
  const get = (query) => route.renderValue(route.select({ query: `include=[inner[id]]&${query}` }), { id: 1 });
  expect(await get('sort:inner=code')).toEqual({ inner: [{ id: 2 }, { id: 1 }] });
  expect(await get('filter:inner[made]=1')).toEqual({ inner: [] });
});
