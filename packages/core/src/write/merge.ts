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
    ...(isRow ? place.layout.byName.keys() : []),
    ...parts.flatMap(({ value }) => Object.keys(value)),
  ]);

  const entries = [...names].flatMap((name): [string, unknown][] => {
    const having = parts.filter(({ value }) => Object.hasOwn(value, name));
    const slot = isRow ? place.layout.byName.get(name) : undefined;
    const choiceOf = (part: Part) => slot && part.place?.bySlot[slot.index];
    const below = (part: Part) =>
      slot ? choiceOf(part)?.place : isRow ? part.place && restPlace(part.place, name) : part.place;
    if (!having[0]) return [];
    // A reference that was followed outranks one written from its key alone.
    if (slot && below(having[0])?.layout.identified) {
      return [[name, (having.find((part) => choiceOf(part)?.expanded) ?? having[0]).value[name]]];
    }
    const held = having.map((part) => ({ place: below(part), value: part.value[name] }));
    return [[name, merge(held, maps)]];
  });
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

function isCircular(value: Row): boolean {
  return value.$ref === 'circular';
}
