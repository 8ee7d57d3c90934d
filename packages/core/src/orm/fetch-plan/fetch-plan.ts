// Which columns and relations of a table a selection reads. Every query is built from this: a loader's and a handler's.
import { entry } from '../../entry.js';
import { aggregateIn } from '../../model/aggregate.js';
import { originOf, wrappedReader } from '../../model/origin.js';
import type { Model, SelectionView } from '../../model/types.js';
import type { View } from '../../select/view.js';
import type { RelationshipReader } from '../read/relationship.js';
import type { Relation, RelationOf, Table } from '../table.js';
import { checkHiddenColumns } from './hidden-columns.js';
import {
  EVERY_COLUMN,
  fieldsOf,
  firstStep,
  isOpen,
  needsOf,
  type PlannedField,
  viewOf,
  type Wanted,
  wantedBelow,
  wantedBy,
  wantedByLoader,
} from './wanted.js';

/** What to read of one table. */
export interface FetchPlan<T extends Table = Table> {
  readonly table: T;
  /** In the table's order. */
  readonly columns: readonly string[];
  /** The same with the keys of `relations`, for a query that matches related rows to their parents itself. */
  readonly columnsWithKeys: readonly string[];
  /** The properties that the application's own code is given: needs, and the keys of its loaders. */
  readonly handedOver: readonly string[];
  readonly relations: readonly RelatedPlan<T>[];
  /** The fields in use that have a loader. */
  readonly loaded: readonly PlannedField[];
  /** Whether undeclared properties are written. */
  readonly isOpen: boolean;
  /** What puts the rows in a stable order: the primary key, or else the model's id. */
  readonly stableKey: readonly string[];
}

/** A relation of the table that may be put on the row. */
export interface RelatedPlan<T extends Table = Table> {
  readonly name: string;
  readonly relation: RelationOf<T>;
  /** The fields that would take it from the row. */
  readonly fields: readonly PlannedField[];
  /** Each of them has a loader to fall back on. */
  readonly isLoaded: boolean;
  /** A `needs` names it. */
  readonly isNeeded: boolean;
  /** Its part of the selection, and the plan for that. */
  readonly selection: SelectionView;
  readonly plan: FetchPlan<T>;
}

// A route keeps its selections, so most requests find theirs here.
const plans = new WeakMap<Wanted, WeakMap<Table, FetchPlan>>();

/**
 * What a query has to fetch of a table for a selection, and which relations it could fetch along with the rows.
 *
 * @example
 * const select = Object.fromEntries(planFetch(table, selection).columns.map((name) => [name, true]));
 */
export function planFetch<T extends Table>(table: T, selection: SelectionView): FetchPlan<T> {
  return planOf(table, wantedBy(selection)) as unknown as FetchPlan<T>;
}

export function planLoaderFetch(table: Table, selection: SelectionView): FetchPlan {
  return planOf(table, wantedByLoader(selection));
}

function planOf(table: Table, wanted: Wanted): FetchPlan {
  return (
    plans.get(wanted)?.get(table) ??
    entry(
      entry(plans, wanted, () => new WeakMap()),
      table,
      () => newPlan(table, wanted),
    )
  );
}

function newPlan(table: Table, wanted: Wanted): FetchPlan {
  const fields = fieldsOf(wanted);
  const needs = needsOf(wanted, fields);
  const heads = needs.map(firstStep);
  const inUse = fields.filter(({ selected, summed, source }) => selected || summed || heads.includes(source));
  const loaded = inUse.filter(({ options }) => options.load);
  for (const field of loaded) relationshipBehind(field)?.checkUse?.(table, field);
  for (const [model] of wanted.readers) {
    checkHiddenColumns(model, table);
    (wanted.selection as View).narrowed?.set(model, table);
  }
  const relations = [...table.relations].flatMap(
    ([name, relation]) => planRelated(table, name, relation, wanted, inUse, needs) ?? [],
  );

  const { properties } = wanted.reads;
  const declared = new Set([
    ...heads,
    ...loaded.flatMap(({ key }) => key),
    // A JSON column can hold a related object.
    ...Object.keys(wanted.reads.relations),
    ...(isOpen(wanted) ? fields.filter(({ selected, isId }) => selected || isId).flatMap(propertiesOf) : []),
    ...(properties === 'all' || isOpen(wanted) ? [] : properties.map(firstStep)),
  ]);
  const sources = new Set(fields.map(({ source }) => source));
  const readsAll = table.isReadWhole || heads.includes(EVERY_COLUMN) || inUse.some((field) => mayReadAny(field, table));
  // A rule could not tell a first value from one that was fetched.
  const mayMislead = wanted.needs.length > 0 || inUse.some(({ options }) => options.allow);
  // On an open model the properties hold the client's own names too, so they never bring what the ORM hides.
  const isRead = (name: string) =>
    readsAll ||
    (properties === 'all' ? !sources.has(name) : properties.some((each) => firstStep(each) === name)) ||
    (mayMislead && table.initialised?.includes(name));
  const columns = [...table.columns].flatMap(([name, { hiddenBy }]) =>
    declared.has(name) || (!hiddenBy && isRead(name)) ? name : [],
  );

  const ids = wanted.readers.flatMap(([{ id, fields: own }]) =>
    id === undefined ? [] : (own[id]?.options.from ?? id),
  );
  const ownKeys = loaded.flatMap((field) => (relationshipBehind(field) ? [] : field.key));
  let withKeys: string[] | undefined;
  return {
    table,
    columns,
    get columnsWithKeys() {
      const keys = withKeys ? [] : relations.flatMap(({ relation }) => relation.key);
      withKeys ??= [...table.columns.keys()].filter((name) => columns.includes(name) || keys.includes(name));
      return withKeys;
    },
    handedOver: readsAll ? columns : [...heads, ...ownKeys],
    relations,
    loaded,
    isOpen: isOpen(wanted),
    stableKey: table.primaryKey.length > 0 ? table.primaryKey : [...new Set(ids)].filter((id) => table.columns.has(id)),
  };
}

function planRelated(
  table: Table,
  name: string,
  relation: Relation,
  wanted: Wanted,
  inUse: readonly PlannedField[],
  needs: readonly string[],
): RelatedPlan | undefined {
  const named = needs.filter((need) => firstStep(need) === name);
  const isRead = Object.hasOwn(wanted.reads.relations, name);
  if (named.length === 0 && !isRead) return undefined;
  const fields = inUse.filter(
    ({ source, field, options }) => source === name && !options.compute && ('target' in field || options.load),
  );
  // No field declares this relation, so a join could bypass a filter that is meant for it.
  if (fields.length === 0 && (named.length === 0 || table.columns.has(name))) return undefined;
  const isLoaded = fields.length > 0 && fields.every(({ options }) => options.load);
  // What is on the row would serve the field too, and `reads` does not say what that takes.
  if (isLoaded && !isRead && fields.some(({ selected, summed }) => selected || summed)) return undefined;

  const below = wantedBelow(wanted, name, fields, named);
  const [guarded] = below.readers.find(([model]) => originOf(model)?.where) ?? [];
  if (guarded && isLoaded) return undefined;
  if (guarded) {
    const { label, model } = fields.find(({ options }) => !options.load) as PlannedField;
    const cure = table.loadersFrom ? `, from ${table.loadersFrom}` : ` that applies it, or derive ${model.name} too`;
    throw new TypeError(
      `${label}: a join would bypass the "where" of ${guarded.name}. Give the field a loader${cure}.`,
    );
  }
  const isOverTarget = (field: PlannedField) =>
    wrappedReader(field.options.load)?.table.name === relation.target().name;
  if (table.hasPlainRows && named.length > 0 && fields.every((field) => !field.options.load || isOverTarget(field))) {
    checkNeeds(relation.target(), below);
  }
  return {
    name,
    relation,
    fields,
    isLoaded,
    isNeeded: named.length > 0,
    selection: viewOf(below),
    get plan() {
      return planOf(relation.target(), below);
    },
  };
}

function relationshipBehind({ options }: PlannedField) {
  return (wrappedReader(options.load) as RelationshipReader | undefined)?.relationship;
}

function propertiesOf({ source, options }: PlannedField): string[] {
  return [source, ...[options.key ?? []].flat()];
}

/** A `compute` or an entity's getter that declares no `needs` may read any column. */
function mayReadAny({ model, field, source, options }: PlannedField, table: Table): boolean {
  if (options.needs || options.load || aggregateIn(field)) return false;
  if (table.hasPlainRows) return options.compute !== undefined && originOf(model as Model) !== undefined;
  return options.compute !== undefined || !(table.columns.has(source) || table.relations.has(source));
}

/** Only a query or a loader can put a property on plain rows, so a need that neither meets is a mistake. */
function checkNeeds({ name, columns, relations }: Table, wanted: Wanted): void {
  const loaded = fieldsOf(wanted).flatMap(({ options, field, source }) =>
    options.load || aggregateIn(field) ? source : [],
  );
  const isKnown = (head: string) =>
    head === EVERY_COLUMN || columns.has(head) || relations.has(head) || loaded.includes(head);
  const unknown = wanted.needs.map(firstStep).find((head) => !isKnown(head));
  if (unknown === undefined) return;
  throw new TypeError(`"needs" asks the table "${name}" for "${unknown}", which is neither a column nor a relation.`);
}
