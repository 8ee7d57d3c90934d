import { entry } from '../../entry.js';
import type { Driver, Found, Operand, Position, Query, QueryCondition, QueryStep, RunInfo } from '../query.js';
import { rootRows } from '../read/plan-query.js';
import type { Table } from '../table.js';
import { type Database, isNumber, type Numeric, type Tuple } from './database.js';
import { isJoinable, joinedRows, type MappingFor } from './joins.js';
import { encodeKeyPart, isPacked } from './keys.js';
import type { SqlDatabaseName, SqlMapping } from './mapping.js';
import { mysql } from './mysql.js';
import { isPosition, positionOf } from './positions.js';
import { postgres } from './postgres.js';
import { keyColumnsOf } from './source.js';
import { sqlite } from './sqlite.js';
import { standard } from './standard.js';
import { extraName, type Written, writeStatement } from './statement.js';

const DATABASES: Record<SqlDatabaseName, Database> = { postgres, mysql, sqlite, other: standard };

interface SqlOrm<T extends Table, Connection> {
  databaseOf(table: T, connection?: Connection): SqlDatabaseName;
  mappingFor(query: Query<T>, connection: Connection): SqlMapping<T, never> | SqlMapping<T>;
}

/**
 * The parts of a driver that are the same for every ORM that can send SQL.
 *
 * @example
 * const driver: Driver<KnexTable, Knex> = { ...sqlDriver({ databaseOf, mappingFor }), connect: () => knex };
 */
export function sqlDriver<T extends Table, Connection>(
  given: SqlOrm<T, Connection>,
): Pick<Driver<T, Connection>, 'supports' | 'isPosition' | 'run' | 'aggregate' | 'ranksEnums' | 'canJoin'> {
  const orm = given as unknown as {
    databaseOf(table: Table, connection: unknown): SqlDatabaseName;
    mappingFor(query: Query, connection: unknown): SqlMapping<Table>;
  };
  const driver: Omit<Driver, 'connect'> = {
    ranksEnums: true,
    supports: (query, connection) => reasonAgainst(query, DATABASES[orm.databaseOf(query.table, connection)]) ?? true,
    canJoin(step, connection) {
      const mapping = orm.mappingFor({ ...rootRows(step.table, []), where: undefined }, connection);
      return DATABASES[mapping.database].seek === 'lateral' && isJoinable(mapping.hops(step));
    },
    isPosition(operand, value, connection) {
      const { table } = operand;
      const mapping = orm.mappingFor({ ...rootRows(table, []), where: undefined }, connection);
      return isPosition(operand, value, mapping, DATABASES[mapping.database]);
    },
    run(query, info) {
      const mappingFor = (each: Query) => orm.mappingFor(each, info.connection);
      const mapping = mappingFor(query);
      return send(query, mapping, mappingFor, info, async (raws, written) => {
        const rows = await mapping.hydrate(raws);
        const joined: (object | null)[][] = [];
        for (const cells of written.joined) joined.push(await joinedRows(raws, cells));
        return (indexes): Found => ({
          rows: indexes ? indexes.map((at) => rows[at] as object) : rows,
          joined,
          positionAt(index): Position {
            const at = indexes ? (indexes[index] as number) : index;
            return positionOf(query, extrasOf(raws[at], written, mapping), rows[at] as object, mapping);
          },
        });
      });
    },
    aggregate(query, info) {
      const mappingFor = (each: Query) => orm.mappingFor(each, info.connection);
      const mapping = mappingFor(query);
      return send(query, mapping, mappingFor, info, (raws, written) => (indexes) => {
        const raw = raws[indexes?.[0] ?? 0];
        return (raw ? extrasOf(raw, written, mapping) : []).map((value, at) => {
          const { kind, operand } = query.aggregates?.[at] ?? {};
          const isRowValue = (kind === 'min' || kind === 'max') && operand && value !== null;
          return isRowValue ? mapping.column(operand.table, operand.property as string).decode(value) : value;
        });
      });
    },
  };
  return driver as unknown as Driver<T, Connection>;
}

function extrasOf(raw: unknown, { extrasAt, extras }: Written, mapping: SqlMapping<Table>): unknown[] {
  return Array.from({ length: extras }, (_, at) => mapping.cellOf(raw, extrasAt + at, extraName(at)) ?? null);
}

/** Gives one parent's answer, from the indexes of its raw rows. Without them, all the rows are its own. */
type Answering<Answer> = (indexes: readonly number[] | undefined) => Answer;

/** Asks about the keys that the columns can hold: in one statement, unless each has to be bound on its own. */
async function send<Answer>(
  query: Query,
  mapping: SqlMapping<Table>,
  mappingFor: MappingFor,
  info: RunInfo,
  read: (raws: readonly unknown[], written: Written) => Answering<Answer> | Promise<Answering<Answer>>,
): Promise<(Answer | undefined)[]> {
  const database = DATABASES[mapping.database];
  const encoded = query.parents ? encodeKeys(query.parents.keys, query.parents.path[0] as QueryStep, mapping) : [[]];
  const held = encoded.filter((key) => key !== undefined);
  const size = isPacked(database, held) ? held.length : Math.ceil(database.mostKeys / (held[0]?.length ?? 1));
  const answers: (Answer | undefined)[] = [];
  let { most } = query;
  for (let start = 0; start < held.length && most > 0; start += size) {
    const written = writeStatement(
      start > 0 ? { ...query, most } : query,
      held.slice(start, start + size),
      mapping,
      database,
      mappingFor,
    );
    // Hooks may send statements of their own while rows are made, so that is a part of the turn.
    const [raws, answerOf] = await info.send(async () => {
      const found = await mapping.execute(written.statement);
      return [found, await read(found, written)] as const;
    });
    if (!query.aggregates) most -= raws.length;
    const { owners, extrasAt, extras } = written;
    if (!owners) {
      answers.push(answerOf(undefined));
      continue;
    }
    const byOwner = new Map<string, number[]>();
    const name = extraName(extras);
    raws.forEach((raw, at) => {
      entry(byOwner, String(mapping.cellOf(raw, extrasAt + extras, name)).toLowerCase(), newList).push(at);
    });
    for (const owner of owners) {
      const indexes = byOwner.get(owner);
      answers.push(indexes && answerOf(indexes));
    }
  }
  let next = 0;
  return encoded.map((key) => key && answers[next++]);
}

const newList = (): number[] => [];

function encodeKeys(keys: readonly unknown[], step: QueryStep, mapping: SqlMapping<Table>): (Tuple | undefined)[] {
  const columns = keyColumnsOf(step, mapping);
  const own = mapping.keyOf?.(step);
  return keys.map((key) => {
    const parts = own ? own.partsOf(key) : columns.length > 1 ? (key as unknown[]) : [key];
    const encoded = columns.map((column, at) => encodeKeyPart(column, parts[at], mapping.bigintAdvice));
    return encoded.includes(undefined) ? undefined : encoded;
  });
}

function reasonAgainst(
  { parents, where, order, aggregates = [], needsPositions }: Query,
  database: Database,
): string | undefined {
  const operands = order.flatMap((term) => ('operand' in term ? term.operand : []));
  if (!database.hasLimit && (!parents || needsPositions || operands.some(({ via }) => via.length > 0))) {
    return 'only PostgreSQL, MySQL and SQLite are supported for this';
  }
  let bound = 0;
  for (const test of where ? testsIn(where) : []) {
    operands.push(test.operand);
    const values: unknown[] = [test.value].flat();
    bound += values.every(database.canPack) ? 1 : values.length;
    const isRounded = (value: unknown) => test.operator !== 'null' && !database.holdsNumber(value as Numeric);
    if (isNumber(test.operand.column.storage) && values.some(isRounded))
      return 'a value has more digits than it compares';
  }
  if (bound > database.mostBound) return 'the filter has more values than a statement binds';
  const isDecimal = (operand: Operand | undefined) => operand?.table.columns.get(operand.property ?? '')?.decimal;
  const sumsDecimals = aggregates.some(({ kind, operand }) => kind === 'sum' && isDecimal(operand));
  return sumsDecimals && !database.hasExactDecimals ? 'it adds decimals as floats' : undefined;
}

function testsIn(condition: QueryCondition): Extract<QueryCondition, { kind: 'test' }>[] {
  if (condition.kind === 'test') return [condition];
  if ('conditions' in condition) return condition.conditions.flatMap(testsIn);
  return condition.condition ? testsIn(condition.condition) : [];
}
