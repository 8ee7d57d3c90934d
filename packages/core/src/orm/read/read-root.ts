// Reads the root of a response. Unlike a relation, it never falls back to memory.
import type { Group } from '../../list/arguments.js';
import { idCriterion } from '../../list/criterion.js';
import { writeCursor } from '../../list/cursor.js';
import { argumentsOf } from '../../list/use.js';
import { parserOf } from '../../list/values.js';
import type { Row } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { FilterValue } from '../../model/arguments.js';
import type { Origin, Root } from '../../model/origin.js';
import type { Model, Untyped } from '../../model/types.js';
import { PopcornError, quote } from '../../popcorn-error.js';
import { invalidArgument } from '../../syntax/parse-arguments.js';
import { type FetchPlan, planFetch } from '../fetch-plan/fetch-plan.js';
import type { Driver, Found, Operand, Position } from '../query.js';
import type { Column, Table } from '../table.js';
import { runsAfter } from './after.js';
import { checkOffer } from './check-offer.js';
import type { Planned } from './conditions.js';
import { holds } from './fit-test.js';
import { keepJoined, planJoins } from './join-to-one.js';
import {
  COUNT,
  forDriver,
  type PlannedQuery,
  relatedRows,
  rootRows,
  supported,
  withAggregates,
  withFilter,
  withPage,
} from './plan-query.js';
import { Planner } from './planner.js';
import { attach, unloadedOf } from './read-relation.js';
import { stepBy, type Where } from './relationship.js';
import { openSession, type Session } from './session.js';

interface Source extends Pick<Origin, 'table' | 'where'> {
  readonly driver: Driver<Table, Untyped>;
}

// At the root, text is in the database's order, so that its indexes serve.
const USES_COLLATION = true;

export function rootOf(source: Source): Root {
  const { driver, table } = source;
  return {
    checkOffer: (offer) => checkOffer(offer, driver, USES_COLLATION, () => rootRows(table, [])),
    checkValues,
    many: (options, run, signal) => observed(run, readMany(source, options.where, run, signal)),
    one: (options, run, signal) => observed(run, readOne(source, options, run, signal)),
  };
}

function observed<Result>(run: Run, reading: Promise<Result>): Promise<Result> {
  const done = run.observation?.loading(modelOf(run).name, 0);
  return done ? reading.finally(done) : reading;
}

const modelOf = ({ route }: Run) => route.layout.model as Model;

/** A day or a second may be compared with any time, so dates are left out. */
function checkValues({ tests, groups }: Group): void {
  for (const { criterion, operator, value } of tests) {
    const { column, name } = criterion;
    if (!column || operator === 'null' || column.kind === 'date' || column.format || criterion.field.kind === 'enum')
      continue;
    const wrong = [value].flat().find((each) => !holds(column, each, column.heldRange ?? column.range));
    if (wrong !== undefined) throw invalidArgument(`filter[${name}]`, `"${name}" cannot hold ${quote(String(wrong))}.`);
  }
  for (const { members } of groups) for (const member of members) checkValues(member);
}

async function open({ driver, table: known, where }: Source, own: unknown, run: Run, signal: AbortSignal) {
  const session = await openSession(driver, modelOf(run).name, run, signal);
  const planner = new Planner(driver, session.connection, USES_COLLATION);
  const table = planner.table(known);
  const conditions: Where[] = [
    ...(where ? [(context: unknown) => where(context)] : []),
    ...(own === undefined ? [] : [() => own]),
  ];
  const plan = planFetch(table, run.plan.view);
  const columns = unloadedOf(plan, session).length > 0 ? plan.columnsWithKeys : plan.columns;
  return { session, planner, table, conditions, plan, columns, joins: planJoins(planner, session) };
}

async function withUnloaded<Rows extends readonly object[]>(
  rows: Rows,
  plan: FetchPlan,
  session: Session,
): Promise<Rows> {
  for (const related of plan.relations)
    if (!related.isLoaded) await attach(plan, related, rows as readonly object[] as Row[], session);
  return rows;
}

async function readMany(source: Source, where: unknown, run: Run, signal: AbortSignal) {
  const model = modelOf(run);
  const { list, values } = run.plan;
  if (!list)
    throw new TypeError(
      `queryMany() needs a route with the "list" option: popcorn(${model.name}, { list: { limit: 20 } }).`,
    );
  const given = argumentsOf(list, values);
  const { after, total } = given.values;
  const { session, planner, table, conditions, plan, columns, joins } = await open(source, where, run, signal);
  const { driver, connection } = session;
  const rowsFor = (each: Planner, scope: readonly unknown[]) =>
    withFilter(each, rootRows(each.table(source.table), scope), model, given);

  const planned = supported(driver, connection, () => {
    const filtered = rowsFor(planner, planner.scope(conditions, table, model));
    return { filtered, query: { ...withPage(planner, filtered, model, given), columns, joins } };
  });
  if (typeof planned === 'string') {
    // All that is on offer was tried at start-up. What fails without a connection too, fails for the client's values.
    const bare = new Planner(driver, undefined, USES_COLLATION);
    const fails = (query: () => PlannedQuery) =>
      typeof supported(driver, undefined, () => ({ query: query() })) === 'string';
    const problem = `The list cannot run in the database, since ${planned}.`;
    if (fails(() => rowsFor(bare, []))) throw invalidArgument('filter', problem);
    if (fails(() => withPage(bare, rowsFor(bare, []), model, given))) throw invalidArgument('sort', problem);
    throw new TypeError(`${list.offer.label}: ${problem}`);
  }
  const runs = after ? runsAfter(after, planned.query.order, driver, connection) : [true];
  await session.fillScopes(planner);
  const [found, count] = await Promise.all([
    given.values.limit === 0 ? [] : readPage(planned.query, runs, session),
    total ? countRows(planner, planned.filtered, session) : undefined,
  ]);

  for (const part of found) keepJoined(joins, part, session);
  const { limit = Infinity } = given.values;
  const all = found.flatMap(({ rows }) => rows);
  const next =
    all.length > limit
      ? writeCursor(list.offer, given.sort, 'database', positionAt(found, 0), positionAt(found, limit - 1))
      : undefined;
  return { rows: await withUnloaded(all.slice(0, limit), plan, session), next, total: count };
}

/** Reads one run of rows after another, until the page is full. Most pages end in the first. */
async function readPage(query: PlannedQuery, runs: readonly Planned[], session: Session): Promise<Found[]> {
  const found: Found[] = [];
  let left = query.limit ?? Infinity;
  for (const condition of runs) {
    const limit = query.limit === undefined ? undefined : left;
    const own = left > 0 ? forDriver({ ...query, limit, most: session.most + 1 }, condition) : undefined;
    const [part] = own ? await session.rows(own) : [];
    if (part) found.push(part);
    left -= part?.rows.length ?? 0;
  }
  return found;
}

function positionAt([first, ...further]: readonly Found[], index: number): Position {
  const { rows, positionAt: own } = first as Found;
  return index < rows.length ? (own?.(index) as Position) : positionAt(further, index - rows.length);
}

async function countRows(planner: Planner, rows: PlannedQuery, session: Session): Promise<number> {
  const { driver, connection, label } = session;
  const planned = supported(driver, connection, () => withAggregates(planner, rows, undefined, [COUNT]));
  if (typeof planned === 'string')
    throw new TypeError(`${label}: the total cannot be counted in the database, since ${planned}.`);
  const query = forDriver(planned.query);
  return planned.read(query && (await driver.aggregate(query, session))[0])[0] as number;
}

async function readOne(
  source: Source,
  options: { readonly id?: unknown; readonly where?: unknown },
  run: Run,
  signal: AbortSignal,
) {
  const model = modelOf(run);
  const { session, planner, table, conditions, plan, columns, joins } = await open(source, options.where, run, signal);
  const { driver } = session;
  let rows: PlannedQuery | undefined;
  if ('id' in options) {
    const id = idCriterion(model);
    const column = id && !id.computed ? table.columns.get(id.property) : undefined;
    if (!id || !column)
      throw new TypeError(
        `queryOne() cannot find ${model.name} by "id", since no one column holds its id. Give a "where".`,
      );
    const { operand } = planner.keyTerm(table, id.property) as { operand: Operand };
    const key = column.opaque ? convertedKey(options.id, id, operand, session) : keyIn(options.id, id, column);
    const path = [stepBy(source.table, [id.property], conditions)];
    rows =
      key === undefined
        ? undefined
        : relatedRows(planner, { label: model.name, driver, many: false, path }, model, [key]);
  } else {
    const order = table.primaryKey.map((property) => planner.keyTerm(table, property));
    rows = { ...rootRows(table, planner.scope(conditions, table, model)), order, limit: 1 };
  }
  const query = rows && forDriver({ ...rows, columns, joins, most: session.most });
  if (query) await session.fillScopes(planner);
  const [found] = query ? await session.rows(query) : [];
  const row = found?.rows[0];
  if (!found || !row) throw new PopcornError('not_found', `There is no such ${model.name}.`);
  keepJoined(joins, found, session);
  await withUnloaded([row], plan, session);
  return { row };
}

type Id = NonNullable<ReturnType<typeof idCriterion>>;

/** The id as rows hold it, or `undefined` if none could. Only text or a number is one, so that no object reaches the ORM. */
function keyIn(given: unknown, id: Id, column: Column): FilterValue | undefined {
  const text =
    given instanceof Date ? given.toJSON() : /^(string|number|bigint)$/.test(typeof given) ? String(given) : undefined;
  const value = typeof text === 'string' ? parserOf(id)[1](text) : undefined;
  const isRounded = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  return value === undefined || isRounded || !holds(column, value) ? undefined : value;
}

/** The application's own conversion takes the id, and may refuse it. */
function convertedKey(given: unknown, id: Id, operand: Operand, { driver, connection }: Session): unknown {
  const isInstance =
    typeof given === 'object' &&
    given !== null &&
    !Array.isArray(given) &&
    Object.getPrototypeOf(given)?.constructor !== Object &&
    given.constructor !== undefined;
  if (isInstance) return given;
  const value = keyIn(given, id, { type: 'converted', kind: id.field.kind, nullable: false });
  if (value === undefined || typeof value === 'object') return value;
  return driver.isPosition(operand, typeof value === 'bigint' ? String(value) : value, connection) ? value : undefined;
}
