import type { RegisteredContext } from '@popcorn/core';
import {
  type Checked,
  type DerivedModel,
  type Description,
  deriveModels,
  type Link,
  type Table,
} from '@popcorn/core/orm';
import type { ClientSession } from 'mongoose';
import { createDriver } from './driver.js';
import type { Step } from './read/stages.js';
import { whyNoLookup } from './read/supports.js';
import type { Untyped } from './schema/column.js';
import { checkRefs } from './schema/refs.js';
import { isModel, type MongooseTable, tablesFor } from './schema/table.js';
import type { MongooseDescription, MongooseTables, Refs, Source } from './schema/types.js';

/** The last argument of `fromMongoose`. */
export interface MongooseOptions {
  /** The session that a request's queries run in, if it has one. */
  readonly session?: (context: RegisteredContext) => ClientSession | null | undefined;
  /** Sorts and compares text in relations by the schema's collation, so that its indexes serve. Default: by code point. */
  readonly collation?: 'database';
}

interface WithRefs {
  readonly [model: string]: {
    readonly source: Source;
    /** For TypeScript, which cannot see them in the schema: `{ author: 'User', comments: ['Comment'] }`. */
    readonly refs?: Refs;
  };
}

/** Dotted names and `refs` are checked at start-up. */
type CheckedEntries<D, All, Each = Checked<All, MongooseTables<All>>> = {
  readonly [Name in keyof D]: string extends Name ? unknown : Omit<Each[Name & keyof Each], 'shape' | 'refs'>;
};

type Models<D, All> = { readonly [Name in keyof D]: DerivedModel<All, MongooseTables<All>, Name & keyof All> };

/**
 * Derives models from Mongoose's, with a batched loader for each ref and populate virtual.
 *
 * @example
 * const { Post, User } = fromMongoose({
 *   Post: { source: PostModel, omit: ['__v'], refs: { author: 'User' }, where: () => ({ draft: false }) },
 *   User: { source: UserModel, pick: ['_id', 'name'] },
 * });
 */
export function fromMongoose<const D extends Description<Source, object> & WithRefs>(
  description: D & NoInfer<CheckedEntries<D, MongooseDescription<D>>>,
  options: MongooseOptions = {},
): Models<D, MongooseDescription<D>> {
  const { session, ...others } = options;
  const stray = Object.keys(others).find((name) => name !== 'collation');
  if (stray) throw new TypeError(`fromMongoose() has no option "${stray}". It takes "session" and "collation".`);
  if (session !== undefined && typeof session !== 'function') {
    throw new TypeError('fromMongoose(): "session" must be a function of the context.');
  }
  const entries = Object.entries<Untyped>(description ?? {}).filter(([, entry]) => isModel(entry?.source));
  const tableOf = tablesFor(entries.map(([, { source }]) => source));
  const nameOf = (target: Table) => entries.find(([, { source }]) => tableOf(source) === target)?.[0];
  const plain = entries.map(([name, { refs, ...entry }]) => {
    if (refs !== undefined) checkRefs(name, refs, tableOf(entry.source), nameOf);
    return [name, entry];
  });
  const withoutRefs = plain.length > 0 ? { ...description, ...Object.fromEntries(plain) } : description;

  function table(source: unknown, label: string): MongooseTable {
    if (isModel(source)) return tableOf(source);
    throw new TypeError(`${label}: "source" must be a Mongoose model, as mongoose.model() gives.`);
  }
  function connect(context: unknown, label: string) {
    const given = session?.(context) ?? undefined;
    if (given === undefined || typeof given.inTransaction === 'function') return { session: given };
    throw new TypeError(`${label} cannot be loaded: "session" must give a session, or undefined for none.`);
  }
  return deriveModels({ name: 'fromMongoose', table, driver: createDriver(connect), checkLink }, withoutRefs, others);
}

function checkLink(link: Link<MongooseTable>): void {
  const from = link.through?.table;
  const reason = from?.hasPostHook
    ? `${from.name} has a post('find') hook`
    : from && whyNoLookup({ ...link, from, scope: [] } as Step);
  if (reason) throw new TypeError(`${link.label}: "through" cannot run in the database, since ${reason}.`);
}
