// The right answer, worked out from what plain SQL read. It uses no ORM and none of Popcorn's code.
import { OPERATORS } from '../requests/operators.ts';
import type { Filter, ListArguments, Request, Wanted } from '../requests/request.ts';
import { type Comparable, compare } from '../schema/families.ts';
import {
  type Column,
  columnOf,
  exposedColumns,
  familyOf,
  idOf,
  MASK,
  type Relation,
  type Row,
  SCORE,
  scoreOf,
  type Table,
} from '../schema/schema.ts';
import { foundRows, reachedRows, type Store } from '../store.ts';
import { Stored } from './difference.ts';

export const REFUSED = { error: 'invalid_argument' };

/** What the application sees, once the ORM's hooks have run. */
function valueIn(row: Row, { name }: Column): string | null {
  if (name === SCORE.name) return `${scoreOf(row.rank)}`;
  return name === 'note' && row.isPrivate === 'true' ? MASK : (row[name] ?? null);
}

const parse = (column: Column, text: string) => familyOf(column).parse?.(text) as Comparable;
const named = (table: Table, name: string) => (name === SCORE.name ? SCORE : columnOf(table, name));

export function meets(value: string | null, { column, operator, texts }: Filter): boolean {
  if (operator === 'null') return `${value === null}` === texts[0];
  const given = texts.map((text) => parse(column, text));
  return value !== null && OPERATORS[operator]?.meets(parse(column, value), given) === true;
}

/** Null is greater than any value. Ties go by the id, and without one keep the order of the primary key. */
function sorted(rows: readonly Row[], table: Table, sort: readonly string[]): Row[] {
  const terms = sort.length > 0 ? [...sort, ...[idOf(table) ?? []].flat()] : [];
  return rows.toSorted((one, other) => {
    for (const term of terms) {
      const column = named(table, term.replace(/^-/, ''));
      const [a, b] = [valueIn(one, column), valueIn(other, column)];
      const sign =
        a === null || b === null
          ? Number(a === null) - Number(b === null)
          : compare(parse(column, a), parse(column, b));
      if (sign !== 0) return term.startsWith('-') ? -sign : sign;
    }
    return 0;
  });
}

const ownSort = ({ list }: Relation) => list?.sort ?? [];

function pageOf(rows: readonly Row[], relation: Relation, given: ListArguments): Row[] {
  const { sort = ownSort(relation), offset = 0, limit = relation.list?.limit ?? relation.list?.maxLimit } = given;
  return sorted(rows, relation.target, sort).slice(offset).slice(0, limit);
}

function isRefused({ relations = [] }: Wanted): boolean {
  const isNonsense = ({ column, operator, texts }: Filter) =>
    operator !== 'null' && texts.some((text) => parse(column, text) === undefined);
  return relations.some(({ filter = [], rows }) => filter.some(isNonsense) || (rows && isRefused(rows)));
}

export function expectedAnswer(store: Store, { wanted, rootRows, caller }: Request): unknown {
  const stored = (row: Row, column: Column) => new Stored(familyOf(column), valueIn(row, column));

  /** A need sees the whole list, in the field's own order. */
  function needed(row: Row, [step, ...rest]: readonly Relation[], column: Column): unknown {
    if (!step) return stored(row, column);
    const rows = sorted(reachedRows(store, step, row, caller), step.target, ownSort(step));
    const values = rows.map((each) => needed(each, rest, column));
    return step.kind === 'one' ? (values[0] ?? null) : values;
  }

  function objectOf(row: Row, { table, fields, relations = [] }: Wanted): object {
    const isAllowed = ({ guarded }: Column | Relation) => !guarded || Number(row.keeper) === caller.keeper;
    const isAsked = ({ name }: { name: string }) => fields?.includes(name) ?? true;
    const object: Record<string, unknown> = {};
    for (const column of [...exposedColumns(table), SCORE].filter(isAsked).filter(isAllowed)) {
      object[column.name] = stored(row, column);
    }
    for (const { name, path, column } of table.computed.filter(isAsked)) object[name] = needed(row, path, column);
    for (const { relation, rows, count, ...given } of relations.filter((each) => isAllowed(each.relation))) {
      const whole = reachedRows(store, relation, row, caller);
      const kept = whole.filter((each) =>
        (given.filter ?? []).every((filter) => meets(valueIn(each, filter.column), filter)),
      );
      if (count) object[`${relation.name}Count`] = kept.length;
      if (!rows) continue;
      const objects = pageOf(kept, relation, given).map((each) => objectOf(each, rows));
      object[relation.name] = relation.kind === 'one' ? (objects[0] ?? null) : objects;
    }
    return object;
  }

  if (isRefused(wanted)) return REFUSED;
  return foundRows(store, wanted.table)
    .slice(0, rootRows)
    .map((row) => objectOf(row, wanted));
}
