// A list's arguments, applied in memory.
import { entry } from '../entry.js';
import type { Arguments, Filter, Term, Test } from '../list/arguments.js';
import { type Comparable, comparable, compare } from '../list/compare.js';
import type { Criterion } from '../list/criterion.js';
import { type Cursor, foreignCursor, writeCursor } from '../list/cursor.js';
import { OPERATORS } from '../list/operators.js';
import type { Slot } from '../select/slot.js';
import { propertyOf } from './entities.js';
import { eachRow, listOf, type Row } from './rows.js';
import type { Run } from './run.js';

/** Gives a row with the related rows and aggregates that the arguments read. */
export type WithRelated = ((row: Row) => Row) | undefined;

/** One parent's list, filtered, sorted and cut. What is no list is left for the writer to refuse. */
export function arrange(value: unknown, given: Arguments, slot: Slot | undefined, run: Run, withRelated: WithRelated) {
  const list = listOf(value, run);
  if (!list) return value;
  const { offset, limit = Infinity } = given.values;
  const isCutOnly = !given.filter && given.sort.length === 0;
  if (isCutOnly && offset === 0 && list.length <= limit) return list;
  const cut = () =>
    isCutOnly ? list.slice(offset, offset + limit) : pageOf(ranked(list, given, slot, run, withRelated), given, run);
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

/** A row, what the arguments see of it, and its value for the first term of the order. */
interface Ranked {
  readonly row: Row;
  readonly seen: Row;
  readonly first: Comparable;
}

type Matcher = (row: Row, run: Run) => boolean;
const matchers = new WeakMap<Filter, Matcher>();

/** The rows that pass the filter, in order. */
export function ranked(
  list: readonly unknown[],
  { filter, sort }: Arguments,
  slot: Slot | undefined,
  run: Run,
  withRelated: WithRelated,
): Ranked[] {
  const passes = filter && entry(matchers, filter, () => matcherOf(filter));
  const kept: Ranked[] = [];
  const order = (a: Ranked, b: Ranked) => {
    let by = compare(a.first, b.first);
    let index = 0;
    // Later terms are read only for ties.
    while (by === 0 && ++index < sort.length) {
      const term = sort[index] as Term;
      by = compare(sortValue(term, a.seen, run), sortValue(term, b.seen, run));
    }
    return sort[index]?.descending ? -by : by;
  };
  const [first] = sort;
  const isShort = list.length <= SHORT_LIST;
  eachRow(list, undefined, slot, run, (row) => {
    const seen = withRelated ? withRelated(row) : row;
    if (passes && !passes(seen, run)) return;
    const own = { row, seen, first: first ? sortValue(first, seen, run) : null };
    let at = kept.length;
    if (first && isShort && at < SHORT_LIST) {
      for (; at > 0 && order(kept[at - 1] as Ranked, own) > 0; at--) kept[at] = kept[at - 1] as Ranked;
    }
    kept[at] = own;
  });
  if (first && (!isShort || kept.length > SHORT_LIST)) kept.sort(order);
  return kept;
}

/** Cuts the page out. If the list has cursors and goes on, the run gets the page's. */
export function pageOf(all: readonly Ranked[], { offer, sort, values }: Arguments, run: Run): Row[] {
  const { offset, limit = Infinity, after, givesCursor } = values;
  const start = after ? firstAfter(all, sort, after, run) : offset;
  const kept = all.slice(start, start + limit);
  const page = kept.map(({ row }) => row);
  const last = kept.at(-1);
  if (givesCursor && last && last !== all.at(-1)) {
    const position = sort.map((term) => sortValue(term, last.seen, run)?.toString() ?? null);
    run.cursors ??= new Map();
    run.cursors.set(page, writeCursor(offer, sort, 'memory', position, position));
  }
  return page;
}

function firstAfter(all: readonly Ranked[], sort: readonly Term[], cursor: Cursor, run: Run): number {
  // A parent without a key has an empty list that no database was asked for, beside parents whose lists it pages.
  if (all.length === 0 && cursor.source === 'database') return 0;
  const position = sort.map(({ criterion: { field } }, at): Comparable => {
    const text = cursor.position[at];
    if (cursor.source === 'memory' && text === null) return null;
    if (cursor.source === 'memory' && typeof text === 'string') {
      if (field.kind === 'string' || field.kind === 'json' || field.kind === 'bytes') return text;
      if (field.kind === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
      if (!Number.isNaN(Number(text))) return Number(text);
    }
    throw foreignCursor(cursor.parameter);
  });
  const isAfter = ({ seen }: Ranked) => {
    for (const [at, term] of sort.entries()) {
      const by = compare(sortValue(term, seen, run), position[at] as Comparable);
      if (by !== 0) return by > 0 !== term.descending;
    }
    return false;
  };
  const found = all.findIndex(isAfter);
  return found < 0 ? all.length : found;
}

function sortValue({ criterion }: Term, row: Row, run: Run): Comparable {
  let holder: Row | null | undefined = row;
  for (const { source } of criterion.steps) holder = holder && (propertyOf(holder, source) as Row | null | undefined);
  return holder ? comparableOf(criterion, holder, run) : null;
}

/** The value on the row that has the field, as that row holds it. */
export function heldValue({ computed, property, readers, by }: Criterion, row: Row, run: Run): unknown {
  const reader = computed ? readers.get(by && String(propertyOf(row, by))) : property;
  return typeof reader === 'string' ? propertyOf(row, reader) : reader?.(row, run.context);
}

function comparableOf(criterion: Criterion, row: Row, run: Run): Comparable {
  const value = heldValue(criterion, row, run);
  return criterion.field.kind === 'number' && Number.isFinite(value) ? (value as number) : comparable(value, criterion);
}

function matcherOf(filter: Filter): Matcher {
  if (filter.kind === 'test') return matcherOfTests([filter]);
  if (filter.kind === 'some') {
    const { step } = filter;
    const passes = matcherOf(filter.filter);
    return (row, run) => {
      let isFound = false;
      eachRow(propertyOf(row, step.source), undefined, step, run, (related) => {
        isFound ||= passes(related, run);
      });
      return isFound;
    };
  }
  const byCriterion = new Map<Criterion, Test[]>();
  const others = filter.filters.filter(
    (each) => filter.kind === 'or' || each.kind !== 'test' || !entry(byCriterion, each.criterion, () => []).push(each),
  );
  const all = [...Array.from(byCriterion.values(), matcherOfTests), ...others.map(matcherOf)];
  if (filter.kind === 'or') return (row, run) => all.some((passes) => passes(row, run));
  const isNegated = filter.kind === 'not';
  return all.length === 1 && !isNegated
    ? (all[0] as Matcher)
    : (row, run) => all.every((passes) => passes(row, run)) !== isNegated;
}

/** Tests of one field, whose value is read and converted once for them all. As in SQL, null meets only `null`. */
function matcherOfTests(tests: readonly Test[]): Matcher {
  const { criterion } = tests[0] as Test;
  const passesNull = tests.every(({ operator, value }) => operator === 'null' && value === true);
  const merged = new Map<unknown, Test[]>();
  for (const test of tests) entry(merged, OPERATORS[test.operator].merges ? test.operator : test, () => []).push(test);
  const all = Array.from(merged.values(), (alike) => {
    const { operator } = alike[0] as Test;
    const values = alike.flatMap(({ value }) => value);
    const wanted = values.map((each) => (operator === 'null' ? Number(each) : comparable(each, criterion)));
    return OPERATORS[operator].matcher(wanted as NonNullable<Comparable>[]);
  });
  return (row, run) => {
    const held = comparableOf(criterion, row, run);
    if (held === null) return passesNull;
    for (const holds of all) if (!holds(held)) return false;
    return true;
  };
}
