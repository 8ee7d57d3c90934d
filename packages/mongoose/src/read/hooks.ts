// An aggregation runs no `find` hook. So each read first makes the model's own query, and asks it what it would send.
import { checkedWhere } from '@popcorn/core/orm';
import type { ClientSession } from 'mongoose';
import type { Untyped } from '../schema/column.js';
import type { MongooseTable } from '../schema/table.js';

export type Document = Record<string, Untyped>;

export interface Connection {
  readonly session: ClientSession | undefined;
}

/** What a model's `find` would let a request see. */
export interface Visible {
  readonly filter: Document;
  /** Stages that take away the paths that a hook deselects. */
  readonly projection: Document[];
  readonly options: Document;
}

export const NOTHING = { _id: { $in: [] } };

export const allOf = (filters: readonly Document[]): Document => {
  const given = filters.filter((each) => Object.keys(each).length > 0);
  return given.length > 1 ? { $and: given } : (given[0] ?? {});
};

export function checkWhere(given: unknown, _: unknown, label: string): Document | undefined {
  if (Array.isArray(given)) throw new TypeError(`${label}: "where" gave a list. Put its filters in $and or $or.`);
  const filter: Document | undefined = checkedWhere(given, label);
  if (!filter) return undefined;
  // A member of a group may be an instance too, whose getters Mongoose would pass over.
  const entries = Object.entries(filter).map(([name, value]) =>
    isGroup(name, value) ? [name, value.map((member) => checkWhere(member, _, label))] : [name, value],
  );
  return { ...filter, ...Object.fromEntries(entries) };
}

function isGroup(name: string, value: unknown): value is Document[] {
  return /^\$(and|or|nor)$/.test(name) && Array.isArray(value);
}

/** A copy for Mongoose to cast. It would drop an empty `$or`, and so match every document. */
function copyOf(filter: Document): Document {
  const entries = Object.entries(filter).map(([name, value]) => {
    if (!isGroup(name, value)) return [name, value];
    return [name, name === '$or' && value.length === 0 ? [{ _id: { $in: [] } }] : value.map(copyOf)];
  });
  return Object.fromEntries(entries);
}

/** Runs the model's `find` with all its hooks, on documents that are at hand, and sends nothing. */
export async function findAmong(
  { model }: MongooseTable,
  scope: readonly unknown[],
  documents: Document[],
  { session }: Connection,
) {
  const query: Untyped = model.find(copyOf(Object.assign({}, ...scope))).lean();
  if (session) query.session(session);
  let wasAsked = false;
  query._find = async () => {
    wasAsked = true;
    return documents;
  };
  const found: Document[] = await query.exec();
  if (wasAsked) return { query, found };
  throw new TypeError(
    `${model.modelName}: a hook or plugin answered find() itself, so there is no telling what it hides.`,
  );
}

export async function visibleOf(
  table: MongooseTable,
  scope: readonly unknown[],
  connection: Connection,
): Promise<Visible> {
  const { model } = table;
  const { query } = await findAmong(table, scope, [], connection);
  const setting = (name: string) => (model.db.get(name) ?? model.base.get(name as 'debug')) as unknown;
  const cast = (filter: Document) => {
    if (setting('sanitizeFilter')) model.base.sanitizeFilter(filter);
    // Otherwise `strictQuery` would drop a path that the schema lacks, and match more.
    return model.find(filter, null, { strictQuery: 'throw' }).cast(model);
  };
  const { discriminatorMapping: kind, options: own } = model.schema as Untyped;
  let filter: Document;
  try {
    // A hook can overwrite a part of the filter that it was given, so the scope is repeated.
    const scopes = scope.map((each) => cast(copyOf(each as Document)));
    filter = allOf([...scopes, query.cast(model), kind && !kind.isRoot ? { [kind.key]: kind.value } : {}]);
  } catch (error) {
    // Such as a malformed id from the path of a request.
    if ((error as Error).name !== 'CastError') throw error;
    filter = NOTHING;
  }
  const {
    session,
    collation = own.collation,
    readPreference = own.read,
    maxTimeMS = setting('maxTimeMS'),
  } = query.getOptions();
  const ambient = (model.base as Untyped).transactionAsyncLocalStorage?.getStore()?.session;
  const options = Object.entries({
    session: session ?? ambient,
    collation,
    readPreference,
    maxTimeMS,
    readConcern: own.readConcern,
  });
  return {
    filter,
    projection: projectionOf(query.projection() ?? {}, table),
    options: Object.fromEntries(options.filter(([, value]) => value)),
  };
}

function projectionOf(selected: Document, { variants }: MongooseTable): Document[] {
  const named = Object.entries(selected).filter(([path]) => !path.startsWith('+'));
  const isKept = ([path, value]: [string, unknown]) => !path.startsWith('-') && Boolean(value);
  const kept = named.filter(isKept).map(([path]) => [path, 1]);
  const dropped = named.filter((each) => !isKept(each)).map(([path]) => path.replace(/^-/, ''));
  if (kept.length > 0 && variants) kept.push([variants.by, 1]);
  return [
    ...(kept.length > 0 ? [{ $project: Object.fromEntries(kept) }] : []),
    ...(dropped.length > 0 ? [{ $unset: dropped }] : []),
  ];
}
