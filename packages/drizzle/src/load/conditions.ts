import type { Model } from '@popcorn/core';
import { originOf } from '@popcorn/core/orm';
import { and, getTableName, getViewName, isView, type SQL, sql } from 'drizzle-orm';
import type { DrizzleTable } from '../schema/table.js';
import { checkWhere } from './driver.js';

const nameOf = ({ from }: DrizzleTable) => (isView(from) ? getViewName(from) : getTableName(from));

/** The `where` of the derived model, or of each such member of a union, that a hand-written field leads to. */
export function conditionOfModel(target: DrizzleTable, model: Model | undefined, context: unknown): SQL | undefined {
  const own = (each: Model | undefined) => {
    const origin = originOf(each);
    if (!origin?.where) return undefined;
    const table = origin.table as DrizzleTable;
    // A view's column does not lead back to the view itself.
    if (table.from === target.from || (isView(table.from) && nameOf(table) === nameOf(target))) {
      const condition = checkWhere(origin.where(context), target);
      return condition === undefined ? undefined : sql`(${condition})`;
    }
    throw new TypeError(
      `${each?.name} has a "where", which cannot hold for rows of "${target.name}". Load it from its source.`,
    );
  };
  const by = target.stored[model?.by ?? ''];
  const ofMembers = Object.entries(model?.members ?? {}).map(([value, member]) => {
    const condition = own(member);
    return condition && by ? sql`(${by} <> ${value} or ${condition})` : condition;
  });
  return and(own(model), ...ofMembers);
}
