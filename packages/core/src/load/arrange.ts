import { entry } from '../entry.js';
import type { Arguments, Term, Test } from '../select/arguments.js';
import type { Criterion } from '../select/offer.js';
import type { Slot } from '../select/slot.js';
import { type Comparable, comparable, compare } from './compare.js';
import { propertyOf } from './entities.js';
import { eachRow, listOf, type Row } from './rows.js';
import type { Run } from './run.js';

/** One parent's list, filtered, sorted and cut. What is no list is left for the writer to refuse. */
export function arrange(value: unknown, given: Arguments, slot: Slot, run: Run): unknown {
  const list = listOf(value, run);
  if (!list) return value;
  const { filter, sort, offset, limit = Infinity } = given;
  const isCutOnly = filter.length + sort.length === 0;
  if (isCutOnly && offset === 0 && list.length <= limit) return list;
  const cut = () => (isCutOnly ? list : ordered(list, given, slot, run)).slice(offset, offset + limit);
  if (list.length <= SHORT_LIST) return cut();
  // Many parents may share one list, and each is read once to load and once to write.
  run.arranged ??= new Map();
  return entry(
    entry(run.arranged, given, () => new Map()),
    list,
    cut,
  );
}

/** Up to this length, a list is arranged again sooner than it is looked up, and is best sorted by insertion. */
const SHORT_LIST = 8;

/** A row, with its value for the first term of the order. */
interface Ranked {
  readonly row: Row;
  readonly first: Comparable;
}

const matchers = new WeakMap<Arguments, ((held: Comparable) => boolean)[]>();

function ordered(list: readonly unknown[], given: Arguments, slot: Slot, run: Run): Row[] {
  const { filter, sort } = given;
  const tests = entry(matchers, given, () => filter.map(matcher));
  const kept: Ranked[] = [];
  const order = (a: Ranked, b: Ranked) => {
    let by = compare(a.first, b.first);
    let index = 0;
    // Later terms are read only for ties.
    while (by === 0 && ++index < sort.length) {
      const term = sort[index] as Term;
      by = compare(read(term, a.row, slot, run), read(term, b.row, slot, run));
    }
    return sort[index]?.descending ? -by : by;
  };
  const [first] = sort;
  const isShort = list.length <= SHORT_LIST;
  eachRow(list, undefined, slot, run, (row) => {
    for (let index = 0; index < tests.length; index++) {
      if (!tests[index]?.(read(filter[index] as Test, row, slot, run))) return;
    }
    const own = { row, first: first ? read(first, row, slot, run) : null };
    let at = kept.length;
    if (first && isShort && at < SHORT_LIST) {
      for (; at > 0 && order(kept[at - 1] as Ranked, own) > 0; at--) kept[at] = kept[at - 1] as Ranked;
    }
    kept[at] = own;
  });
  if (first && (!isShort || kept.length > SHORT_LIST)) kept.sort(order);
  return kept.map(({ row }) => row);
}

function read({ criterion }: { criterion: Criterion }, row: Row, { target }: Slot, run: Run): Comparable {
  const { computed, property, readers, field } = criterion;
  const by = target?.by;
  const reader = computed ? readers.get(by && String(propertyOf(row, by))) : property;
  const value = typeof reader === 'string' ? propertyOf(row, reader) : reader?.(row, run.context);
  return field.kind === 'number' && Number.isFinite(value) ? (value as number) : comparable(value, field);
}

const HOLDS = {
  eq: (order: number) => order === 0,
  in: (order: number) => order === 0,
  ne: (order: number) => order !== 0,
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
};

/** As in SQL, a null value meets no condition but `null`. */
function matcher({ criterion, operator, value }: Test): (held: Comparable) => boolean {
  if (operator === 'null') return (held) => (held === null) === value;
  const wanted = [value].flat().map((each) => comparable(each, criterion.field));
  const holds = HOLDS[operator];
  const [only = null] = wanted;
  if (operator !== 'in') return (held) => held !== null && holds(compare(held, only));
  return (held) => held !== null && wanted.some((each) => holds(compare(held, each)));
}
