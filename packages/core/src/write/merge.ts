import type { Row } from '../load/rows.js';
import { type Place, restPlace } from '../select/place.js';

interface Part<Value = unknown> {
  /** `undefined` for a value that every path writes whole. */
  readonly place: Place | undefined;
  readonly value: Value;
}

/** The union of what several paths wrote of one value, in declaration order. `maps` are the objects that are no rows. */
export function merge(all: readonly Part[], maps: ReadonlySet<object>): unknown {
  const objects = all.filter(
    (part): part is Part<Row> =>
      typeof part.value === 'object' && part.value !== null && !isCircular(part.value as Row),
  );
  if (!objects[0]?.place || objects.length === 1) return (objects[0] ?? all[0])?.value;
  const { place, value: first } = objects[0];
  const isList = Array.isArray(first);
  // Inline objects have no id to match by, so lists are merged only where they are as long as each other.
  const parts = objects.filter(({ value }) =>
    Array.isArray(value) ? isList && value.length === first.length : !isList,
  );
  const isRow = !isList && !maps.has(first);
  const names = new Set([
    ...(isRow ? (memberIn(place, first)?.layout.byName.keys() ?? []) : []),
    ...parts.flatMap(({ value }) => Object.keys(value)),
  ]);

  const entries = [...names].flatMap((name): [string, unknown][] => {
    const having = parts
      .filter(({ value }) => Object.hasOwn(value, name))
      .map((part) => (isRow ? fieldOf(part, name) : { place: part.place, value: part.value[name], followed: false }));
    if (!having[0]) return [];
    // A reference that was followed outranks one written from its key alone.
    if (isRow && having[0].place?.layout.identified) {
      return [[name, (having.find(({ followed }) => followed) ?? having[0]).value]];
    }
    return [[name, merge(having, maps)]];
  });
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** What one path wrote under one name of a row. */
function fieldOf(row: Part<Row>, name: string): Part & { followed: boolean } {
  const place = row.place && memberIn(row.place, row.value);
  const slot = place?.layout.byName.get(name);
  const choice = slot && place?.bySlot[slot.index];
  const below = slot ? choice?.place : place && restPlace(place, name);
  return { place: below, value: row.value[name], followed: choice?.expanded !== undefined };
}

/** A union's member, by what was written of the row. */
function memberIn(place: Place, written: Row): Place | undefined {
  return place.members ? place.members.get(String(written[place.layout.model?.by as string])) : place;
}

function isCircular(value: Row): boolean {
  return value.$ref === 'circular';
}
