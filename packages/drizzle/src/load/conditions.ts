import type { Model } from '@popcorn/core';
import { originOf } from '@popcorn/core/orm';
import { isSQLWrapper, type SQL, sql } from 'drizzle-orm';
import type { DrizzleTable } from '../derive/table.js';
import type { Source } from '../schema/source.js';
import type { Lookup } from './lookup.js';

/** The conditions of a loader, and those of the derived model whose rows it gives, whoever made the loader. */
export function conditionsOf({ where }: Lookup, target: Source, model: Model | undefined, context: unknown): SQL[] {
  const ofModel = (each: Model | undefined): SQL[] => {
    const origin = originOf(each);
    if (!origin?.where || where.includes(origin.where)) return [];
    if ((origin.table as DrizzleTable).source.from === target.from) return checked(origin.where(context), target);
    throw new TypeError(
      `${each?.name} has a "where", which cannot hold for rows of "${target.name}". Load it from its source.`,
    );
  };
  const by = target.columns[model?.by ?? ''];
  const ofMembers = Object.entries(model?.members ?? {}).flatMap(([value, member]) =>
    ofModel(member).map((condition) => (by ? sql`${by} <> ${value} or (${condition})` : condition)),
  );
  const own = where.flatMap((each) => checked(typeof each === 'function' ? each(context) : each, target));
  return [...own, ...ofModel(model), ...ofMembers];
}

/** `isAdmin && eq(…)` gives `false` for everyone else, which must not pass for "no condition". */
function checked(given: unknown, { name }: Source): SQL[] {
  if (given === undefined) return [];
  if (isSQLWrapper(given)) return [sql`${given}`];
  throw new TypeError(
    `The "where" for "${name}" must give a condition, such as eq(…), or undefined. It cannot be async.`,
  );
}
