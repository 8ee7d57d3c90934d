// Sends one pipeline, for the root or for all parents at once.
import type { RunInfo } from '@popcorn/core/orm';
import { toStored, type Untyped } from '../schema/column.js';
import { columnAt } from '../schema/table.js';
import { allOf, type Connection, type Document, type Visible, visibleOf } from './hooks.js';
import { matching, OWN, referenceOf, Stages, type Step } from './stages.js';
import { lookupsOf, type MongooseQuery } from './supports.js';

export type Info = RunInfo<Connection>;

/** What is to be made of the documents that pass a query's filter. */
export interface Ending {
  /** It takes a part of each parent's documents, so it has to run once for each. */
  readonly isForEachParent?: boolean;
  /** `key` is an expression, if one run serves all parents. Each result then has to have it at `KEY`. */
  stages(stages: Stages, key: string | undefined): Document[];
  /** What to keep of each result, which is at `prefix`. Inside a `$lookup`, this would be planned again for each parent. */
  projection?(prefix: string): Document;
}

export const KEY = `${OWN}Key`;

/** Asks the hooks once. The function that it gives resolves to each parent's results, or to those of the root. */
export async function senderFor(query: MongooseQuery, info: Info): Promise<(ending: Ending) => Promise<Document[][]>> {
  const { parents, where, most } = query;
  const [first, second] = parents?.path ?? [];
  const start: Pick<Step, 'table' | 'scope'> & Partial<Step> = first ?? query;
  const { model } = start.table;
  const known = new Map<object, Visible>();
  for (const step of [start, ...lookupsOf(query)]) {
    const match = step.relation?.match;
    known.set(step, await visibleOf(step.table, match ? [...step.scope, match] : step.scope, info.connection));
  }
  const { filter, projection, options } = known.get(start) as Visible;
  const send = (pipeline: Document[]) =>
    info.send(async () => (await model.collection.aggregate(pipeline, options)).toArray());

  function pipelineFor(ending: Ending, own: Document, key?: string): Document[] {
    const stages = new Stages((step) => known.get(step) as Visible);
    return [
      ...matching(allOf([own, filter])),
      ...projection,
      ...(second ? stages.through(second) : []),
      ...stages.match(where),
      ...ending.stages(stages, key),
    ];
  }
  const sendOnce = (ending: Ending, own: Document, key?: string) =>
    send([
      ...pipelineFor(ending, own, key),
      ...(ending.projection ? [{ $project: { _id: 0, ...ending.projection(''), [KEY]: key ?? { $literal: 0 } } }] : []),
    ]);
  if (!parents || !first) return async (ending) => [await sendOnce(ending, {})];

  const reference = referenceOf(first);
  const column = columnAt(first.table, reference);
  // A ref that a handler has populated holds the document in place of its id.
  const keys = parents.keys.map((key: Untyped) => toStored(column, key._id ?? key, model.base));
  const held = keys.flatMap((key, at) => (key === undefined ? [] : { key, at }));
  // Otherwise a document may belong to several parents, or only the database can tell to which.
  const isKeyOnDocument =
    !second &&
    !column.list &&
    projection.length === 0 &&
    !options.collation &&
    /ObjectId|String|Number/.test(column.type);

  return async (ending) => {
    const lists = keys.map((): Document[] => []);
    if (held.length === 0) return lists;
    if (isKeyOnDocument && (!ending.isForEachParent || held.length === 1)) {
      const byKey = new Map<string, Document[]>();
      const own = { [reference]: { $in: held.map(({ key }) => key) } };
      for (const each of await sendOnce(ending, own, `$${reference}`)) {
        const key = String(each[KEY]);
        if (!byKey.get(key)?.push(each)) byKey.set(key, [each]);
      }
      return keys.map((key) => (key !== undefined && byKey.get(String(key))) || []);
    }
    const lookup = {
      from: model.collection.name,
      localField: 'parent.key',
      foreignField: reference,
      pipeline: pipelineFor(ending, {}),
      as: 'found',
    };
    // Any one document serves to start a list of the keys.
    const parentsStages = [{ $limit: 1 }, { $project: { _id: 0, parent: { $literal: held } } }, { $unwind: '$parent' }];
    const limit = Number.isFinite(most) ? [{ $limit: most }] : [];
    const results = await send([
      ...parentsStages,
      { $lookup: lookup },
      { $unwind: '$found' },
      ...limit,
      { $project: { at: '$parent.at', ...(ending.projection?.('found.') ?? { found: 1 }) } },
    ]);
    for (const { at, found = {} } of results) lists[at]?.push(found);
    return lists;
  };
}
