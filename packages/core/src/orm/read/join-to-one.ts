// A to-one relation of the root costs a round trip of its own, which a join saves. What is joined is handed to the run as
// if its loader had given it, so no later stage can tell.
import { entry } from '../../entry.js';
import { keyToken } from '../../load/key-equality.js';
import { keyOf } from '../../load/read-field.js';
import type { Row } from '../../load/rows.js';
import { viewOf } from '../../load/run-batch.js';
import type { Demand } from '../../select/choice.js';
import type { Place } from '../../select/place.js';
import { planLoaderFetch } from '../fetch-plan/fetch-plan.js';
import type { Found, QueryJoin, QueryStep } from '../query.js';
import type { Planner } from './planner.js';
import { isUnique, readerOf } from './relationship.js';
import type { Session } from './session.js';

// Each join repeats its columns on every row.
const MOST_JOINS = 6;

export interface PlannedJoin extends QueryJoin {
  readonly demand: Demand;
}

/** The to-one relations of the root's rows, and theirs, that the driver can fetch in the same statement. */
export function planJoins(planner: Planner, { driver, connection, run }: Session): PlannedJoin[] | undefined {
  const joins: PlannedJoin[] = [];
  const visit = ({ choices }: Place, parent: number) => {
    for (const { slot, demand } of choices) {
      const relationship = demand && slot.kind === 'one' && !slot.allow ? readerOf(slot.load) : undefined;
      if (!demand?.place || relationship?.driver !== driver || !relationship.isDerived || relationship.first) continue;
      if (joins.length >= MOST_JOINS || joins.some((each) => each.demand === demand)) continue;
      const { table: known, relation, where } = relationship.path[0] as (typeof relationship.path)[number];
      if (relation.references && !isUnique(known, relation.references)) continue;
      const [tried] = planner.path([{ ...(relationship.path[0] as never as QueryStep), where: [] }], slot.target) as [
        QueryStep,
      ];
      const plan = planLoaderFetch(tried.table, viewOf([demand]));
      if (!driver.canJoin?.(tried, connection) || plan.relations.some(({ isLoaded }) => !isLoaded)) continue;
      const step = { ...tried, scope: planner.scope(where, tried.table, slot.target) };
      visit(demand.place, joins.push({ parent, step, columns: plan.columns, demand }) - 1);
    }
  };
  if (driver.canJoin) visit(run.plan.root, -1);
  return joins.length > 0 ? joins : undefined;
}

/** Puts the joined rows where their loaders' would be. */
export function keepJoined(joins: readonly PlannedJoin[] | undefined, { rows, joined }: Found, session: Session): void {
  if (!joins || !joined) return;
  const { run } = session;
  run.loaded ??= new Map();
  for (const [index, { parent, demand, columns }] of joins.entries()) {
    const { values } = entry(run.loaded, demand, () => ({ values: new Map(), isArranged: false, isSummed: false }));
    const kept: object[] = [];
    for (const [at, owner] of (joined[parent] ?? rows).entries()) {
      const key = owner && keyOf(demand.slot, owner as Row);
      const token = keyToken(key);
      if (key === null || key === undefined || values.has(token)) continue;
      const row = joined[index]?.[at] ?? null;
      values.set(token, row);
      if (row) kept.push(row);
    }
    session.count(kept.length, [{ rows: kept }], columns);
  }
}
