import { limitExceeded } from '../../limits.js';
import { isThenable } from '../../load/kinds.js';
import type { Run } from '../../load/run.js';
import { addLoadedBytes, weigh } from '../../load/weigh.js';
import type { Untyped } from '../../model/types.js';
import { warnOnce } from '../../warn-once.js';
import type { Driver, Found, Query, RunInfo } from '../query.js';
import type { Table } from '../table.js';
import { checkedWhere } from '../where-of.js';
import type { Planner } from './planner.js';
import { Statements } from './statements.js';

/** One read's way to the database: the request's connection, within the request's limits. */
export class Session implements RunInfo {
  readonly driver: Driver<Table, Untyped>;
  readonly connection: unknown;
  readonly label: string;
  readonly run: Run;
  readonly send: RunInfo['send'];

  constructor(
    driver: Session['driver'],
    connection: unknown,
    label: string,
    run: Run,
    signal: AbortSignal | undefined,
  ) {
    this.driver = driver;
    this.connection = connection;
    this.label = label;
    this.run = run;
    const transaction = driver.transactionOf?.(connection);
    if (transaction === 'unguarded' && !run.isInsideAround) {
      warnOnce(
        driver,
        'a loader was given a transaction outside "around". If that has ended, its connection may be another request\'s by now. Open it in the route\'s "around" option.',
      );
    }
    const statements = statementsOf(run);
    this.send = (start) => statements.send(start, signal, transaction !== undefined);
  }

  /** One more than the `objects` limit has left. */
  get most(): number {
    return Math.min(Math.floor(this.run.limits.objects) - this.run.loadedObjects + 1, Number.MAX_SAFE_INTEGER);
  }

  /** Asks each `where` that the planned queries have. Returns a promise only if one of them does. */
  fillScopes({ openScopes }: Planner): Promise<unknown> | undefined {
    const { driver, label, run } = this;
    const waiting: PromiseLike<void>[] = [];
    for (const { scope, where, table, model } of openScopes.splice(0)) {
      const add = (condition: unknown) => void (condition === undefined || scope.push(condition));
      for (const each of where) {
        const given = each(run.context, model);
        const check = (value: unknown) =>
          driver.checkWhere ? driver.checkWhere(value, table, label) : checkedWhere(value, label);
        if (isThenable(given) && !driver.refusesAsyncWhere) waiting.push(given.then(check).then(add));
        else add(check(given));
      }
    }
    return waiting.length > 0 ? Promise.all(waiting) : undefined;
  }

  /** Runs a query, and counts its rows toward the limits. */
  async rows(query: Query): Promise<readonly (Found | undefined)[]> {
    const found = await this.driver.run(query, this);
    const { columns, limit, needsPositions, most } = query;
    let [count, beyondPages] = [0, 0];
    for (const each of found) {
      count += each?.rows.length ?? 0;
      if (needsPositions && each?.rows.length === limit) beyondPages++;
    }
    if (count >= most) throw limitExceeded(this.run.limits, 'objects');
    this.count(count - beyondPages, found, columns);
    return found;
  }

  count(objects: number, found: readonly (Found | undefined)[], columns: readonly string[]): void {
    const { run } = this;
    run.loadedObjects += objects;
    if (run.loadedObjects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
    let bytes = ROW_BYTES * objects;
    for (const each of found) {
      for (const row of (each?.rows ?? []) as readonly Record<string, unknown>[]) {
        for (const column of columns) bytes += weigh(row[column]);
      }
    }
    addLoadedBytes(run, bytes);
  }
}

const ROW_BYTES = 32;

export function statementsOf(run: Run): Statements {
  run.statements ??= new Statements();
  return run.statements as Statements;
}

export async function openSession(driver: Session['driver'], label: string, run: Run, signal: AbortSignal | undefined) {
  const given = driver.connect(run.context, label);
  return new Session(driver, isThenable(given) ? await given : given, label, run, signal);
}
