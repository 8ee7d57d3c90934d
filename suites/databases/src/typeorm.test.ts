import { fromTypeOrm, pushDown } from '@popcorn/typeorm';
import { DataSource } from 'typeorm';
import { conformance } from './conformance.ts';
import { ENTITIES as sources } from './entities.ts';
import { TABLES } from './schema.ts';

conformance('TypeORM', {
  async open({ url, connections }, log) {
    const logger = { logQuery: (sql) => log(sql), logQueryError() {}, logQuerySlow() {}, log() {} };
    const dataSource = new DataSource({ type: 'postgres', url, poolSize: connections, entities: sources, logger });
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
});
