import { entry } from '../entry.js';
import type { Arguments } from '../list/arguments.js';
import { argumentsOf } from '../list/use.js';
import { ownReader } from '../model/origin.js';
import type { Model } from '../model/types.js';
import type { Demand } from '../select/choice.js';
import type { Slot } from '../select/slot.js';
import type { Run } from './run.js';

/** What a loader is asked for. The demands of a level that ask the same of one field share a call. */
export interface Call {
  readonly wants: 'rows' | 'aggregates' | 'completion';
  /** What the loader applies itself. Without them it gives whole lists. */
  readonly arguments: Arguments | undefined;
}

/** One call of a loader, with its keys. */
export interface Batch extends Call {
  /** The keys by token. */
  readonly keys: Map<unknown, unknown>;
  /** The tokens that each demand waits for. */
  readonly demands: Map<Demand, Set<unknown>>;
}

export function callFor({ slot, arguments: use, aggregate, completes }: Demand, run: Run): Call {
  if (completes) return { wants: 'completion', arguments: undefined };
  if (slot.listsKeys) return { wants: 'rows', arguments: undefined };
  const given = use && argumentsOf(use, run.plan.values);
  if (ownReader(slot.load)) return { wants: aggregate ? 'aggregates' : 'rows', arguments: given };
  const applied = given && isAppliedBy(slot, given) ? given : undefined;
  const counts = aggregate?.kind === 'count' && slot.load?.count !== undefined && applied === given;
  return { wants: counts ? 'aggregates' : 'rows', arguments: applied };
}

const verdicts = new WeakMap<Arguments, boolean>();

/** Whether an application's loader takes these arguments. */
export function isAppliedBy({ load, target }: Slot, own: Arguments): boolean {
  const applies = load?.appliesArguments;
  if (!applies || !own.given) return false;
  const { given } = own;
  return applies === true || entry(verdicts, own, () => applies(given, target as Model) === true);
}

export function nameOfCall({ wants, arguments: given }: Call): string {
  return given ? `${wants} ${given.parameters.join('&')}` : wants;
}
