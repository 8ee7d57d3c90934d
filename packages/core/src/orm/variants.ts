// A table whose rows are of several kinds. Once a kind is described too, the table's model is a union.
import type { Model } from '../model/types.js';
import { union } from '../model/union.js';
import type { Entry } from './entries.js';
import type { Table } from './table.js';

const isKindOf = (base: Entry, { table }: Entry) => [...(base.table.variants?.tables.values() ?? [])].includes(table);

/** A kind has the fields and the rules of its base, so that describing it shows nothing that the base keeps back. */
export function withBase(own: Entry, all: readonly Entry[]): Entry {
  const [base, second] = all.filter((each) => isKindOf(each, own));
  if (!base) return own;
  if (second)
    throw new TypeError(`${own.name} could be a kind of ${base.name} or of ${second.name}. Describe only one.`);
  if (own.where) {
    throw new TypeError(`${own.name}: reading ${base.name} would pass over this "where". Give it to ${base.name}.`);
  }
  const isShared = (name: string) => base.table.columns.has(name) || base.table.relations.has(name);
  const shared = Object.keys(own.fields).find(isShared);
  if (shared) throw new TypeError(`${own.name}.${shared} comes from ${base.name}. Give it its options there.`);
  const narrowed = [...base.nested].find(([name, inside]) => showsLess(own.nested.get(name), inside, new Set()));
  if (narrowed) throw new TypeError(`${own.name}.${narrowed[0]} comes from ${base.name}. Narrow it there.`);
  const kept = [...base.exposed].filter((name) => own.picked || own.exposed.has(name));
  return {
    ...own,
    exposed: new Set([...kept, ...[...own.exposed].filter((name) => !isShared(name))]),
    picked: false,
    fields: { ...base.fields, ...own.fields },
    add: { ...base.add, ...own.add },
    through: { ...base.through, ...own.through },
    views: new Map([...base.views, ...own.views]),
    nested: new Map([...[...own.nested].filter(([name]) => !isShared(name)), ...base.nested]),
    where: base.where,
    id: own.id ?? base.id,
  };
}

function showsLess(own: Entry | undefined, base: Entry, seen: Set<Entry>): boolean {
  if (!own || seen.size === seen.add(own).size) return false;
  if (Object.keys(own.fields).length > 0 || [...base.exposed].some((name) => !own.exposed.has(name))) return true;
  return [...base.nested].some(([name, inside]) => showsLess(own.nested.get(name), inside, seen));
}

export function hasDescribedKinds(base: Entry, all: readonly Entry[]): boolean {
  return all.some((each) => isKindOf(base, each));
}

/** Rows of a kind that is not described, or of no kind, show what the base has. */
export function unionOfKinds(
  { name, table, description }: Entry,
  base: Model,
  find: (kind: Table) => Model | undefined,
) {
  const { by, tables } = table.variants as NonNullable<Table['variants']>;
  const kinds = [...tables].map(([value, kind]) => [value, find(kind) ?? base] as const);
  const members = Object.fromEntries([[table.name, base], ...kinds]);
  return union(name, members, { by, ...(description && { description }) }) as Model;
}
