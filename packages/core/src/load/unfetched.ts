// A query fetches only what the selection reads, so `allow: (row) => !row.isPrivate` without `needs` would let everyone
// in. Where rows may be partial, a rule gets a view of the row that notices a read of what is missing.
import type { Model } from '../model/types.js';
import type { Table } from '../orm/table.js';
import type { Slot } from '../select/slot.js';
import { warnOnce } from '../warn-once.js';
import { overlayRow } from './overlay-row.js';
import type { Row } from './rows.js';
import type { Run } from './run.js';

/** The models whose rows a query was built for: each with its table, or else with the properties in `selection.reads`. */
export type Narrowed = Map<Model, Table | ReadonlySet<string>>;

/** What is known of the query behind a field's rows, if there was one. */
export function queryBehind({ model, table }: Slot, { narrowed }: Run): Table | ReadonlySet<string> | undefined {
  if (table || !narrowed) return table;
  for (const each of narrowed) if (each.has(model)) return each.get(model);
  return undefined;
}

/** Calls `allow` or `compute`. If it reads what was not fetched, the first fails and the second gets a warning. */
export function askWatched(
  rule: 'allow' | 'compute',
  slot: Slot,
  row: Row,
  query: Table | ReadonlySet<string>,
  run: Run,
): unknown {
  let missing: string | undefined;
  let wasRead = false;
  let isWatching = true;
  const watch = (each: Row, known: typeof query, prefix: string): Row =>
    overlayRow(each, undefined, (name, value) => {
      if (!isWatching || typeof name !== 'string') return value;
      wasRead = true;
      if (!('columns' in known)) {
        if (value === undefined && !known.has(name) && !/^(toJSON|then)$/.test(name)) missing ??= name;
        return value;
      }
      const relation = known.relations.get(name);
      if (value === undefined && (relation || known.columns.has(name)) && !known.wasFetched?.(each, name))
        missing ??= prefix + name;
      if (!relation || typeof value !== 'object' || value === null || 'then' in value) return value;
      const below = (related: Row) => related && watch(related, relation.target(), `${prefix}${name}.`);
      return Array.isArray(value) ? value.map(below) : below(value as Row);
    });

  const call = slot[rule] as (row: Row, context: unknown) => unknown;
  const report = () => {
    if (missing === undefined) return;
    const problem = `${slot.label}: "${rule}" reads "${missing}", which was not fetched. Add needs: ['${missing}'].`;
    // A row with more than was asked for was not cut down, and may simply have no such property.
    const isCertain = 'columns' in query || Object.keys(row).every((name) => query.has(name));
    if (rule === 'allow' && isCertain) throw new TypeError(problem);
    if (rule === 'allow' || isCertain) warnOnce(slot.field, problem);
  };
  let result: unknown;
  try {
    result = call(watch(row, query, ''), run.context);
  } finally {
    isWatching = false;
    report();
  }
  // A rule that compares the row itself with another object has to be given the row itself.
  return wasRead || rule === 'compute' || call.length === 0 ? result : call(row, run.context);
}
