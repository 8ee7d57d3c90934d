import type { Row } from '../load/rows.js';
import type { Place } from '../select/place.js';

interface Part<Value = unknown> {
  readonly place: Place;
  readonly value: Value;
}

/** The union of what several paths wrote of one object, in declaration order. */
export function mergeRows(all: readonly Part<Row>[]): Row {
  const whole = all.filter(({ value }) => value.$ref !== 'circular');
  const parts = whole.length > 0 ? whole : all;
  const { layout } = (parts[0] as Part).place;
  const names = new Set([...layout.byName.keys(), ...parts.flatMap(({ value }) => Object.keys(value))]);
  const entries: [string, unknown][] = [];

  for (const name of names) {
    const having = parts.filter(({ value }) => Object.hasOwn(value, name));
    if (!having[0]) continue;
    const slot = layout.byName.get(name);
    const pickOf = ({ place }: Part) => slot && place.bySlot[slot.index];
    const below = having.map((part) => ({
      place: pickOf(part)?.place ?? part.place.rest?.named.get(name) ?? part.place.rest?.others,
      value: part.value[name],
    }));
    const first = below[0]?.place;
    if (first && !first.layout.identified) entries.push([name, mergeInline(below as Part[], slot?.kind === 'map')]);
    // A reference that was followed outranks one written from its key alone.
    else entries.push([name, (having.find((part) => pickOf(part)?.expanded) ?? having[0]).value[name]]);
  }
  return Object.fromEntries(entries);
}

function mergeInline(all: readonly Part[], isMap: boolean): unknown {
  const parts = all.filter((part): part is Part<Row> => typeof part.value === 'object' && part.value !== null);
  const first = parts[0]?.value;
  if (!first) return all[0]?.value;
  if (!Array.isArray(first) && !isMap) return mergeRows(parts.filter(({ value }) => !Array.isArray(value)));

  // Inline objects have no id to match by, so lists are merged only where they are as long as each other.
  const alike = Array.isArray(first) ? parts.filter(({ value }) => value.length === first.length) : parts;
  const at = (key: string | number) =>
    mergeInline(
      alike.filter(({ value }) => Object.hasOwn(value, key)).map(({ place, value }) => ({ place, value: value[key] })),
      false,
    );
  if (Array.isArray(first)) return first.map((_, index) => at(index));
  return Object.fromEntries(
    [...new Set(alike.flatMap(({ value }) => Object.keys(value)))].map((key) => [key, at(key)]),
  );
}
