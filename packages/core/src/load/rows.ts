import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import type { Model } from '../model/types.js';
import { PopcornError } from '../popcorn-error.js';
import { QUERY } from '../query/root-query.js';
import { type Place, withClassOf } from '../select/place.js';
import { idProperties, type Slot } from '../select/slot.js';
import { checkStub, propertyOf } from './entities.js';
import { abandon, isBytes, isDate, isMap, isPlain, isThenable, unbox } from './kinds.js';
import { helperOf, isRef, isStub, unwrap } from './mikro-orm.js';
import type { Run } from './run.js';

export type Row = Record<string | symbol, unknown>;

/** Whether a value can be read as one object of a model. A promise, a list or an id cannot, and `shapeOf` sees to the rest. */
export function isRow(value: unknown): value is Row {
  if (typeof value !== 'object' || value === null) return false;
  const row = value as Row;
  if (row[Symbol.iterator] !== undefined || typeof row.then === 'function') return false;
  if (row.constructor === Object) return true;
  if (isRef(value) || isStub(value) || QUERY in value) return false;
  return !(isDate(value) || row[Symbol.asyncIterator] !== undefined || typeof row._bsontype === 'string');
}

/** The elements of an array, a Set or any other iterable; `undefined` for what is not a list. */
export function listOf(value: unknown, run: Run): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  if (typeof value !== 'object' || value === null || !(Symbol.iterator in value)) return undefined;
  if (isMap(value) || isBytes(value) || unbox(value) !== value) return undefined;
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
  return Array.from(value, ([key, held]) => [
    typeof key === 'object' && key !== null && isDate(key) ? String(key.toJSON()) : String(key),
    held,
  ]);
}

/**
 * What a relation's value turns out to be: one row, a list, or the entries of a map.
 * `slot` decides what is acceptable at the top of the value; inside it, and at the root, any of the three is.
 */
export function shapeOf(
  value: unknown,
  place: Place | undefined,
  slot: Slot | undefined,
  top: boolean,
  run: Run,
): 'row' | readonly unknown[] | { readonly entries: [string, unknown][] } {
  if (slot?.kind === 'many' && Array.isArray(value)) return value;
  const kind = top && !slot?.field.options.loose ? slot?.kind : undefined;
  const model = place?.layout.model ?? slot?.target;
  if (isRow(value) || helperOf(value)) {
    if (kind === 'map' && isPlain(value as Row)) return { entries: Object.entries(value as Row) };
    if (kind === undefined || kind === 'one') return 'row';
  } else if (isIterableEntity(value, kind, model)) return 'row';
  else if (kind !== 'one') {
    const list = kind === 'map' ? undefined : listOf(value, run);
    if (list) return list;
    const entries = kind === 'many' ? undefined : entriesOf(value);
    if (entries) return { entries };
  }
  const expected = kind === 'many' ? 'a list of' : kind === 'map' ? 'a map of' : 'an object of';
  throw invalidData(slot?.label ?? 'The response', value, `${expected} ${model?.name}`);
}

/** An entity that can also be iterated, as a cart over its lines. Where a list could stand, its id tells them apart. */
export function isIterableEntity(value: unknown, kind: Slot['kind'] | undefined, model: Model | undefined): boolean {
  if (typeof value !== 'object' || value === null || Array.isArray(value) || !(Symbol.iterator in value)) return false;
  if (Symbol.toStringTag in value || isThenable(value) || unbox(value) !== value) return false;
  if (kind !== undefined || !model) return kind === 'one';
  const [id = 'id'] = idProperties(model);
  return (model.id !== undefined || model.by !== undefined || id in model.fields) && id in value;
}

/** The rows at the root as a list, or `undefined` if they are anything else. */
export function rootList(rows: unknown, root: Place, run: Run): readonly unknown[] | undefined {
  return isIterableEntity(rows, undefined, root.layout.model) ? undefined : listOf(rows, run);
}

/** Calls `visit` for each row in a relation's value, through lists and maps. */
export function eachRow(
  value: unknown,
  place: Place | undefined,
  slot: Slot | undefined,
  run: Run,
  visit: (row: Row) => void,
  depth = 0,
): void {
  if (value === null || value === undefined || typeof value === 'function') return;
  if (depth >= run.limits.nesting) throw limitExceeded(run.limits, 'nesting');
  const isPlainRow = (depth > 0 || slot?.kind === 'one') && isRow(value);
  const shape = isPlainRow ? 'row' : shapeOf(value, place, slot, depth === 0, run);
  if (shape === 'row') {
    visit((isPlainRow ? value : unwrap(value)) as Row);
    return;
  }
  const elements = 'length' in shape ? shape : shape.entries.map(([, held]) => held);
  // Nulls and lists count as no objects. Each takes three bytes or more, and is walked at most three times.
  run.walked += elements.length;
  if (run.walked > run.limits.bytes) throw limitExceeded(run.limits, 'bytes');
  const isDeep = depth + 1 >= run.limits.nesting;
  for (const held of elements) {
    if (!isDeep && isRow(held)) visit(held);
    else eachRow(held, place, slot, run, visit, depth + 1);
  }
}

/** A relation's value in the same shape, with each row replaced. */
export function mapRows(value: unknown, slot: Slot, run: Run, replace: (row: Row) => unknown, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth >= run.limits.nesting) throw limitExceeded(run.limits, 'nesting');
  const shape = shapeOf(value, undefined, slot, depth === 0, run);
  if (shape === 'row') return replace(unwrap(value) as Row);
  const inner = (held: unknown) => mapRows(held, slot, run, replace, depth + 1);
  if ('length' in shape) return value instanceof Set ? new Set(shape.map(inner)) : shape.map(inner);
  const entries = (isMap(value) ? [...value] : shape.entries).map(([key, held]) => [key, inner(held)] as const);
  return isMap(value) ? new Map(entries) : Object.fromEntries(entries);
}

/** The place as it applies to one row: its member of a union, with the marks of its class. */
export function placeOfRow(declared: Place, row: Row, { route }: Run): Place {
  const place = withClassOf(route, memberOfRow(declared, row), row);
  if (row.constructor !== Object) checkStub(row, place);
  return place;
}

export function memberOfRow(place: Place, row: Row): Place {
  const { members, layout } = place;
  return members ? memberFor(layout.model as Model, row, (value) => members.get(value)) : place;
}

/** The model of a related row: the relation's own, or the member of its union. */
export function modelOfRow({ target }: Slot, row: Row): Model {
  const { members } = target as Model;
  if (!members) return target as Model;
  return memberFor(target as Model, row, (value) => (Object.hasOwn(members, value) ? members[value] : undefined));
}

function memberFor<Member>(union: Model, row: Row, find: (value: string) => Member | undefined): Member {
  const value = propertyOf(row, union.by as string);
  const member = typeof value === 'object' || value === undefined ? undefined : find(String(value));
  if (member) return member;
  throw invalidData(`${union.name}.${union.by}`, value, `one of ${Object.keys(union.members as object).join(', ')}`);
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
  else if (isThenable(value)) found = 'a promise';
  else if (QUERY in Object(value)) found = 'a queryOne() or queryMany(), which runs only as the whole response';
  else if (typeof value === 'object' && !isPlain(value)) found = 'a class instance';
  abandon(value);
  return new PopcornError('invalid_data', `${where} holds ${found}, where ${expected} is expected.`);
}
