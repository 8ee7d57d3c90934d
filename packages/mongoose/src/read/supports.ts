// What a pipeline would not answer exactly.
import type { Query } from '@popcorn/core/orm';
import { columnAt, type MongooseTable } from '../schema/table.js';
import { type Condition, referenceOf, type Step, type Value } from './stages.js';
import { isExpression } from './tests.js';

export type MongooseQuery = Query<MongooseTable>;

export const termsOf = ({ order }: MongooseQuery) => order.flatMap((term) => ('operand' in term ? term : []));

/** The condition and all that are inside it. */
function partsOf(condition: Condition | undefined): Condition[] {
  if (!condition || condition.kind === 'test') return condition ? [condition] : [];
  return [condition, ...('conditions' in condition ? condition.conditions : [condition.condition]).flatMap(partsOf)];
}

function operandsOf(query: MongooseQuery): Value[] {
  return [
    ...partsOf(query.where).flatMap((each) => (each.kind === 'test' ? each.operand : [])),
    ...termsOf(query).map(({ operand }) => operand),
    ...(query.aggregates ?? []).flatMap(({ operand }) => operand ?? []),
  ];
}

/** The steps to further collections, which take a `$lookup`. */
export function lookupsOf(query: MongooseQuery): Step[] {
  return [
    ...(query.parents?.path.slice(1) ?? []),
    ...partsOf(query.where).flatMap((each) => ('path' in each ? each.path : [])),
    ...operandsOf(query).flatMap(({ via, aggregate }) => [...via, ...(aggregate?.path ?? [])]),
  ].filter(({ relation }) => !relation.isNested);
}

export const collationOf = ({ model }: MongooseTable) => JSON.stringify(model.schema.get('collation'));

export function whyNoLookup(step: Step): string | undefined {
  const { table, relation } = step;
  const from = step.from as MongooseTable;
  const [key, reference] = [columnAt(from, relation.key[0] as string), columnAt(table, referenceOf(step))];
  if (table.model.db !== from.model.db) return `${table.name} is on another connection`;
  if (collationOf(table) !== collationOf(from)) return `${table.name} has another collation`;
  const isAlike = key.type === reference.type || (key.kind === 'number' && reference.kind === 'number');
  return isAlike ? undefined : `the keys of ${from.name}.${step.name} are of two types`;
}

export function whyNot(query: MongooseQuery): string | undefined {
  const { table, parents, where, aggregates } = query;
  const isArranged = where || aggregates || termsOf(query).some(({ breaksTies }) => !breaksTies);
  const further = lookupsOf(query).filter((step) => !parents?.path.includes(step));
  const hooked = [...(parents && isArranged ? [table] : []), ...further.map((step) => step.table)].find(
    (each) => each.hasPostHook,
  );
  if (hooked) return `a post('find') hook may change or drop documents of ${hooked.name}`;

  const isCollated = ({ byCodePoint, members, column }: Value) => (byCodePoint || members) && column.type === 'String';
  if (parents && isArranged && collationOf(table) && operandsOf(query).some(isCollated))
    return `${table.name} compares text by its collation`;

  for (const part of partsOf(where)) {
    if (!('path' in part) || !part.path[0]?.relation.isNested || part.path[0].relation.kind === 'one') continue;
    const needsStages = (each: Condition) =>
      each.kind === 'test'
        ? each.operand.aggregate || isExpression(each)
        : 'path' in each && !each.path[0]?.relation.isNested;
    if (partsOf(part.condition).some(needsStages)) return `it leads on from the subdocuments in "${part.path[0].name}"`;
  }
  return further.map(whyNoLookup).find(Boolean);
}
