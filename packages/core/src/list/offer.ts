import { aggregateIn } from '../model/aggregate.js';
import { originOf, ownReader, wrappedReader } from '../model/origin.js';
import type { ListSettings, Model } from '../model/types.js';
import type { Slot } from '../select/slot.js';
import type { Term } from './arguments.js';
import { type Criterion, criterionAt, fieldOf, idCriterion } from './criterion.js';
import { isPlainText } from './operators.js';

/** What a list does by itself, and what a client may ask of it. A field or a route owns it. */
export interface Offer {
  /** `Post.comments`, for errors. */
  readonly label: string;
  readonly target: Model;
  /** What holds when the client says nothing. */
  readonly limit: number | undefined;
  readonly sort: readonly Term[];
  /** Present where a limit and an offset are on offer. */
  readonly maxLimit: number | undefined;
  readonly sortable: ReadonlyMap<string, Criterion>;
  readonly filterable: ReadonlyMap<string, Criterion>;
  readonly searchable: readonly Criterion[];
  /** What breaks ties: the id, or for cursors a primary key that is exposed. */
  readonly ties: readonly Criterion[];
  /** Its pages end with a cursor, and `after` is on offer. */
  readonly hasCursors: boolean;
}

/** In a list's settings: the model to look its names up in, where that is not the one of its rows. Only a mirror has it. */
export const NAMES_IN: unique symbol = Symbol.for('popcorn.namesIn');

const namesIn = (settings: ListSettings, target: Model) => (settings as { [NAMES_IN]?: Model })[NAMES_IN] ?? target;

/** The offer of a relation, if it has a limit, an order or arguments. */
export function offerOfField({ field, label, name, model, target, load }: Slot): Offer | undefined {
  const reader = ownReader(load);
  const settings: ListSettings = reader?.first ?? (field.options as ListSettings);
  const { limit, maxLimit, sort, sortable, filterable, searchable } = settings;
  const isCursorOfThis = (each: Model['fields'][string]) => {
    const declared = aggregateIn(each);
    return declared?.kind === 'cursor' && declared.relation === name;
  };
  const hasCursors = field.kind === 'many' && Object.values(model.fields).some(isCursorOfThis);
  const isOffered = limit || maxLimit || sort || sortable?.length || filterable?.length || searchable?.length;
  if (!target || !(isOffered || hasCursors)) return undefined;
  const find = (where: string, each: string) =>
    reader?.joinCriterion(where, each) ??
    criterionAt(where, namesIn(settings, target), each, wrappedReader(load)?.table);
  const offer = offerOf(label, target, settings, hasCursors, find);
  reader?.checkOffer(offer);
  return offer;
}

export function offerOf(
  label: string,
  target: Model,
  settings: ListSettings,
  hasCursors: boolean,
  find = (where: string, name: string) => criterionAt(where, namesIn(settings, target), name),
): Offer {
  const { limit, maxLimit = limit, sort = '', sortable = [], filterable = [], searchable = [] } = settings;
  const checked = (option: string, name: string) => {
    const where = `${label}: "${option}"`;
    const criterion = find(where, name);
    const fail = (problem: string) => {
      throw new TypeError(`${where} names "${name}", ${problem}`);
    };
    if (!option.startsWith('sort')) {
      if (criterion.onJoinRow) fail('which belongs to the join table. A list can only be sorted by that.');
    } else if (criterion.steps.some(({ kind }) => kind !== 'one')) {
      fail('which goes through a list, so a row has no one value. Sort by a field.min() or field.max() of it.');
    }
    if (option === 'searchable' && !isPlainText(criterion)) fail('which is not text.');
    return criterion;
  };
  const terms = (sort ? sort.split(',') : []).map((text): Term => {
    const term = text.trim();
    return { criterion: checked('sort', term.replace(/^-/, '')), descending: term[0] === '-' };
  });
  return {
    label,
    target,
    limit: limit ?? maxLimit,
    sort: terms,
    maxLimit,
    sortable: new Map(sortable.map((name) => [name, checked('sortable', name)])),
    filterable: new Map(filterable.map((name) => [name, checked('filterable', name)])),
    searchable: searchable.map((name) => checked('searchable', name)),
    ties: tiesOf(label, namesIn(settings, target), hasCursors),
    hasCursors,
  };
}

/** A cursor holds the values that break ties, so the caller must be able to select them. */
function tiesOf(label: string, target: Model, hasCursors: boolean): Criterion[] {
  const id = idCriterion(target);
  const primaryKey = originOf(target)?.table.primaryKey ?? [];
  // The database cannot sort by a computed id, and goes by the primary key.
  const usable = id && !(id.computed && primaryKey.length > 0) ? id : undefined;
  if (!hasCursors) return usable ? [usable] : [];

  const isVisible = (name: string) => {
    const { include, allow } = fieldOf(target, name)?.options ?? {};
    return include !== 'never' && !allow;
  };
  const holding = (property: string) =>
    Object.entries(target.fields).find(
      ([name, { options }]) => (options.from ?? name) === property && !options.compute && isVisible(name),
    )?.[0];
  const names = usable && isVisible(usable.name) ? [usable.name] : primaryKey.map(holding);
  if (names.length === 0 || names.includes(undefined)) {
    throw new TypeError(
      `${label}: a cursor needs a key that clients may see. Give ${target.name} an "id", or expose its primary key.`,
    );
  }
  // Two members of a union may share an id.
  const all = [...(names as string[]), ...(target.by ? [target.by] : [])];
  return all.map((name) => (name === id?.name && id.computed ? id : criterionAt(label, target, name)));
}

/** Whether a client may give the list any argument. */
export function takesArguments({ offer, kind }: Slot): boolean {
  if (!offer || kind !== 'many') return false;
  const { maxLimit, sortable, filterable, searchable, hasCursors } = offer;
  return maxLimit !== undefined || hasCursors || sortable.size + filterable.size + searchable.length > 0;
}
