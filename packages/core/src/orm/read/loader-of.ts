import { SERVER_LIMITS } from '../../limits.js';
import { Arguments, isOwnProperty, NO_VALUES, type Test } from '../../list/arguments.js';
import { type Aggregate, type Criterion, criterionAt, fieldOf, idCriterion } from '../../list/criterion.js';
import { offerOf } from '../../list/offer.js';
import { RUN } from '../../load/reader.js';
import type { Row } from '../../load/rows.js';
import type { Run } from '../../load/run.js';
import type { RelationArguments } from '../../model/arguments.js';
import { READER } from '../../model/origin.js';
import type { Loader, LoadInfo, Model, ScalarField } from '../../model/types.js';
import type { Table } from '../table.js';
import { checkOffer } from './check-offer.js';
import { complete, isPartial } from './partial.js';
import { COUNT, relatedRows, supported, withFilter, withPage } from './plan-query.js';
import { Planner } from './planner.js';
import { readRelation } from './read-relation.js';
import { type Relationship, type RelationshipReader, targetOf } from './relationship.js';
import { openSession, statementsOf } from './session.js';

/**
 * The loader of a relation, which counts, filters, sorts and limits in the database. `deriveModels` makes its own, so this
 * is for a package's loaders for hand-written models.
 *
 * @example
 * export const loadMany = (db, column) => loaderOf({ label, driver: driverFor(db), many: true, path: [stepTo(column)] });
 */
export function loaderOf<T extends Table>(given: Relationship<T>): Loader {
  const relationship = given as unknown as Relationship;
  const { label, driver, many, first, isDerived, usesCollation } = relationship;
  const table = targetOf(relationship);
  // The first row of a list is read as that list.
  const asList = first ? { ...relationship, many: true } : relationship;

  const loader = publicLoader(relationship);
  const reader: RelationshipReader = {
    loader,
    relationship,
    table,
    first,
    joinCriterion: (where, name) => joinCriterion(relationship, where, name),
    checkOffer(offer) {
      const sorted = [...offer.sort.map(({ criterion }) => criterion), ...offer.sortable.values()];
      if (!sorted.some(({ onJoinRow }) => onJoinRow)) return;
      const hidden = offer.hasCursors && sorted.find(({ onJoinRow, readers }) => onJoinRow && readers.size === 0);
      if (hidden)
        throw new TypeError(
          `${offer.label}: a cursor would show "${hidden.name}". Describe the join table, and expose it.`,
        );
      checkOffer(offer, driver, usesCollation, (planner) => relatedRows(planner, relationship, offer.target, []));
    },
    mustArrange: ({ offer, criteria }) =>
      offer.hasCursors ||
      criteria.some(
        (each) => !(isOwnProperty(each) || each.computed) || (usesCollation && each.field.kind === 'string'),
      ),
    // A parent's hook may have taken a column off its related objects on purpose.
    isPartial: isDerived
      ? (value, demand) => !relationship.path[0]?.from?.isReadWhole && isPartial(value, demand, table)
      : undefined,
    async read(keys, call) {
      const session = await openSession(driver, label, call.run, call.signal);
      if (!call.completes) return readRelation(asList, keys, call, session);
      return { values: await complete(relationship, keys as [Row, Row][], call.selection, session), isApplied: false };
    },
  };
  const appliesArguments = (asked: RelationArguments, model: Model | undefined) => {
    const planner = new Planner(driver, undefined, usesCollation);
    const plan = () => {
      const own = argumentsFrom(relationship, asked, model as Model);
      const rows = relatedRows(planner, relationship, model, []);
      return { query: withPage(planner, withFilter(planner, rows, model, own), model, own) };
    };
    return model !== undefined && typeof supported(driver, undefined, plan) !== 'string';
  };
  return Object.assign(loader, { [READER]: reader }, many && { appliesArguments });
}

/** What an application calls, when it wraps the loader in one of its own. Core itself calls the reader. */
function publicLoader(relationship: Relationship): Loader {
  const { label, driver, many, first } = relationship;
  async function call(keys: unknown[], info: LoadInfo & { [RUN]?: Run }, aggregates: readonly Aggregate[]) {
    const { selection, signal, context } = info;
    const outer = info[RUN];
    // Core counts the rows that the wrapper gives, so they are counted on a copy here.
    const run = outer
      ? { ...outer, context, statements: statementsOf(outer) }
      : ({
          context,
          limits: { ...SERVER_LIMITS, objects: Infinity, bytes: Infinity },
          loadedObjects: 0,
          loadedBytes: 0,
          isInsideAround: true,
        } as Run);
    const model = selection.model as Model;
    const firstRow = first && offerOf(label, model, first, false);
    const given = firstRow
      ? new Arguments(firstRow, { ...NO_VALUES, terms: firstRow.sort, limit: 1 })
      : info.arguments && argumentsFrom(relationship, info.arguments, model);
    const session = await openSession(driver, label, run, signal);
    const { values, isApplied } = await readRelation(
      relationship,
      keys,
      { selection, arguments: given, aggregates },
      session,
    );
    if (given && !isApplied)
      throw new TypeError(`${label}: the database cannot apply these arguments on this connection.`);
    return { values, isApplied };
  }
  const byKey = <Value>(keys: unknown[], values: readonly Value[]) =>
    new Map(keys.map((key, at) => [key, values[at] as Value]));
  const load = async (keys: unknown[], info: LoadInfo) => byKey(keys, (await call(keys, info, [])).values);
  const count = async (keys: unknown[], info: LoadInfo) => {
    const { values, isApplied } = await call(keys, info, [COUNT]);
    const counts = values.map((value) => (isApplied ? Number(value) : [value ?? []].flat().length));
    return byKey(keys, many ? counts : counts.map((each) => Math.min(each, 1)));
  };
  return Object.assign(load, { count });
}

function argumentsFrom(
  relationship: Relationship,
  { filter, sort, offset, limit }: RelationArguments,
  model: Model,
): Arguments {
  const { label } = relationship;
  const table = targetOf(relationship);
  const id = idCriterion(model, table);
  const find = (name: string) => (name === id?.name ? id : criterionAt(label, model, name, table));
  const tests = filter.map(
    ({ field, operator, value }): Test => ({ kind: 'test', criterion: find(field), operator, value }),
  );
  const all = sort.map(({ field, descending }) => ({ criterion: find(field), descending }));
  // The id at the end only breaks ties, and is put back as that.
  const terms = all.filter(
    ({ criterion, descending }, at) => at === 0 || at < all.length - 1 || descending || criterion !== id,
  );
  return new Arguments(offerOf(label, model, {}, false), {
    ...NO_VALUES,
    group: { tests, groups: [] },
    terms,
    offset,
    limit,
  });
}

/** `entries.position`, where `entries` is the first step of a many-to-many relation. */
function joinCriterion({ path, joinModel }: Relationship, where: string, name: string): Criterion | undefined {
  const [toLinks, toTarget] = path;
  if (!toTarget || !toLinks?.from || !name.startsWith(`${toLinks.name}.`)) return undefined;
  const property = name.slice(toLinks.name.length + 1);
  const described = joinModel?.();
  const onJoinRow = { name, properties: [], onJoinRow: true };
  if (described && fieldOf(described, property)) return { ...criterionAt(where, described, property), ...onJoinRow };
  const column = toLinks.table.columns.get(property);
  if (!column?.kind) return undefined;
  // The order is the relation's own, and the join table need not be exposed for it. A client's sort may name no such column.
  if (column.hiddenBy || !where.endsWith('"sort"')) {
    throw new TypeError(`${where} names "${name}", which is hidden. Describe the join table, and expose it.`);
  }
  const { kind, values, decimal, format } = column;
  const field = { tag: 'popcorn.field', kind, values, options: { decimal } } as ScalarField;
  return { ...onJoinRow, steps: [], field, format, property, computed: false, readers: new Map(), by: undefined };
}
