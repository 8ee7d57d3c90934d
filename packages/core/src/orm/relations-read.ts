import type { Field, Loader, Model, Reads, SelectionView } from '../model/types.js';
import { firstStep } from './columns-read.js';
import { originOf } from './origin.js';
import { planned } from './planned.js';
import type { RelationOf, Table } from './table.js';

/** A part of a selection, with what the `needs` of the rows above ask of it. */
interface Part extends SelectionView {
  readonly needs?: readonly string[];
}

interface RelationRead<T extends Table> {
  readonly name: string;
  readonly relation: RelationOf<T>;
  readonly selection: SelectionView;
  readonly loaders: readonly (Loader | undefined)[];
}

type Reader = readonly [name: string, field: Field];

const NOTHING: Reads = { properties: [], relations: {} };

/**
 * The relations that a handler's query may fetch along with its rows, each with its part of the selection and the loader
 * of each field that reads it. Where one of those has none, the query has to.
 *
 * @example
 * const required = relationsRead(table, selection).filter(({ loaders }) => loaders.includes(undefined));
 */
export function relationsRead<T extends Table>(table: T, selection: SelectionView): readonly RelationRead<T>[] {
  return readBy(table, selection) as readonly RelationRead<T>[];
}

const readBy = planned((table, selection): RelationRead<Table>[] => {
  const { model, reads } = selection;
  const fields = Object.entries(model?.fields ?? {});
  const needs = needsOf(selection, fields);
  return [...new Set([...Object.keys(reads.relations), ...needs.map(firstStep)])].flatMap((name) => {
    const relation = table.relations.get(name);
    if (!relation) return [];
    const named = needs.filter((need) => firstStep(need) === name);
    const isNeeded = named.length > 0;
    const readers = fields.filter((each) => isReader(each, name) && (isNeeded || isAsked(selection, each[0], fields)));
    const loaders = readers.map(([, { options }]) => options.load);
    // A loader fetches what a need asks. What is on the row would take its place, and an open model would write it.
    const isJoined = readers.length > 0 ? !isNeeded || loaders.includes(undefined) : isNeeded && !model?.open;
    if (!isJoined) return [];
    const guarded = readers.flatMap(targetsOf).find((each) => originOf(each)?.where);
    if (guarded && !loaders.includes(undefined)) return [];
    if (guarded) {
      throw new TypeError(
        `${model?.name}.${readers[loaders.indexOf(undefined)]?.[0]}: a join would bypass the "where" of ${guarded.name}. Give the field a loader that applies it, or derive ${model?.name} too.`,
      );
    }
    const part = partOf(selection, name, readers, named);
    return [{ name, relation, selection: part, loaders: readers.length > 0 ? loaders : [undefined] }];
  });
});

/**
 * For a loader that joins nothing: refuses a selection whose relation would then be missing from the response.
 *
 * @example
 * requireLoaders(link.table, info.selection, link.label);
 */
export function requireLoaders(table: Table, selection: SelectionView, label: string): void {
  const joined = relationsRead(table, selection).find(({ loaders }) => loaders.includes(undefined));
  if (!joined) return;
  throw new TypeError(
    `${label} is loaded, so "${joined.name}" cannot be joined to its rows. Give the field that reads it a loader.`,
  );
}

function needsOf(selection: Part, fields: readonly Reader[]): string[] {
  const { properties } = selection.reads;
  // A field that a list is sorted or filtered by shows only in the properties. On an open model, so do a client's names.
  const listed = properties === 'all' || selection.model?.open ? [] : properties;
  const own = fields.flatMap(([name, { options }]) => {
    if (!options.needs) return [];
    return isAsked(selection, name, fields) ? options.needs : options.needs.filter((need) => listed.includes(need));
  });
  return [...(selection.needs ?? []), ...own];
}

function isReader([name, described]: Reader, source: string): boolean {
  const { from = name, compute, load } = described.options;
  return from === source && !compute && ('target' in described || load !== undefined);
}

/** Selected, or counted. */
function isAsked(selection: SelectionView, name: string, fields: readonly Reader[]): boolean {
  const isSelected = ([each, { options }]: Reader) => options.include !== 'never' && selection.has(each);
  return fields.some((each) => (each[0] === name || Reflect.get(each[1], 'counts') === name) && isSelected(each));
}

function targetsOf([, described]: Reader): Model[] {
  const target: Model | undefined = 'target' in described ? described.target() : undefined;
  return target ? [target, ...Object.values(target.members ?? {})] : [];
}

function partOf(selection: SelectionView, name: string, readers: readonly Reader[], named: readonly string[]): Part {
  const { properties, relations } = selection.reads.relations[name] ?? NOTHING;
  const needs = named.filter((need) => need !== name).map((need) => need.slice(name.length + 1));
  const isWhole = properties === 'all' || named.includes(name);
  const shown = readers.filter(([, { options }]) => options.include !== 'never');
  return {
    model: readers.flatMap(targetsOf)[0],
    reads: { properties: isWhole ? 'all' : [...properties, ...needs], relations },
    has: (path) => shown.some(([each]) => selection.has(`${each}.${path}`)),
    needs,
  };
}
