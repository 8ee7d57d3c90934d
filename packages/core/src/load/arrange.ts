import { entry } from '../entry.js';
import type { Arguments, Test } from '../select/arguments.js';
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

/** Up to this length, a list is arranged again sooner than it is looked up. */
const SHORT_LIST = 8;

const matchers = new WeakMap<Arguments, ((held: Comparable) => boolean)[]>();

function ordered(list: readonly unknown[], given: Arguments, slot: Slot, run: Run): Row[] {
  const { filter, sort } = given;
  const tests = entry(matchers, given, () => filter.map(matcher));
  const kept: { row: Row; values: Comparable[] }[] = [];
  eachRow(list, undefined, slot, run, (row) => {
    for (let index = 0; index < tests.length; index++) {
      if (!tests[index]?.(read(filter[index] as Test, row, slot, run))) return;
    }
    kept.push({ row, values: sort.map((term) => read(term, row, slot, run)) });
  });
  if (sort.length > 0 && kept.length > 1) {
    kept.sort((a, b) => {
      for (let index = 0; index < sort.length; index++) {
        const order = compare(a.values[index] as Comparable, b.values[index] as Comparable);
        if (order !== 0) return sort[index]?.descending ? -order : order;
      }
      return 0;
    });
  }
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
