// A relation through a join model is a list of join rows, and a look-up of the row that each leads to.
import type { Found } from '@popcorn/core/orm';
import type { Row } from '../client.js';
import {
  type Condition,
  certain,
  type Info,
  type Parents,
  type PrismaQuery,
  type Step,
  selectOf,
  termsOf,
  testsOf,
} from './arguments.js';
import { keyIn, lookUp } from './find.js';

type Run = (query: PrismaQuery, info: Info) => Promise<Found[]>;

/** The query for the join rows of the rows that are wanted, in their order. Any other query stays as it is. */
export function onJoinRows(query: PrismaQuery): PrismaQuery {
  const [first, last] = query.parents?.path ?? [];
  if (!first || !last || !query.parents) return query;
  // The look-up applies the extensions of the row's model.
  const toRow = { ...certain(last), table: { ...last.table, isExtended: false } };
  const some = (step: Step, condition?: Condition): Condition => ({ kind: 'some', path: [step], condition });
  const isMixed = (condition?: Condition) => testsOf(condition).some(({ operand }) => operand.onJoinRow);
  const moved = (condition: Condition): Condition => {
    if (!isMixed(condition)) return some(toRow, condition);
    return 'conditions' in condition ? { ...condition, conditions: condition.conditions.map(moved) } : condition;
  };
  const scoped = { ...toRow, scope: query.scope };
  const { where } = query;
  return {
    ...query,
    table: first.table,
    scope: first.scope,
    parents: { keys: query.parents.keys, path: [first] },
    columns: last.relation.key,
    where: where && isMixed(where) ? { kind: 'and', conditions: [some(scoped), moved(where)] } : some(scoped, where),
    order: termsOf(query).map(({ operand, ...term }) => ({
      ...term,
      operand: operand.onJoinRow ? operand : { ...operand, via: [toRow, ...operand.via] },
    })),
  };
}

export async function readThrough(query: PrismaQuery, info: Info, run: Run): Promise<Found[]> {
  const { table, offset, limit = Infinity, most } = query;
  const { keys, path } = query.parents as Parents;
  const { key, references: by = [] } = (path[1] as Step).relation;
  // An extension may keep back any of the rows, so a page can only be cut after the look-up.
  const skip = table.isExtended ? offset : 0;
  const found = new Map<unknown, Found>();
  for (let open = keys, take = skip + limit; open.length > 0; take *= 4) {
    const page = table.isExtended && { offset: 0, limit: take < Infinity ? take : undefined, most: Infinity };
    const links = await run(onJoinRows({ ...query, parents: { keys: open, path }, ...page }), info);
    const ids = links.map(({ rows }) => (rows as Row[]).map(keyIn(key)));
    const target = {
      table,
      scope: query.scope,
      where: undefined,
      most: skip + limit < Infinity || skip ? Infinity : most,
    };
    const rows = await lookUp(target, { select: selectOf(query.columns), by, keys: ids.flat() }, info);
    open = open.filter((each, at) => {
      const [own = [], positionAt] = [ids[at], links[at]?.positionAt];
      const shown = [...own.keys()].filter((index) => rows.get(own[index])).slice(skip, skip + limit);
      found.set(each, {
        rows: shown.map((index) => rows.get(own[index]) as Row),
        positionAt: positionAt && ((index) => positionAt(shown[index] as number)),
      });
      return table.isExtended && shown.length < limit && own.length === take;
    });
  }
  return keys.map((each) => found.get(each) as Found);
}
