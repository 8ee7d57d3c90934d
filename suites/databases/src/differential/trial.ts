import { endpoint, type Model, type SelectionView } from '@popcorn/core';
import type { Untyped } from '../driver.ts';
import { RUNS, SEED } from './dice.ts';
import { brief, difference } from './judges/difference.ts';
import { expectedAnswer } from './judges/expected.ts';
import { deriveModels, type Models, modelsInMemory } from './models.ts';
import type { Session } from './orms/orm.ts';
import { queryOf, type Request } from './requests/request.ts';
import { printSchema } from './schema/print.ts';
import type { Row, Schema, Table } from './schema/schema.ts';
import { foundRows, type Store } from './store.ts';

export type Trial = Awaited<ReturnType<typeof openTrial>>;

type Handler = (selection: SelectionView) => Promise<object[]> | object[];

const ALL_ROWS = 1000;
const MOST_REPORTED = 3;

/** Routes are kept, so that a plan that one request leaves in a cache meets the values of the next. */
function routesOf(models: Models) {
  const routes = new Map<string, Untyped>();
  return async function answer(request: Request, handler: Handler): Promise<unknown> {
    const { wanted, dialect, caller } = request;
    const name = `${wanted.table.name} ${dialect}`;
    const options: Untyped = { dialect, envelope: false, limits: { objects: 1_000_000 } };
    if (!routes.has(name)) routes.set(name, endpoint(models[wanted.table.name] as Model, options));
    const route = routes.get(name);
    try {
      const selection = route.select({ query: queryOf(request) });
      return JSON.parse(new TextDecoder().decode(await route.render(selection, await handler(selection), caller)));
    } catch (thrown) {
      const error: Untyped = thrown;
      return { error: error.code === 'invalid_argument' ? error.code : `${error} ${error.cause ?? ''}` };
    }
  };
}

/** One schema in one ORM on one database, ready to be asked and judged. `title` names the last two. */
export async function openTrial(
  title: string,
  schema: Schema,
  store: Store,
  session: Session,
  options: { prepare: boolean },
) {
  const found = new Map<Row, object>();
  const plainRows = new Map<Table, object[]>();
  for (const table of schema.tables) {
    const rows = await session.find(table, ALL_ROWS);
    plainRows.set(table, rows);
    for (const row of rows) found.set(table.rows[row.seq - 1] as Row, row);
  }
  // A copy each time, as from a query. The same object below itself would be written as a cycle.
  const asFound = (row: Row) => ({ ...found.get(row) });
  const models = deriveModels(schema, session, options);
  const answer = routesOf(models);
  const answerInMemory = routesOf(modelsInMemory(schema, models, store, asFound));

  /** The report of what is wrong with the answers to a request, if anything is. */
  async function faultOf(request: Request): Promise<string | undefined> {
    const { wanted, dialect, rootRows, caller } = request;
    const { table } = wanted;
    const inMemory = await answerInMemory(request, () => foundRows(store, table).slice(0, rootRows).map(asFound));
    // A side-loaded answer has another shape, which the in-memory rules give.
    const bySql = dialect === 'sideload' ? undefined : expectedAnswer(store, request);
    const report = (who: string, judge: string, actual: unknown, expected: unknown) => {
      const where = expected === undefined ? undefined : difference(actual, expected);
      return (
        where &&
        `${who} differs from ${judge} ${where}
  ${table.name}?${queryOf(request)}
  ${dialect} dialect, ${rootRows} root rows, caller ${JSON.stringify(caller)}
  Got:      ${brief(actual)}
  Expected: ${brief(expected)}`
      );
    };
    const handlers: Record<string, Handler> = {
      'The answer after a plain find': () => plainRows.get(table)?.slice(0, rootRows) ?? [],
      'The answer after pushDown': (selection) => session.find(table, rootRows, { selection, caller }),
    };
    for (const [who, handler] of Object.entries(handlers).slice(0, request.plainOnly ? 1 : 2)) {
      const actual: Untyped = await answer(request, handler);
      // Both judges may be silent on a side-loaded answer, if it fails in memory just as it does here.
      const failure = actual.error && actual.error !== 'invalid_argument' ? 'no failure' : undefined;
      const fault =
        report(who, 'plain SQL', actual, bySql) ??
        report(who, 'the in-memory rules', actual, inMemory) ??
        report(who, 'any right answer', actual, failure);
      if (fault) return fault;
    }
    return undefined;
  }

  return {
    schema,
    store,
    session,
    models,
    prepares: options.prepare,
    answer,
    asFound,
    /** Judges every request, and then fails with the shortest of the faults. */
    async expectRight(requests: readonly Request[], shown = schema): Promise<void> {
      const faults: string[] = [];
      for (const request of requests.toSorted((a, b) => queryOf(a).length - queryOf(b).length)) {
        const fault = await faultOf(request);
        if (fault) faults.push(fault);
      }
      if (faults.length === 0) return;
      const heading = `${title}, POPCORN_SEED=${SEED} POPCORN_RUNS=${RUNS}: ${faults.length} of ${requests.length} answers are wrong.`;
      throw new Error([heading, ...faults.slice(0, MOST_REPORTED), printSchema(shown)].join('\n\n'));
    },
  };
}
