import { type SqlStatement, sendPrepared } from '@popcorn/core/orm';
import type { EntityManager, QueryRunner } from 'typeorm';
import { Parameter } from './conditions.js';
import { databaseOf, dataSourceOf } from './data-source.js';

export type Raw = Record<string, unknown>;

/** On the connection that `find` would use: the manager's own, or else one for reading, which may be a replica's. */
export async function withRunner<Result>(manager: EntityManager, work: (runner: QueryRunner) => Promise<Result>) {
  const dataSource = dataSourceOf(manager);
  const runner = manager.queryRunner ?? dataSource.createQueryRunner(dataSource.defaultReplicationModeForReads());
  const wasInTransaction = manager.queryRunner?.isTransactionActive;
  try {
    // A transaction can also end while the statement waits, and the connection may then be another request's.
    const result = runner.isReleased ? undefined : await work(runner);
    if (!runner.isReleased && (runner.isTransactionActive || !wasInTransaction)) return result as Result;
    throw new TypeError(
      'A loader was given a transaction or a query runner that has ended. Open it in the route\'s "around" option.',
    );
  } finally {
    if (!manager.queryRunner) await runner.release();
  }
}

/** Through a query runner, so the logger and subscribers see it, and the query cache has no part in it. */
export async function send({ parts, values }: SqlStatement, runner: QueryRunner, prepare: boolean): Promise<Raw[]> {
  const dataSource = dataSourceOf(runner);
  const isPostgres = databaseOf(dataSource) === 'postgres';
  const parameters: unknown[] = [];
  const places = new Map<Parameter, number>();
  // With `autoSave`, sql.js writes the whole database after any statement that does not start so.
  let text = parts[0]?.replace(/^select/, 'SELECT') ?? '';
  values.forEach((value, at) => {
    const isNamed = value instanceof Parameter;
    const place = (isNamed ? places.get(value) : undefined) ?? parameters.push(isNamed ? value.value : value) - 1;
    if (isNamed && isPostgres) places.set(value, place);
    text += dataSource.driver.createParameter(`p${place}`, place) + parts[at + 1];
  });
  const query = (name?: string) => (name ? naming(runner, name) : runner).query(text, parameters, true);
  return (await (prepare && isPostgres ? sendPrepared(text, runner.isTransactionActive, query) : query())).records;
}

/** The same runner, whose connection names the statement if it is node-postgres's. */
function naming(runner: QueryRunner, name: string): QueryRunner {
  async function connect() {
    const client = await runner.connect();
    if (!client.connectionParameters) return client;
    return { query: (text: string, values: unknown[]) => client.query({ name, text, values }) };
  }
  return Object.create(runner, { connect: { value: connect } });
}
