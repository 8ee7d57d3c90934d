import { rootPayload } from '../http/page.js';
import { Arguments } from '../list/arguments.js';
import { readCursor } from '../list/cursor.js';
import { argumentsOf, type ListUse } from '../list/use.js';
import { eachRow, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { QUERY, type RootQuery } from '../query/root-query.js';
import type { Plan } from '../select/selection.js';
import { payloadOf } from '../write/wrapper.js';

/** How far an export has come. */
export interface Progress {
  readonly count: number;
  /** For a query: the cursor after those rows. */
  readonly cursor: string | undefined;
}

export interface Batch {
  readonly rows: readonly object[];
  /** Absent if the list ends here. */
  readonly next: Progress | undefined;
}

/** What a handler gave, as batches. Reading one changes nothing, so `around` may read it again. */
export interface Source {
  /** The plan that a batch of at most `size` rows runs with. */
  planFor(from: Progress, size: number): Plan;
  read(from: Progress, size: number, run: Run, signal: AbortSignal): Promise<Batch>;
}

export function sourceOf(given: unknown, plan: Plan): Source {
  const query = (given as Partial<RootQuery> | null | undefined)?.[QUERY];
  return query ? querySource(query, plan) : memorySource(given, plan);
}

function querySource(query: RootQuery[typeof QUERY], plan: Plan): Source {
  const use = plan.list as ListUse;
  const { offer, sort, values } = argumentsOf(use, plan.values);
  return {
    planFor({ cursor }, limit) {
      // The client's own `offset` or `after` says where the first batch starts.
      const start = cursor && { offset: 0, after: readCursor(offer, sort, 'after', cursor) };
      return { ...plan, list: { ...use, source: new Arguments(offer, { ...values, ...start, limit, total: false }) } };
    },
    async read({ count, cursor }, _size, run, signal) {
      const found = await query(run, signal);
      if ('row' in found) return { rows: [found.row], next: undefined };
      const { rows, next } = found;
      if (next && next === cursor) throw new TypeError(`${offer.label}: the export does not get past a row's cursor.`);
      return { rows, next: next ? { count: count + rows.length, cursor: next } : undefined };
    },
  };
}

/** Filters and sorts once. A cursor would do so again for each batch. */
function memorySource(given: unknown, plan: Plan): Source {
  let all: Row[] | undefined;
  // Some iterables can be read only once, and the first batch may be tried again.
  let lists: Run['lists'];
  return {
    planFor: () => plan,
    async read({ count }, size, run, signal) {
      // What the order depends on may be loaded, so a first batch that is tried again finds it anew.
      if (!all || count === 0) {
        lists ??= new Map();
        run.lists = lists;
        const { rows } = await rootPayload(payloadOf(undefined, given), run, { signal });
        const found: Row[] = [];
        eachRow(rows, plan.root, undefined, run, (row) => found.push(row));
        all = found;
      }
      const end = count + size;
      return { rows: all.slice(count, end), next: end < all.length ? { count: end, cursor: undefined } : undefined };
    },
  };
}
