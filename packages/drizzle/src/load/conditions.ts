import type { Model } from '@popcorn/core';
import { isSQLWrapper, type SQL, sql } from 'drizzle-orm';
import { originOf } from '../schema/origin.js';
import type { Source } from '../schema/source.js';
import type { Lookup } from './lookup.js';

/** The conditions of a loader, and those of the derived model whose rows it gives, whoever made the loader. */
export function conditionsOf({ where }: Lookup, target: Source, model: Model | undefined, context: unknown): SQL[] {
  const evaluate = (each: Lookup['where'][number]) =>
    checked(typeof each === 'function' ? each(context) : each, target);
  const ofModel = (each: Model | undefined): SQL[] => {
    const origin = originOf(each);
    if (!origin?.where || where.includes(origin.where)) return [];
    if (origin.source === target.from) return evaluate(origin.where);
    throw new TypeError(
      `${each?.name} has a "where", which cannot hold for rows of "${target.name}". Load it from its source.`,
    );
  };
  const by = target.columns[model?.by ?? ''];
  const ofMembers = Object.entries(model?.members ?? {}).flatMap(([value, member]) =>
    ofModel(member).map((condition) => (by ? sql`${by} <> ${value} or (${condition})` : condition)),
  );
  return [...where.flatMap(evaluate), ...ofModel(model), ...ofMembers];
}

/** `isAdmin && eq(…)` gives `false` for everyone else, which must not pass for "no condition". */
function checked(given: unknown, { name }: Source): SQL[] {
  if (given === undefined) return [];
  if (isSQLWrapper(given)) return [sql`${given}`];
  throw new TypeError(
    `The "where" for "${name}" must give a condition, such as eq(…), or undefined. It cannot be async.`,
  );
}
