import { randomUUID } from 'node:crypto';
import { endpoint, projectAsync } from '@popcorn/core';
import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { DataSource, EntitySchema, Raw } from 'typeorm';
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

const { DATABASE_URL, MARIADB_URL } = process.env;
const lacks = { narrowRoots: 'TypeORM would leave a row with a null in a listed column out of its total' };
if (MARIADB_URL) conformance('TypeORM on MariaDB', { ...driver, lacks, database: () => openMariaDb(MARIADB_URL) });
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

async function openCrates(connection) {
  const schema = `crates_${randomUUID().slice(0, 8)}`;
  const Crate = new EntitySchema({
    name: 'Crate',
    columns: { id: { type: 'int', primary: true }, weight: { type: 'int' } },
    relations: { beside: { type: 'many-to-many', target: 'Crate', joinTable: true } },
  });
  const dataSource = await new DataSource({ type: 'postgres', schema, entities: [Crate], ...connection }).initialize();
  onTestFinished(() => dataSource.query(`DROP SCHEMA ${schema} CASCADE`).then(() => dataSource.destroy()));
  await dataSource.query(`CREATE SCHEMA ${schema}`);
  await dataSource.synchronize();
  await dataSource.manager.save(
    Crate,
    [1, 2].map((id) => ({ id, weight: id * 10 })),
  );
  await dataSource.manager.save(Crate, { id: 1, beside: [{ id: 2 }] });
  // PostgreSQL can tell the type of the second use only from the first.
  const where = () => ({ weight: Raw((weight) => `${weight} > :least OR :least IS NULL`, { least: 5 }) });
  const options = { prepare: true, db: (context) => context?.manager };
  const models = fromTypeOrm(dataSource, { Crate: { source: Crate, omit: [], where } }, options);
  const read = (manager?: unknown) =>
    projectAsync(models.Crate, { id: 1 }, '[beside[weight]]', { context: { manager } });
  return { dataSource, schema, read };
}

test.skipIf(!DATABASE_URL)('a prepared statement is seen by subscribers, and outlives a migration', async () => {
  const { dataSource, schema, read } = await openCrates({ url: DATABASE_URL, poolSize: 1 });
  const seen = [];
  dataSource.subscribers.push({ beforeQuery: ({ query }) => void seen.push(query) });
  expect([await read(), await read()]).toEqual(Array(2).fill({ beside: [{ weight: 20 }] }));
  expect(await dataSource.query('SELECT statement FROM pg_prepared_statements')).toEqual([{ statement: seen[0] }]);

  await dataSource.transaction(async (manager) => {
    await manager.query(`UPDATE ${schema}.crate SET weight = 30`);
    expect(await read(manager)).toEqual({ beside: [{ weight: 30 }] });
  });
  await dataSource.query(`ALTER TABLE ${schema}.crate ALTER weight TYPE smallint`);
  expect(await read()).toEqual({ beside: [{ weight: 30 }] });
  expect(await dataSource.transaction(read)).toEqual({ beside: [{ weight: 30 }] });

  // A transaction cannot go on after a refusal. The next one prepares the statement afresh.
  await dataSource.query(`ALTER TABLE ${schema}.crate ALTER weight TYPE integer`);
  await expect(dataSource.transaction(read)).rejects.toThrow('turn "prepare" off.');
  expect(await dataSource.transaction(read)).toEqual({ beside: [{ weight: 30 }] });
});

test.skipIf(!DATABASE_URL)('relations are read from a replica, but in a transaction from the primary', async () => {
  const server = { url: DATABASE_URL };
  const { dataSource, read } = await openCrates({ replication: { master: server, slaves: [server] } });
  const modes = [];
  dataSource.subscribers.push({ afterLoad: (_, { queryRunner }) => void modes.push(queryRunner.getReplicationMode()) });
  await read();
  await dataSource.transaction(read);
  expect(modes).toEqual(['slave', 'master']);
});
