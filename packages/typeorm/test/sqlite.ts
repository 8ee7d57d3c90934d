import { endpoint } from '@popcorn/core';
import { DataSource } from 'typeorm';
import { onTestFinished } from 'vitest';

/** A new database for one test, with the statements that it has been sent. */
export async function open(entities: unknown[], options: object = {}) {
  const statements: string[] = [];
  const logger = { logQuery: (sql: string) => statements.push(sql), logQueryError() {}, logSchemaBuild() {}, log() {} };
  const dataSource = new DataSource({ type: 'sqljs', entities, synchronize: true, logger, ...options } as never);
  await dataSource.initialize();
  onTestFinished(() => dataSource.destroy());
  return { dataSource, manager: dataSource.manager, statements };
}

/** The answer to a query string. `find` gives the handler's rows. */
export async function get(Model: never, query: string, find: (selection: never) => unknown, context: object = {}) {
  const route = endpoint(Model, { envelope: false });
  const selection = route.select({ query });
  return route.renderValue(selection, (await find(selection as never)) as never, context);
}
