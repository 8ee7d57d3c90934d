// From the parts of a query to Prisma's arguments.

import {
  type Column,
  gatherKeys,
  type Operand,
  type Query,
  type QueryCondition,
  type QueryStep,
  type QueryTest,
  type RunInfo,
} from '@popcorn/core/orm';
import type { Client, Row, Where } from '../client.js';
import { isPostgres } from '../schema/column.js';
import type { PrismaTable } from '../schema/table.js';
import { noRows } from '../scope.js';
import { definite } from './definite.js';

export type PrismaQuery = Query<PrismaTable>;
export type Parents = NonNullable<PrismaQuery['parents']>;
export type Step = QueryStep<PrismaTable>;
export type Value = Operand<PrismaTable>;
export type Condition = QueryCondition<PrismaTable>;
/** `given` is the test in Prisma's terms, where it took a statement to find those. */
export type Test = QueryTest<PrismaTable> & { readonly given?: Where };
export type Term = Extract<PrismaQuery['order'][number], { operand: unknown }>;
export type Info = RunInfo<Client>;

/** Only an ORM's hand-made loaders have terms of their own, and this package has none. */
export const termsOf = (query: PrismaQuery) => query.order as readonly Term[];

export const selectOf = (columns: readonly string[]): Record<string, unknown> =>
  Object.fromEntries(columns.map((column) => [column, true]));

/** A to-one step, for a query whose conditions see to it that the row exists and may be seen. */
export function certain(step: Step): Step {
  return { ...step, scope: [], isScoped: false, relation: { ...step.relation, required: true } };
}

/** The row itself, or the one nested in it, that holds an operand's value. */
export const holderOf = ({ via }: Value, row: Row) => via.reduce((above, { name }) => (above[name] ?? {}) as Row, row);

/** The tests on a condition's own rows, and its conditions on related rows. */
export function partsOf(condition: Condition | undefined): Condition[] {
  if (!condition) return [];
  return 'conditions' in condition ? condition.conditions.flatMap(partsOf) : [condition];
}

export const testsOf = (condition: Condition | undefined) => partsOf(condition).filter((each) => each.kind === 'test');

/** With the tests on related rows. */
export function everyTest(condition: Condition | undefined): Test[] {
  return partsOf(condition).flatMap((each) => (each.kind === 'test' ? each : everyTest(Object(each).condition)));
}

/** The application's own condition stays at the top, where an extension looks for what it should not override. */
export function allOf(scope: readonly unknown[], ...others: Where[]): Where {
  const [own, ...further] = scope as Where[];
  return { ...own, AND: [...[own?.AND ?? []].flat(), ...further, ...others] };
}

export function whereFor({ scope, where }: Pick<PrismaQuery, 'scope' | 'where'>, ...others: Where[]): Where {
  return allOf(scope, ...(where ? [conditionFor(where)] : []), ...others);
}

export function among(table: PrismaTable, columns: readonly string[], all: readonly unknown[]): Where {
  const keys = all.filter((key) =>
    [key].flat().every((part, at) => canHold(table.columns.get(`${columns[at]}`), part)),
  );
  if (keys.length === 0) return noRows(table);
  if (columns.length === 1) return oneOf(table, `${columns[0]}`, keys);
  const OR = gatherKeys(keys as unknown[][]).map(({ fixed, varying, values }) => ({
    ...Object.fromEntries(
      fixed.map(([at, equals]) => [columns[at], { equals: taken(table.columns.get(`${columns[at]}`), equals) }]),
    ),
    ...oneOf(table, `${columns[varying]}`, values),
  }));
  return { OR };
}

/** A key or a cursor may come from a client, and Prisma fails on a value that its column cannot hold. */
export function canHold(column: Column | undefined, value: unknown): boolean {
  const [range, text] = [column?.range, `${value}`];
  if (range) return /^-?\d{1,20}$/.test(text) && BigInt(text) >= range[0] && BigInt(text) <= range[1];
  if (typeof value !== 'string') return true;
  if (column?.decimal && !/^-?\d+(\.\d+)?$/.test(value)) return false;
  return !/\0|\p{Surrogate}/u.test(value) && (column?.holds?.(value) ?? true);
}

/** A value of another type than its column's, as from a raw statement or an added field, in a type that Prisma takes. */
function taken(column: Column | undefined, value: unknown): unknown {
  if (column?.type === 'Int') return Number(value);
  // Prisma 6 rounds a float to 16 digits, unless it has the shape of a decimal.
  const isLong = column?.type === 'Float' && Number(Number(value).toPrecision(15)) !== value;
  if (isLong) return { s: 1, e: 0, d: [], toFixed: () => `${value}` };
  return column?.decimal && typeof value === 'bigint' ? `${value}` : value;
}

/** Prisma has no `in` for booleans, and loses digits in one of floats, or of decimals outside PostgreSQL. */
function takesList({ facts, source }: PrismaTable, column: string): boolean {
  const type = facts.columns[column]?.type;
  return type === 'Decimal' ? isPostgres(source.provider) : type !== 'Boolean' && type !== 'Float';
}

function oneOf(table: PrismaTable, column: string, values: readonly unknown[]): Where {
  const held = values.map((value) => taken(table.columns.get(column), value));
  if (takesList(table, column)) return { [column]: { in: held } };
  return { OR: held.map((equals) => ({ [column]: { equals } })) };
}

function conditionFor(condition: Condition): Where {
  if ('conditions' in condition) return { [condition.kind.toUpperCase()]: condition.conditions.map(conditionFor) };
  if (condition.kind !== 'test') {
    return related(condition.path, condition.kind === 'some', condition.condition && conditionFor(condition.condition));
  }
  const { operator, operand, value } = condition;
  if (operand.via.length === 0) return testFor(condition);
  // Null is also what a missing related row gives.
  if (operator === 'null') return related(operand.via, !value, testFor({ ...condition, value: false }));
  return related(operand.via, true, testFor(condition));
}

function related([step, ...rest]: readonly Step[], exists: boolean, last: Where | undefined): Where {
  const { name, relation, scope, table } = step as Step;
  const below = rest.length > 0 ? related(rest, true, last) : last;
  const [some, none] = relation.kind === 'many' ? ['some', 'none'] : ['is', 'isNot'];
  const where = allOf(scope, ...(below ? [below] : []));
  return { [name]: exists ? { [some]: where } : { [none]: none === 'isNot' ? definite(table, where) : where } };
}

function testFor(test: Test): Where {
  const { table, property = '', column } = test.operand;
  if (test.given) return test.given;
  switch (test.operator) {
    case 'null':
      // Prisma refuses to compare a required field with null.
      if (table.columns.get(property)?.nullable) return { [property]: test.value ? null : { not: null } };
      return test.value ? noRows(table) : { NOT: noRows(table) };
    case 'in':
      return oneOf(table, property, test.value);
    case 'notIn':
      return { NOT: oneOf(table, property, test.value) };
    case 'contains':
    case 'startsWith': {
      // Prisma puts the value into a LIKE pattern as it is.
      const { provider } = table.source;
      const escaped =
        provider === 'sqlserver' ? test.value.replace(/[%_[]/g, '[$&]') : test.value.replace(/[%_\\]/g, '\\$&');
      const plain = provider === 'sqlite' ? test.value : escaped;
      const like = { [property]: { [test.operator]: plain, ...(isPostgres(provider) && { mode: 'insensitive' }) } };
      return test.negated ? { NOT: like } : like;
    }
    default:
      return { [property]: { [RENAMED[test.operator] ?? test.operator]: taken(column, test.value) } };
  }
}

const RENAMED: Record<string, string> = { eq: 'equals', ne: 'not' };

export function orderFor(query: PrismaQuery): object[] {
  return termsOf(query).map(({ operand: { via, table, property = '' }, descending }) => {
    const [sort, nulls] = descending ? ['desc', 'first'] : ['asc', 'last'];
    const term = { [property]: table.columns.get(property)?.nullable ? { sort, nulls } : sort };
    return via.reduceRight<object>((below, { name }) => ({ [name]: below }), term);
  });
}

/** How many values some arguments bind, or a few more. */
export function valuesIn(value: unknown): number {
  const isGroup = Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
  return isGroup ? Object.values(value).reduce((sum: number, each) => sum + valuesIn(each), 0) : 1;
}
