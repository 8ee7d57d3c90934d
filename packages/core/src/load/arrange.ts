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
  // Many parents may share one list, and each is read once to load and once to write.
  run.arranged ??= new Map();
  return entry(
    entry(run.arranged, given, () => new Map()),
    list,
    () => (isCutOnly ? list : ordered(list, given, slot, run)).slice(offset, offset + limit),
  );
}

function ordered(list: readonly unknown[], { filter, sort }: Arguments, slot: Slot, run: Run): Row[] {
  const by = slot.target?.by;
  const read = ({ readers, field }: Criterion, row: Row) => {
    const reader = readers.get(by === undefined ? undefined : String(propertyOf(row, by)));
    return comparable(typeof reader === 'string' ? propertyOf(row, reader) : reader?.(row, run.context), field);
  };
  const tests = filter.map((test) => [test.criterion, matcher(test)] as const);
  const kept: { row: Row; values: Comparable[] }[] = [];
  eachRow(list, undefined, slot, run, (row) => {
    if (!tests.every(([criterion, matches]) => matches(read(criterion, row)))) return;
    kept.push({ row, values: sort.map(({ criterion }) => read(criterion, row)) });
  });
  if (sort.length > 0) {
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
  return (held) => held !== null && wanted.some((each) => holds(compare(held, each)));
}
