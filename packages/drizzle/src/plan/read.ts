import { originOf } from '@popcorn/core/orm';
import type { Relation } from 'drizzle-orm';
import { lookupOf, targetColumn } from '../load/lookup.js';
import { remember } from '../remember.js';
import { type Database, isOfView, type Source, sourceOf } from '../schema/source.js';
import { checkWholeKey } from './joinable.js';
import { EVERY_COLUMN, fieldsOf, headOf, needsOf, type PlacedField, type Wanted, wantedBelow } from './wanted.js';

/** What to read of one table. */
export interface Read {
  /** The columns, in the table's order. */
  readonly properties: string[];
  /** The properties that the application's own code is given: needs, and the keys of its loaders. */
  readonly handedOver: readonly string[];
  readonly relations: readonly Related[];
}

/** A relation that `relations()` declares, and that may be put on the row. */
export interface Related {
  readonly name: string;
  readonly relation: Relation;
  /** The fields that would take it from the row. */
  readonly fields: readonly PlacedField[];
  /** Each of them has a loader to fall back on. */
  readonly isLoaded: boolean;
  readonly wanted: Wanted;
}

// Core keeps a route's selections, so most requests find theirs here.
const reads = new WeakMap<Wanted, WeakMap<Source, Read>>();

export function planRead(db: Database, source: Source, wanted: Wanted): Read {
  const bySource = remember(reads, wanted, () => new WeakMap());
  return remember(bySource, source, () => readOf(db, source, wanted));
}

function readOf(db: Database, source: Source, wanted: Wanted): Read {
  const fields = fieldsOf(wanted);
  const needs = needsOf(wanted, fields);
  const heads = needs.map(headOf);
  const inUse = fields.filter(({ selected, counted, source }) => selected || counted || heads.includes(source));
  const loaded = inUse.filter(({ options }) => options.load);
  for (const field of loaded) checkWholeKey(db, source, field);

  const relations = Object.entries(source.relations).flatMap(([name, relation]): Related[] => {
    const named = needs.filter((need) => headOf(need) === name);
    const isRead = Object.hasOwn(wanted.reads.relations, name);
    if (named.length === 0 && !isRead) return [];
    const own = inUse.filter(({ source, field, options }) => source === name && ('target' in field || options.load));
    const isLoaded = own.length > 0 && own.every(({ options }) => options.load);
    // With no field in sight, there is no telling what its loader would keep back.
    if (own.length === 0 && named.length === 0) return [];
    // What is on the row would serve the field too, and `reads` does not say what that takes.
    if (isLoaded && !isRead && own.some(({ selected, counted }) => selected || counted)) return [];
    const below = wantedBelow(wanted, name, own, named);
    const [guarded] = below.readers.find(([model]) => originOf(model)?.where) ?? [];
    if (guarded && isLoaded) return [];
    if (guarded) {
      throw new TypeError(
        `${own.find(({ options }) => !options.load)?.label}: a join would bypass the "where" of ${guarded.name}. Give the field a loader, from loadOne() or loadMany().`,
      );
    }
    if (own.every(({ options }) => !options.load || isOver(relation, options.load))) {
      checkNeeds(db, relation, below, named);
    }
    return [{ name, relation, fields: own, isLoaded, wanted: below }];
  });

  const all = [...Object.keys(source.columns), ...Object.keys(source.expressions)];
  const { properties } = wanted.reads;
  const read = new Set([
    ...(properties === 'all' ? openProperties(all, fields) : properties),
    // A JSON column can hold a related object, or be the start of a dotted need.
    ...Object.keys(wanted.reads.relations),
    ...heads,
    ...loaded.flatMap(({ key }) => key),
  ]);
  // As with the other ORMs, a derived model's `compute` that has no `needs` gets every column.
  const readsAll = read.has(EVERY_COLUMN) || (wanted.readers.some(([model]) => originOf(model)) && inUse.some(isBlind));
  const ownKeys = loaded.flatMap(({ key, options }) => (lookupOf(options.load) ? [] : key));
  return {
    properties: readsAll ? all : all.filter((property) => read.has(property)),
    handedOver: readsAll ? all : [...heads, ...ownKeys],
    relations,
  };
}

function isBlind({ options: { compute, needs } }: PlacedField): boolean {
  return compute !== undefined && needs === undefined;
}

/** What an open model reads: its undeclared columns, and of the declared ones only those in use. */
function openProperties(all: readonly string[], fields: readonly PlacedField[]): string[] {
  const declared = new Set(fields.map(({ source }) => source));
  const used = fields.filter(({ selected, isId }) => selected || isId);
  return [
    ...all.filter((property) => !declared.has(property)),
    ...used.flatMap(({ source, options }) => [source, ...[options.key ?? []].flat()]),
  ];
}

/** Whether a loader is one of this package's, and gives rows of the relation's table. */
function isOver({ referencedTable }: Relation, loader: unknown): boolean {
  const lookup = lookupOf(loader);
  return lookup !== undefined && !isOfView(targetColumn(lookup)) && targetColumn(lookup).table === referencedTable;
}

/** Only a query or a loader can put a property on related rows, so a need that neither meets is a mistake. */
function checkNeeds(db: Database, relation: Relation, wanted: Wanted, named: readonly string[]): void {
  if (named.length === 0) return;
  const { name, columns, relations } = sourceOf(db, relation.referencedTable);
  const loaded = fieldsOf(wanted).flatMap(({ options, source }) => (options.load ? source : []));
  const known = [EVERY_COLUMN, ...Object.keys(columns), ...Object.keys(relations), ...loaded];
  const unknown = wanted.needs.map(headOf).find((head) => !known.includes(head));
  if (unknown === undefined) return;
  throw new TypeError(`"needs" asks the table "${name}" for "${unknown}", which is neither a column nor a relation.`);
}
