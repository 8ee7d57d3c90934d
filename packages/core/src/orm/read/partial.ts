// A handler may hold related objects that lack a column, as after `save({ author: { id } })`. They are completed by their
// own keys, and not replaced by the whole relation, which may have rows that the handler's query left out on purpose.
import { entry } from '../../entry.js';
import { propertiesRead } from '../../list/use.js';
import { overlayRow } from '../../load/overlay-row.js';
import { isRow, type Row } from '../../load/rows.js';
import type { SelectionView } from '../../model/types.js';
import type { Demand } from '../../select/choice.js';
import { rowPlaces } from '../../select/place.js';
import { warnOnce } from '../../warn-once.js';
import { firstStep } from '../fetch-plan/wanted.js';
import type { Table } from '../table.js';
import { readRelation } from './read-relation.js';
import { type Relationship, stepBy, targetOf } from './relationship.js';
import type { Session } from './session.js';

/** A column that a row must have, unless it has the relation that the column is the key of. */
type Required = readonly [column: string, unless?: string];

const required = new WeakMap<Demand, readonly Required[]>();

function requiredBy({ place, properties, arguments: use }: Demand, table: Table): Required[] {
  const choices = place ? rowPlaces(place).flatMap((each) => each.choices) : [];
  const written = choices.flatMap(({ slot, demand }): Required[] => {
    const { key, source } = slot.over ?? slot;
    const { needs = [], optional } = slot.field.options;
    const own: Required[] = needs.map((need) => [firstStep(need)]);
    if (key === undefined)
      return (optional && !table.wasFetched) || slot.compute || slot.over ? own : [...own, [source]];
    return [...own, ...[key].flat().map((each): Required => [each, demand?.ignoresRow ? undefined : source])];
  });
  // The id is among the properties whether or not anything reads it.
  const needed = (properties === 'all' ? [] : properties).filter((each) => !table.primaryKey.includes(each));
  const sorted = propertiesRead(use).filter((each) => !use?.offer.ties.some(({ property }) => property === each));
  return [...written, ...[...needed, ...sorted].map((each): Required => [firstStep(each)])].filter(([column]) =>
    table.columns.has(column),
  );
}

export function isPartial(value: unknown, demand: Demand, table: Table): boolean {
  const columns = entry(required, demand, () => requiredBy(demand, table));
  const lacks = (row: unknown) =>
    isRow(row) &&
    columns.some(
      ([column, unless]) =>
        row[column] === undefined && (!unless || row[unless] === undefined) && !table.wasFetched?.(row, column),
    );
  return Array.isArray(value) ? value.some(lacks) : lacks(value);
}

/** Each pair is a parent and the partial value on it. Gives those values, completed. */
export async function complete(
  relationship: Relationship,
  pairs: readonly (readonly [Row, Row | Row[]])[],
  selection: SelectionView,
  session: Session,
): Promise<unknown[]> {
  const table = targetOf(relationship);
  const read = async (from: Relationship, rows: readonly Row[], key: readonly string[]) => {
    const keyed = [...new Set(rows)].filter((row) => hasKey(row, key));
    const keys = keyed.map((row) => (key.length > 1 ? key.map((property) => row[property]) : row[key[0] as string]));
    const call = { selection, arguments: undefined, aggregates: [] };
    const values = keys.length > 0 ? (await readRelation(from, keys, call, session)).values : [];
    return new Map(keyed.map((row, at) => [row, values[at] as Row | Row[] | undefined]));
  };
  const byOwnKey = { ...relationship, many: false, first: undefined, path: [stepBy(table, table.primaryKey)] };
  const rowsOf = (value: Row | Row[]) => [value].flat();
  const unkeyed = pairs.filter(([, value]) => !rowsOf(value).every((row) => hasKey(row, table.primaryKey)));
  const byRow = await read(
    byOwnKey,
    pairs.flatMap(([, value]) => rowsOf(value)),
    table.primaryKey,
  );
  const byParent = await read(
    relationship,
    unkeyed.map(([parent]) => parent),
    relationship.path[0]?.relation.key ?? [],
  );

  // What the handler gave stands, since it may have masked a value.
  const merge = (given: Row, loaded: unknown) => {
    const own = Object.entries(given).filter(
      ([name, value]) => value !== undefined && !table.initialised?.includes(name),
    );
    return loaded ? overlayRow(loaded as Row, new Map(own)) : given;
  };
  return pairs.map(([parent, value]) => {
    const whole = byParent.get(parent);
    if (!Array.isArray(value)) return merge(value, byRow.get(value) ?? whole);
    if (Array.isArray(whole) && whole.length === value.length) return whole;
    if (whole)
      warnOnce(
        relationship,
        `${relationship.label}: the handler's rows lack selected columns. Select their primary key, so that those can be loaded.`,
      );
    return value.map((row) => merge(row, byRow.get(row)));
  });
}

function hasKey(row: Row | null, key: readonly string[]): boolean {
  return key.length > 0 && key.every((property) => (row?.[property] ?? null) !== null);
}
