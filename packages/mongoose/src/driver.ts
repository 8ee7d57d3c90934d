import type { Driver } from '@popcorn/core/orm';
import { find } from './read/find.js';
import { type Connection, checkWhere } from './read/hooks.js';
import { visibleColumns } from './read/rows.js';
import { type Info, KEY, senderFor } from './read/send.js';
import { accumulator } from './read/stages.js';
import { type MongooseQuery, whyNot } from './read/supports.js';
import { fromStored, toStored } from './schema/column.js';
import type { MongooseTable } from './schema/table.js';

type MongooseDriver = Driver<MongooseTable, Connection>;

export function createDriver(connect: MongooseDriver['connect']): MongooseDriver {
  return {
    connect,
    // A session takes one command at a time, and the driver refuses one that has ended.
    transactionOf: ({ session }) => session && 'guarded',
    checkWhere,
    ranksEnums: true,
    supports: (query) => whyNot(query) ?? true,
    isPosition: ({ column, table }, value) => toStored(column, value, table.model.base) !== undefined,
    run: find,
    aggregate,
  };
}

async function aggregate(query: MongooseQuery, info: Info): Promise<(unknown[] | undefined)[]> {
  const { table, aggregates = [] } = query;
  // Only the total of a root comes here with such a hook, which has to see each document.
  if (table.hasPostHook) {
    const lists = await find({ ...query, columns: visibleColumns(table), aggregates: undefined }, info);
    return lists.map(({ rows }) => aggregates.map(() => rows.length));
  }
  const values = Object.fromEntries(aggregates.map(({ kind, operand }, at) => [`v${at}`, accumulator(kind, operand)]));
  const send = await senderFor(query, info);
  const groups = await send({
    stages: (_, key) => [{ $group: { _id: key ?? null, ...values } }, { $set: { [KEY]: '$_id' } }],
  });
  return groups.map(
    ([group]) =>
      group && aggregates.map(({ operand }, at) => fromStored(operand?.column.type ?? 'Number', group[`v${at}`])),
  );
}
