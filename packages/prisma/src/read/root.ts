// The root's rows. Where Prisma cannot sort by the first term, the list is read in runs that need no such sort.
import { delegateOf, type Row } from '../client.js';
import {
  allOf,
  type Condition,
  certain,
  holderOf,
  type Info,
  orderFor,
  type PrismaQuery,
  type Step,
  type Term,
  type Test,
  termsOf,
  testsOf,
  type Value,
  whereFor,
} from './arguments.js';
import { type Find, findMany, keyIn, lookUp } from './find.js';
import { COUNT, sumUp } from './sum-up.js';

/** Consecutive rows of the list: those with one member of an enum, a count in one range, or any value but null. */
interface Run {
  /** What stands for the run's values in a test. Without it, the run is sorted by the term as Prisma does it. */
  readonly value?: unknown;
  readonly condition: Condition;
  readonly counts?: { readonly gte: number; readonly lte?: number };
}

export async function readRoot(query: PrismaQuery, select: Find['select'], info: Info): Promise<Row[]> {
  const { table, offset } = query;
  const limit = Math.min(query.limit ?? Infinity, query.most);
  const [first, ...order] = termsOf(query);
  if (!first || !isReadInRuns(first)) {
    return findMany(
      table,
      { select, where: whereFor(query), orderBy: orderFor(query), skip: offset, take: limit },
      info,
    );
  }
  const runs = first.operand.aggregate ? runsOfCount(first.operand, query) : runsOfValues(first.operand);
  let rows: Row[] = [];
  let skip = offset;
  for (const { value, condition, counts } of first.descending ? runs.reverse() : runs) {
    const rest = value === undefined ? (query.where ?? true) : assume(query.where ?? true, first.operand, value);
    if (rest === false || rows.length >= limit) continue;
    const where: Condition = rest === true ? condition : { kind: 'and', conditions: [condition, rest] };
    const part = {
      ...query,
      where,
      order: value === undefined ? [withRow(first), ...order] : order,
      offset: skip,
      limit: limit - rows.length,
    };
    const found = await (counts ? readByCount(part, first, counts, select, info) : readRoot(part, select, info));
    // A related row that its `where` hides must not show in a cursor.
    if (value === null) for (const row of found) holderOf(first.operand, row)[`${first.operand.property}`] = null;
    rows = rows.concat(found);
    skip = found.length > 0 || skip === 0 ? 0 : Math.max(0, skip - (await lengthOf(part, info)));
  }
  return rows;
}

export function isReadInRuns({ operand: { aggregate, members, via, table, property = '' } }: Term): boolean {
  // Prisma places nulls only for an optional field. PostgreSQL alone puts them where Popcorn does.
  const placesNulls = table.columns.get(property)?.nullable || table.source.provider === 'postgresql';
  return (
    Boolean(aggregate ?? members) ||
    via.some(({ isScoped, relation }) => isScoped || !(relation.required || placesNulls))
  );
}

const withRow = (term: Term): Term => ({ ...term, operand: { ...term.operand, via: term.operand.via.map(certain) } });

/** Of a run that ends before its offset. */
async function lengthOf(part: PrismaQuery, info: Info): Promise<number> {
  if (!part.table.isExtended) return Number((await sumUp({ ...part, aggregates: COUNT }, info))[0]?.[0]);
  return (await findMany(part.table, { select: {}, where: whereFor(part), take: part.offset }, info)).length;
}

function runsOfValues(operand: Value): Run[] {
  const runs = operand.members?.map(
    (value): Run => ({ value, condition: { kind: 'test', operand, operator: 'in', value: [value] } }),
  ) ?? [{ condition: { kind: 'test', operand, operator: 'null', value: false } }];
  const nulls: Run = { value: null, condition: { kind: 'test', operand, operator: 'null', value: true } };
  return operand.column.nullable ? [...runs, nulls] : runs;
}

/** No rows; then fewer than the cursor's count, just that many, and more. */
function runsOfCount({ aggregate }: Value, { where }: PrismaQuery): Run[] {
  const path = aggregate?.path ?? [];
  const at = Number(
    testsOf(where).find(({ operand, operator }) => operand.aggregate && operator !== 'null')?.value ?? 0,
  );
  const ranges = [{ gte: 1, lte: at - 1 }, { gte: at, lte: at }, { gte: at + 1 }];
  const some = ranges
    .filter(({ gte, lte = gte }) => gte > 0 && gte <= lte)
    .map((counts): Run => ({ value: counts.gte, counts, condition: { kind: 'some', path, condition: undefined } }));
  return [{ value: 0, condition: { kind: 'none', path, condition: undefined } }, ...some];
}

/** Groups the related rows, since only a `having` can compare a count. */
async function readByCount(part: PrismaQuery, term: Term, counts: object, select: Find['select'], info: Info) {
  const [step, next] = (term.operand.aggregate?.path ?? []) as [Step, Step?];
  const { key, references = [], back } = step.relation;
  const counted = `${references[0]}`;
  const direction = ({ descending }: Term) => (descending ? 'desc' : 'asc');
  const ties = termsOf(part).map((each) => ({
    [`${references[key.indexOf(`${each.operand.property}`)]}`]: direction(each),
  }));
  const groups = await info.send(() =>
    delegateOf(info.connection, step.table.name).groupBy({
      by: [...references],
      where: allOf(
        step.scope,
        { [`${back}`]: { is: whereFor(part) } },
        next ? { [next.name]: { is: allOf(next.scope) } } : {},
      ),
      having: { [counted]: { _count: counts } },
      _count: true,
      orderBy: [{ _count: { [counted]: direction(term) } }, ...ties],
      skip: part.offset,
      ...(Number(part.limit) < Infinity && { take: part.limit }),
    }),
  );
  const keys = groups.map(keyIn(references));
  const rows = await lookUp({ ...part, where: undefined }, { select, by: key, keys }, info);
  return groups.flatMap(({ _count }, at) => (rows.get(keys[at]) ? { ...rows.get(keys[at]), _count } : []));
}

/** What is left of a condition where the operand has this value. */
function assume(condition: Condition | true, operand: Value, value: unknown): Condition | boolean {
  if (condition === true) return true;
  if (condition.kind === 'test')
    return nameOf(condition.operand) === nameOf(operand) ? meets(condition, value) : condition;
  if (!('conditions' in condition)) return condition;
  const deciding = condition.kind === 'or';
  const parts = condition.conditions.map((each) => assume(each, operand, value));
  const conditions = parts.filter((each) => typeof each === 'object');
  if (parts.includes(deciding)) return deciding;
  return conditions.length > 0 ? { ...condition, conditions } : !deciding;
}

export const nameOf = ({ via, aggregate, property }: Value) =>
  [...via, ...(aggregate?.path ?? [])]
    .map(({ name }) => name)
    .concat(property ?? [])
    .join('.');

const OPERATORS_BY_SIGN = [
  ['lt', 'lte', 'ne'],
  ['eq', 'lte', 'gte'],
  ['gt', 'gte', 'ne'],
];

function meets(test: Test, value: unknown): boolean {
  if (test.operator === 'null' || value === null) return test.operator === 'null' && test.value === (value === null);
  if (Array.isArray(test.value)) return test.value.includes(value) === (test.operator === 'in');
  const sign = Math.sign(Number(value) - Number(test.value));
  return OPERATORS_BY_SIGN[sign + 1]?.includes(test.operator) ?? false;
}
