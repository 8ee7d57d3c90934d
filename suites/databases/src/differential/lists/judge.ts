// The right rows for a question. It uses no ORM and none of Popcorn's code.
import { meets } from '../judges/expected.ts';
import { TYPES } from '../schema/column-types.ts';
import { type Comparable, compare, scaled } from '../schema/families.ts';
import { type Caller, familyOf, type Row } from '../schema/schema.ts';
import { reachedRows, type Store } from '../store.ts';
import type { Aggregate, Criterion, Group, Question, Test } from './question.ts';

/** How values compare: as the manual says, or as plain SQL finds. `parts` leaves `contains` to the database too. */
export type Comparing = 'manual' | 'database' | 'parts';

function unscaled(value: bigint): string {
  const digits = `${value < 0n ? -value : value}`.padStart(101, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -100)}.${digits.slice(-100)}`.replace(/\.?0*$/, '');
}

/** As column-types.ts spells values. */
export function summedUp({ kind, of }: Aggregate, rows: readonly Row[]): string | null {
  if (kind === 'count') return `${rows.length}`;
  const values = rows.flatMap((row) => row[of.name] ?? []);
  if (kind === 'min' || kind === 'max') {
    const parse = (text: string) => familyOf(of).parse?.(text) as Comparable;
    return values.sort((a, b) => compare(parse(a), parse(b))).at(kind === 'min' ? 0 : -1) ?? null;
  }
  const sum = unscaled(values.reduce((all, each) => all + (scaled(each) as bigint), 0n));
  if (kind === 'sum') return sum;
  return values.length > 0 ? `${Number(sum) / values.length}` : null;
}

export async function rightRows(
  store: Store,
  { group, sort, searched, words, hasOwnId }: Question,
  all: readonly Row[],
  caller: Caller,
  comparing: Comparing,
): Promise<Row[]> {
  const heldBy = ({ aggregate, column }: Criterion, row: Row) =>
    aggregate ? summedUp(aggregate, reachedRows(store, aggregate.over, row, caller)) : (row[column.name] ?? null);
  // A time goes by the text that rows show.
  const goesByDatabase = ({ column: { type } }: Criterion) =>
    comparing !== 'manual' && /text|uuid/.test(TYPES[type].family) && type !== 'duration';

  type Check = (row: Row) => boolean;
  async function checkOf(test: Test): Promise<Check> {
    const isPart = /contains|startsWith/.test(test.operator);
    const isPlain = test.operator === 'null' || !goesByDatabase(test) || (isPart && comparing !== 'parts');
    if (isPlain) return (row) => meets(heldBy(test, row), test);
    const found = await store.meeting(test.table, test);
    return (row) => found.includes(row);
  }
  /** Tests that go through one relation hold for the same related row. */
  async function checksOf(tests: readonly Test[], depth = 0): Promise<Check[]> {
    const checks: Check[] = [];
    for (const [step, own] of new Map(
      tests.map(({ path }) => [path[depth], tests.filter((each) => each.path[depth] === path[depth])]),
    )) {
      if (!step) for (const test of own) checks.push(await checkOf(test));
      else {
        const below = await checksOf(own, depth + 1);
        checks.push((row) => reachedRows(store, step, row, caller).some((each) => below.every((check) => check(each))));
      }
    }
    return checks;
  }
  async function groupCheck({ tests, kind, members = [] }: Group): Promise<Check> {
    const own = await checksOf(tests);
    const inner: Check[] = [];
    for (const member of members) inner.push(await groupCheck(member));
    return (row) =>
      own.every((check) => check(row)) &&
      inner[kind === 'or' ? 'some' : 'every']((check) => check(row)) !== (kind === 'not');
  }
  const searches = words.map((word): Group => {
    const members = searched.map((each) => ({ tests: [{ ...each, operator: 'contains', texts: [word] }] }));
    return { tests: [], kind: 'or', members };
  });
  const rows = all.filter(await groupCheck({ tests: [], kind: 'and', members: [group, ...searches] }));

  if (hasOwnId) rows.sort((a, b) => Number(a.seq) - Number(b.seq));
  // The sort is stable, so the last term goes first.
  for (const term of sort.toReversed()) {
    const isRanked = goesByDatabase(term) || TYPES[term.column.type].unsortable;
    const ranks = isRanked ? await store.ranks(term.table, term.column) : undefined;
    const keyOf = (row: Row): Comparable | null => {
      const holder = term.path.reduce<Row | undefined>(
        (at, step) => at && reachedRows(store, step, at, caller)[0],
        row,
      );
      const value = holder ? heldBy(term, holder) : null;
      return value === null
        ? null
        : (ranks?.get(holder as Row) ?? (familyOf(term.column).parse?.(value) as Comparable));
    };
    const keys = new Map(rows.map((row) => [row, keyOf(row)]));
    rows.sort((one, other) => {
      const [a = null, b = null] = [keys.get(one), keys.get(other)];
      const sign = a === null || b === null ? Number(a === null) - Number(b === null) : compare(a, b);
      return term.descending ? -sign : sign;
    });
  }
  return rows;
}
