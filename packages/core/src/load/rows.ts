import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import { PopcornError } from '../popcorn-error.js';
import type { Slot } from '../select/layout.js';
import type { Place } from '../select/place.js';
import type { Run } from './run.js';

export type Row = Record<string | symbol, unknown>;

/** Whether a value can be read as one object of a model. A promise, a list or an id cannot. */
export function isRow(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false;
  const row = value as Row;
  if (row[Symbol.iterator] !== undefined || typeof row.then === 'function') return false;
  if (row.constructor === Object) return true;
  return !(value instanceof Date || row[Symbol.asyncIterator] !== undefined || typeof row._bsontype === 'string');
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || (value as Row | undefined)?.[Symbol.toStringTag] === 'Map';
}

/** The elements of an array, a Set or any other iterable; `undefined` for what is not a list. */
export function listOf(value: unknown, run: Run): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) return undefined;
  if (isMap(value) || value instanceof Uint8Array || value instanceof String) return undefined;
  run.lists ??= new Map();
  return entry(run.lists, value, () => {
    const elements = [];
    for (const element of value as Iterable<unknown>) {
      if (elements.push(element) > run.limits.objects) throw limitExceeded(run.limits, 'objects');
    }
    return elements;
  });
}

/** The entries of a Map, with keys as text; `undefined` for what is not a Map. */
export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (!isMap(value)) return undefined;
  return Array.from(value, ([key, held]) => [key instanceof Date ? String(key.toJSON()) : String(key), held]);
}

/**
 * What a relation's value turns out to be: one row, a list, or the entries of a map.
 * `slot` decides what is acceptable at the top of the value; inside it, and at the root, any of the three is.
 */
export function shapeOf(
  value: unknown,
  place: Place,
  slot: Slot | undefined,
  top: boolean,
  run: Run,
): 'row' | readonly unknown[] | { readonly entries: [string, unknown][] } {
  if (slot?.kind === 'many' && Array.isArray(value)) return value;
  const kind = top && !slot?.field.options.loose ? slot?.kind : undefined;
  if (isRow(value)) {
    if (kind === 'map' && isPlain(value)) return { entries: Object.entries(value) };
    if (kind === undefined || kind === 'one') return 'row';
  } else if (kind !== 'one') {
    const list = kind === 'map' ? undefined : listOf(value, run);
    if (list) return list;
    const entries = kind === 'many' ? undefined : entriesOf(value);
    if (entries) return { entries };
  }
  const expected = kind === 'many' ? 'a list of' : kind === 'map' ? 'a map of' : 'an object of';
  throw invalidData(slot?.label ?? 'The response', value, `${expected} ${place.layout.model?.name}`);
}

/** Calls `visit` for each row in a relation's value, through lists and maps. */
export function eachRow(
  value: unknown,
  place: Place,
  slot: Slot | undefined,
  run: Run,
  visit: (row: Row) => void,
  depth = 0,
): void {
  if (value === null || value === undefined || typeof value === 'function') return;
  if (depth >= run.limits.nesting) throw limitExceeded(run.limits, 'nesting');
  const shape = shapeOf(value, place, slot, depth === 0, run);
  if (shape === 'row') {
    visit(value as Row);
    return;
  }
  const elements = 'length' in shape ? shape : shape.entries.map(([, held]) => held);
  // Nulls and lists count as no objects. Each takes three bytes or more, and is walked at most three times.
  run.walked += elements.length;
  if (run.walked > run.limits.bytes) throw limitExceeded(run.limits, 'bytes');
  for (const held of elements) eachRow(held, place, slot, run, visit, depth + 1);
}

export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What an open model reads: the result of `toJSON` where the row has one. A closed model reads the row itself. */
export function shownOf(row: Row, { layout }: Place): Row {
  if (!layout.open || typeof row.toJSON !== 'function') return row;
  const shown: unknown = row.toJSON('');
  if (!isRow(shown)) throw invalidData(`${layout.model?.name}.toJSON()`, shown, 'an object');
  return shown;
}

/** Names the field and the kind of value, never the value. */
export function invalidData(where: string, value: unknown, expected: string): PopcornError {
  let found = `${typeof value === 'object' ? 'an' : 'a'} ${typeof value}`;
  if (value === null || value === undefined) found = 'nothing';
  else if (Array.isArray(value)) found = 'a list';
  else if (typeof (value as Row).then === 'function') found = 'a promise';
  else if (typeof value === 'object' && !isPlain(value)) found = 'a class instance';
  // Nobody else will ever await it.
  if (value instanceof Promise) value.catch(() => {});
  return new PopcornError('invalid_data', `${where} holds ${found}, where ${expected} is expected.`);
}
