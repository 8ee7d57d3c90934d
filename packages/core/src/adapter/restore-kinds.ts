// JSON has no dates, bigints, bytes or decimals. Left as text, `row.closesAt > new Date()` is false for every row, and a rule
// would decide otherwise than it does on the rows that were serialised.
import { entry } from '../entry.js';
import type { Endpoint } from '../index.js';
import type { Row } from '../load/rows.js';
import { isRelation } from '../model/field.js';
import { originOf } from '../model/origin.js';
import type { Model, StringOptions } from '../model/types.js';
import type { Table } from '../orm/table.js';
import { targetOf } from '../select/slot.js';
import { restorerOf } from './restore-value.js';

type Restore = (value: unknown, levels: number) => unknown;

const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;
const known = new WeakMap<Model | Table, ReadonlyMap<string, Restore>>();

/** A parsed body whose rows hold each value as the kind that their model declares. What is given is not changed. */
export function restoreKinds({ model, options: { at, limits } }: Endpoint, body: unknown): unknown {
  if (!model) return body;
  const inside = (value: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return restoreRows(value, model, limits.nesting);
    return isObject(value) && Object.hasOwn(value, key) ? { ...value, [key]: inside(value[key], rest) } : value;
  };
  return inside(body, at?.split('.') ?? []);
}

/** What lies deeper than `levels` is left for the writer to refuse. */
function restoreRows(value: unknown, described: Model | Table, levels: number): unknown {
  if (!isObject(value) || levels === 0) return value;
  if (Array.isArray(value)) return value.map((row) => restoreRows(row, described, levels - 1));
  const own = 'tag' in described && described.members ? memberOf(described, value) : described;
  let row = value;
  for (const [property, restore] of own ? entry(known, own, () => restorersOf(own)) : []) {
    const held = Object.hasOwn(value, property) ? value[property] : undefined;
    const restored = held === undefined || held === null ? held : restore(held, levels - 1);
    if (restored === held) continue;
    if (row === value) row = { ...value };
    row[property] = restored;
  }
  return row;
}

function memberOf({ members = {}, by = '' }: Model, row: Row): Model | undefined {
  const name = isObject(row[by]) ? '' : String(row[by]);
  return Object.hasOwn(members, name) ? members[name] : undefined;
}

/** By property. A derived model has its whole table's, since a rule may need a column that no field exposes. */
function restorersOf(described: Model | Table): Map<string, Restore> {
  const model = 'tag' in described ? described : undefined;
  const table = model ? originOf(model)?.table : (described as Table);
  const restorers = new Map<string, Restore>();
  for (const [name, { kind, decimal }] of table?.columns ?? []) {
    // TypeORM, known by its metadata, holds a bigint as text in its own rows too.
    const restore = kind === 'bigint' && 'metadata' in (table as Table) ? undefined : restorerOf(kind, decimal);
    if (restore) restorers.set(name, restore);
  }
  for (const [name, { target }] of table?.relations ?? []) {
    restorers.set(name, (value, levels) => restoreRows(value, target(), levels));
  }
  for (const [name, field] of Object.entries(model?.fields ?? {})) {
    const { from = name, compute, decimal }: StringOptions = field.options;
    if (compute || (!isRelation(field) && table?.columns.has(from))) continue;
    const restore = isRelation(field)
      ? related(targetOf(name, field) as Model, field.kind === 'map')
      : restorerOf(field.kind, decimal);
    if (restore) restorers.set(from, restore);
  }
  return restorers;
}

function related(target: Model, isMap: boolean): Restore {
  return (value, levels) => {
    if (!isMap || !isObject(value) || Array.isArray(value)) return restoreRows(value, target, levels);
    return Object.fromEntries(Object.entries(value).map(([key, row]) => [key, restoreRows(row, target, levels - 1)]));
  };
}
