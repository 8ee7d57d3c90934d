// Reads one relation for many parents: in the database where that is exact, and otherwise as whole lists.
import { entry } from '../../entry.js';
import type { Arguments } from '../../list/arguments.js';
import { writeCursor } from '../../list/cursor.js';
import { keyToken } from '../../load/key-equality.js';
import type { ReaderCall, ReaderResult } from '../../load/reader.js';
import type { Row } from '../../load/rows.js';
import type { Model } from '../../model/types.js';
import type { FetchPlan, RelatedPlan } from '../fetch-plan/fetch-plan.js';
import { planLoaderFetch } from '../fetch-plan/fetch-plan.js';
import type { Found, Position } from '../query.js';
import { cannotJoin } from '../relations-read.js';
import { runsAfter } from './after.js';
import { or } from './conditions.js';
import {
  forDriver,
  relatedRows,
  supported,
  withAggregates,
  withFilter,
  withPage,
  withStableOrder,
} from './plan-query.js';
import { Planner } from './planner.js';
import { type Relationship, targetOf } from './relationship.js';
import type { Session } from './session.js';

type Call = Pick<ReaderCall, 'selection' | 'arguments' | 'aggregates'>;

export async function readRelation(
  relationship: Relationship,
  keys: readonly unknown[],
  { selection, arguments: given, aggregates }: Call,
  session: Session,
): Promise<ReaderResult> {
  const { driver, connection } = session;
  const { model } = selection;
  if (aggregates.length > 0) {
    const planner = new Planner(driver, connection, relationship.usesCollation);
    const planned = supported(driver, connection, () => {
      const rows = withFilter(planner, relatedRows(planner, relationship, model, keys), model, given);
      return withAggregates(planner, rows, model, aggregates);
    });
    if (typeof planned !== 'string') {
      const query = forDriver(planned.query);
      if (query) await session.fillScopes(planner);
      const answers = query ? await driver.aggregate(query, session) : [];
      return { values: keys.map((_, at) => planned.read(answers[at])), isApplied: true };
    }
  }

  const table = targetOf(relationship);
  const plan = planLoaderFetch(driver.tableOn?.(connection, table) ?? table, selection);
  const { lists, isApplied } = await readRows(
    relationship,
    keys,
    plan,
    model,
    aggregates.length > 0 ? undefined : given,
    session,
  );
  if (relationship.many) return { values: lists, isApplied };
  if (lists.some((rows) => rows.length > 1)) relationship.checkSeveral?.(connection);
  return { values: lists.map((rows) => rows[0]), isApplied };
}

export async function readRows(
  relationship: Relationship,
  keys: readonly unknown[],
  plan: FetchPlan,
  model: Model | undefined,
  asked: Arguments | undefined,
  session: Session,
): Promise<{ lists: readonly (readonly object[])[]; isApplied: boolean }> {
  const { driver, connection } = session;
  const unloaded = unloadedOf(plan, session);
  const planFor = (given: Arguments | undefined) => {
    const planner = new Planner(driver, connection, relationship.usesCollation);
    const rows = withFilter(planner, relatedRows(planner, relationship, model, keys), model, given);
    const page = withStableOrder(
      planner,
      given ? withPage(planner, rows, model, given) : rows,
      relationship,
      plan.stableKey,
    );
    // A scalar field has no model to say what to read, so it gets the key.
    const own = model || relationship.path.length > 1 ? [] : (relationship.path[0]?.relation.references ?? []);
    const columns = own.length + unloaded.length > 0 ? [...new Set([...plan.columnsWithKeys, ...own])] : plan.columns;
    return { planner, query: { ...page, columns, most: session.most + (page.needsPositions ? keys.length : 0) } };
  };
  const arranged = asked && supported(driver, connection, () => planFor(asked));
  if (typeof arranged === 'string' && asked?.sort.some(({ criterion }) => criterion.onJoinRow)) {
    throw new TypeError(
      `${asked.offer.label} is sorted by its join table, but cannot run in the database, since ${arranged}.`,
    );
  }
  const given = typeof arranged === 'string' ? undefined : asked;
  const { planner, query: planned } = typeof arranged === 'object' ? arranged : planFor(undefined);

  const after = given?.values.after;
  const query = forDriver(planned, after ? or(...runsAfter(after, planned.order, driver, connection)) : true);
  if (query) await session.fillScopes(planner);
  const found = query && given?.values.limit !== 0 ? await session.rows(query) : [];
  const lists = keys.map((_, at) =>
    given?.values.givesCursor ? pageWithCursor(found[at], given, session) : (found[at]?.rows ?? []),
  );
  for (const related of unloaded) await attach(plan, related, lists.flat() as Row[], session);
  return { lists, isApplied: given !== undefined };
}

/** Drops the row that only told that the list goes on, and gives the run the page's cursor. */
function pageWithCursor(
  found: Found | undefined,
  { offer, sort, values: { limit = Infinity } }: Arguments,
  { run }: Session,
) {
  const page = found?.rows.slice(0, limit) ?? [];
  if (found && found.rows.length > limit) {
    const [first, last] = [0, limit - 1].map(found.positionAt as (index: number) => Position) as [Position, Position];
    run.cursors ??= new Map();
    run.cursors.set(page, writeCursor(offer, sort, 'database', first, last));
  }
  return page;
}

/** The relations that have to be on the rows, since no loader gives them. */
export function unloadedOf(plan: FetchPlan, { driver, connection, label }: Session): RelatedPlan[] {
  const unloaded = plan.relations.filter(({ isLoaded }) => !isLoaded);
  for (const related of unloaded) {
    if (!driver.checkUnloaded) throw cannotJoin(label, related.name);
    driver.checkUnloaded(plan.table, related, connection);
  }
  return unloaded;
}

/** Puts such a relation on the rows, as a join would, but fetches each related row once. */
export async function attach({ table: from }: FetchPlan, related: RelatedPlan, rows: readonly Row[], session: Session) {
  const { name, relation } = related;
  const many = relation.kind === 'many';
  const { label, driver } = session;
  const relationship = { label, driver, many, path: [{ name, from, relation, table: relation.target(), where: [] }] };
  const indexes = new Map<unknown, number>();
  const keys: unknown[] = [];
  const owners = rows.map((row) => {
    const parts = relation.key.map((property) => row[property]);
    const key = parts.length > 1 ? parts : parts[0];
    return parts.includes(null) ? -1 : entry(indexes, keyToken(key), () => keys.push(key) - 1);
  });
  const { lists } =
    keys.length > 0
      ? await readRows(relationship, keys, related.plan, related.selection.model, undefined, session)
      : { lists: [] };
  rows.forEach((row, at) => {
    const found = lists[owners[at] as number] ?? [];
    row[name] = many ? found : (found[0] ?? null);
  });
}
