// Why Prisma cannot give the exact answer to a query. Each reason completes "… cannot run in the database, since".
import { type Client, mostValues } from '../client.js';
import { isPlainText, isPostgres } from '../schema/column.js';
import {
  type Condition,
  everyTest,
  type PrismaQuery,
  partsOf,
  type Step,
  type Term,
  type Test,
  termsOf,
  type Value,
  valuesIn,
} from './arguments.js';
import { hasMicroseconds } from './microseconds.js';
import { isReadInRuns, nameOf } from './root.js';
import { onJoinRows } from './through.js';
import { hasWildcards } from './wildcards.js';

type Reason = string | undefined;

const firstOf = <Item>(items: readonly Item[], reasonOf: (item: Item, at: number) => Reason) =>
  items.map(reasonOf).find(Boolean);

export function whyNot(given: PrismaQuery, client: Client | undefined): Reason {
  const query = onJoinRows(given);
  const [first] = termsOf(query);
  const counted = first?.operand.aggregate && !query.parents ? nameOf(first.operand) : undefined;
  const tests = everyTest(query.where);
  // A relation's keys need room too.
  if (client && valuesIn(tests.map(({ value }) => value)) > mostValues(client) / (query.parents ? 2 : 1)) {
    return 'it has more values than Prisma binds in one statement';
  }
  const wild = tests.find(hasWildcards);
  if (wild && (query.parents || whyNoRaw(wild.operand))) return 'Prisma cannot search SQLite for a plain "%" or "_"';
  const isCursorsCount = ({ operand, ...test }: Test) =>
    'isPosition' in test && operand.aggregate && nameOf(operand) === counted;
  return (
    firstOf(partsOf(query.where), (each) =>
      each.kind === 'test' && isCursorsCount(each) ? undefined : whyNoCondition(each),
    ) ??
    firstOf(termsOf(query), (term, at) => whyNoOrder(query, term, at)) ??
    whyNoAggregates(given)
  );
}

function whyNoCondition(condition: Condition): Reason {
  if ('conditions' in condition) return firstOf(condition.conditions, whyNoCondition);
  if (condition.kind !== 'test')
    return whyNoPath(condition.path) ?? (condition.condition && whyNoCondition(condition.condition));
  const { operand, operator } = condition;
  if (operand.aggregate) return 'Prisma cannot filter by an aggregate';
  if ((operator === 'contains' || operator === 'startsWith') && operand.column.storage !== 'text') {
    return `Prisma searches only text, and ${labelOf(operand)} is none`;
  }
  const isOrder = /^[lg]te?$/.test(operator);
  return whyNoPath(operand.via) ?? (operator === 'null' ? undefined : whyNoComparison(operand, isOrder));
}

function whyNoPath(path: readonly Step[]): Reason {
  const extended = path.find(({ table }) => table.isExtended);
  return extended && `Prisma would pass over the client's extension of ${extended.table.name}`;
}

const labelOf = ({ table, property }: Value) => `${table.name}.${property}`;

function whyNoComparison(operand: Value, isOrder: boolean): Reason {
  const { table, property = '', byCodePoint } = operand;
  const { storage } = table.columns.get(property) ?? {};
  if (!storage) return `Prisma would compare other values than the rows of ${labelOf(operand)} hold`;
  if (storage === 'enum' && isOrder && !operand.members) return `${labelOf(operand)} is an enum, and its field is not`;
  if (storage !== 'text' || !byCodePoint || table.source.provider === 'sqlite') return undefined;
  // PostgreSQL's collations only change the order. Other databases' ignore case too.
  if (!isOrder && isPostgres(table.source.provider) && isPlainText(table.facts.columns[property]?.native))
    return undefined;
  return `Prisma cannot compare ${labelOf(operand)} by code point. The option collation: 'database' accepts the database's order`;
}

function whyNoOrder(query: PrismaQuery, term: Term, at: number): Reason {
  const { operand, breaksTies } = term;
  if (breaksTies && !query.needsPositions) return undefined;
  if (isReadInRuns(term)) {
    const what = operand.aggregate
      ? 'a count'
      : operand.members
        ? 'an enum'
        : `${labelOf(operand)}, whose row may be missing,`;
    if (query.parents || at > 0) return `Prisma sorts by ${what} only at the root, and as the first field of the sort`;
    if (operand.aggregate) return whyNoCount(query, operand);
  }
  if (query.needsPositions && hasMicroseconds(operand) && whyNoRaw(operand)) return whyNoRaw(operand);
  return whyNoPath(operand.via) ?? whyNoComparison(breaksTies ? { ...operand, byCodePoint: false } : operand, true);
}

function whyNoRaw(operand: Value): Reason {
  const { facts, primaryKey, source } = operand.table;
  if (!facts.dbName) return 'the generated schema is from an earlier version. Run "prisma generate"';
  const hasPlainKey = primaryKey.length > 0 && primaryKey.every((name) => !facts.columns[name]?.values);
  return hasPlainKey && source.provider !== 'sqlserver' ? undefined : `Prisma cannot read ${labelOf(operand)} exactly`;
}

/** `readByCount` groups the related rows by their foreign key. */
function whyNoCount(query: PrismaQuery, { aggregate, via, property }: Value): Reason {
  const [step] = aggregate?.path ?? [];
  const { key = [], references, back } = step?.relation ?? {};
  if (aggregate?.kind !== 'count' || property !== undefined || via.length > 0)
    return "Prisma sorts by no aggregate but a count of the row's own relation";
  if (!references || !back) return 'Prisma cannot compare the count of an implicit many-to-many relation';
  const isKey = (term: Term) =>
    !isReadInRuns(term) && term.operand.via.length === 0 && key.includes(`${term.operand.property}`);
  if (!termsOf(query).slice(1).every(isKey)) return `Prisma can break ties between counts only by ${key.join(', ')}`;
  return whyNoPath([{ ...(step as Step), table: query.table }, ...aggregate.path]);
}

/** Whether aggregates must be worked out from the rows of `findMany`. */
export function needsRows({ table, parents }: PrismaQuery): boolean {
  const [first] = parents?.path ?? [];
  return (
    table.isExtended ||
    Boolean(first && (first.table.isExtended || (!first.relation.references && first.from?.isExtended)))
  );
}

function whyNoAggregates(query: PrismaQuery): Reason {
  const [first, second] = query.parents?.path ?? [];
  return firstOf(query.aggregates ?? [], ({ kind, operand }) => {
    if (!operand) return undefined;
    if (needsRows(query)) return `Prisma would pass over the client's extension of ${query.table.name}`;
    if (second || (first && !first.relation.references))
      return 'Prisma can only count the rows of a many-to-many relation';
    if (kind === 'count') return undefined;
    if (/enum|boolean|uuid/.test(`${operand.column.storage}`)) return `Prisma has no ${kind} of ${labelOf(operand)}`;
    return whyNoComparison(operand, true);
  });
}
