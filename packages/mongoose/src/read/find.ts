// Reads a query's rows in Popcorn's order, in which nulls are greatest. MongoDB has them least.
import type { Found, Position } from '@popcorn/core/orm';
import { fromStored } from '../schema/column.js';
import { columnAt } from '../schema/table.js';
import { type Document, findAmong } from './hooks.js';
import { rowOf, visibleColumns } from './rows.js';
import { type Ending, type Info, KEY, senderFor } from './send.js';
import { OWN, orderOfOne, referenceOf, type Stages, type Value } from './stages.js';
import { type MongooseQuery, termsOf } from './supports.js';

const POSITION = `${OWN}Position`;

/** Those of the rows whose first sort value is null, or is not. An index can give either in order, but not both. */
type Part = 'nulls' | 'values';

export async function find(query: MongooseQuery, info: Info): Promise<Found[]> {
  const lists = await (query.table.hasPostHook ? readPastHooks(query, info) : read(query, info));
  const { table, columns } = query;
  const terms = termsOf(query);
  return lists.map((documents) => ({
    rows: documents.map((each) => rowOf(table, columns, each)),
    positionAt: (index): Position =>
      terms.map(({ operand }, at) => positionOf(operand, documents[index]?.[POSITION][at])),
  }));
}

function positionOf({ column }: Value, stored: unknown): Position[number] {
  const value = fromStored(column.type, stored);
  if (value instanceof Date) return value.toJSON();
  return value === null || typeof value === 'boolean' || Number.isFinite(value) ? (value as number) : String(value);
}

async function read(query: MongooseQuery, info: Info): Promise<Document[][]> {
  const { parents, offset, limit } = query;
  const send = await senderFor(query, info);
  const [first] = termsOf(query);
  const { column, via = [], aggregate, members, onJoinRow } = first?.operand ?? {};
  const mayHaveIndex = via.every(({ relation }) => relation.isNested) && !aggregate && !members && !onJoinRow;
  if (!column?.nullable || !mayHaveIndex || limit === undefined || (parents && offset > 0)) return send(page(query));

  const [before, after]: [Part, Part] = first?.descending ? ['nulls', 'values'] : ['values', 'nulls'];
  if (parents) {
    const [heads, tails] = await Promise.all([send(page(query, before)), send(page(query, after))]);
    return heads.map((head, at) => [...head, ...(tails[at] ?? [])].slice(0, limit));
  }
  const [head = []] = await send(page(query, before));
  if (head.length === limit) return [head];
  // A page that starts beyond the first part has to know how long that is.
  const counting: Ending = {
    stages: (stages) => [...keepPart(stages, first?.operand as Value, before), { $count: 'count' }],
  };
  const passed = offset > 0 && head.length === 0 ? ((await send(counting))[0]?.[0]?.count ?? 0) : offset;
  const [tail = []] = await send(
    page({ ...query, offset: Math.max(offset - passed, 0), limit: limit - head.length }, after),
  );
  return [[...head, ...tail]];
}

function keepPart(stages: Stages, operand: Value, part: Part): Document[] {
  return stages.match({ kind: 'test', operand, operator: 'null', value: part === 'nulls' });
}

function page(query: MongooseQuery, part?: Part): Ending {
  const { table, parents, columns, offset, limit = Infinity, most, needsPositions } = query;
  const terms = termsOf(query);
  const [step, second] = parents?.path ?? [];
  // The rows of a table with kinds have whatever their own kind has.
  const fetched = [...columns, ...[...(table.variants?.tables.values() ?? [])].flatMap(visibleColumns)];
  let paths: string[] = [];
  return {
    isForEachParent: offset > 0 || limit < Infinity,
    projection: (prefix) => ({
      ...Object.fromEntries(fetched.map((name) => [prefix + name, 1])),
      ...(needsPositions && { [prefix + POSITION]: paths.map((path) => `$${prefix}${path}`) }),
    }),
    stages(stages) {
      const kept = part && terms[0] ? keepPart(stages, terms[0].operand, part) : [];
      paths = terms.map(({ operand }) => stages.pathOf(operand));
      // With the key first, the planner cannot take a scan of the whole `_id` index for the cheaper way.
      const leadsWithKey = step && !second && terms.length > 0 && !columnAt(table, referenceOf(step)).list;
      const sort: Document = leadsWithKey ? { [referenceOf(step)]: 1 } : {};
      terms.forEach(({ operand: { column, members }, descending }, at) => {
        const [path, direction] = [paths[at] as string, descending ? -1 : 1];
        const isSettled = at === 0 && part !== undefined;
        if (isSettled && part === 'nulls') return;
        // A missing value ties with a null.
        if (column.nullable && !isSettled) sort[stages.set({ $lte: [`$${path}`, null] })] = direction;
        sort[members ? stages.set(rankOf(`$${path}`, members)) : path] ??= direction;
      });
      const isJustOne = step?.relation.kind === 'one' && !second && terms.length > 0;
      return [
        ...kept,
        ...stages.take(),
        ...(isJustOne ? [orderOfOne(step.relation)] : Object.keys(sort).length > 0 ? [{ $sort: sort }] : []),
        ...(offset > 0 ? [{ $skip: offset }] : []),
        { $limit: Math.max(Math.min(limit, most, Number.MAX_SAFE_INTEGER - offset), 1) },
      ];
    },
  };
}

/** A value that is no member comes after those that are. */
function rankOf(value: string, members: readonly unknown[]): Document {
  return {
    $indexOfArray: [
      { $concatArrays: [{ $literal: members }, [{ $ifNull: [value, null] }]] },
      { $ifNull: [value, null] },
    ],
  };
}

/** A `post('find')` hook gets lean documents. While it drops some, more are read, so that the page is full. */
async function readPastHooks(query: MongooseQuery, info: Info): Promise<Document[][]> {
  const { table, scope, offset, limit = Infinity } = query;
  const columns = [...new Set(['_id', ...query.columns])];
  async function readUpTo(end: number): Promise<Document[][]> {
    const most = query.most + offset;
    const lists = await read({ ...query, columns, offset: 0, limit: end < Infinity ? end : undefined, most }, info);
    // Core refuses this many rows, and must not take them for all that there are once some have been dropped.
    if (lists.flat().length >= most) return lists.map((list) => list.map(() => ({})));
    const byId = (documents: Document[]) => new Map(documents.map((each) => [String(each._id), each]));
    const given = [...byId(lists.flat()).values()].map(
      ({ [KEY]: _key, [POSITION]: _position, ...document }) => document,
    );
    const kept = byId((await findAmong(table, scope, given, info.connection)).found);
    const isKept = ({ _id }: Document) => kept.has(String(_id));
    if (lists.some((list) => list.length === end && !list.every(isKept))) return readUpTo(end * 4);
    const shown = (each: Document) => ({ ...kept.get(String(each._id)), [POSITION]: each[POSITION] });
    return lists.map((list) =>
      list
        .filter(isKept)
        .slice(offset, offset + limit)
        .map(shown),
    );
  }
  return readUpTo(offset + limit);
}
