// What the root may refuse, since it never falls back to memory.
import type { Orm } from '../orms/orm.ts';
import { EDGES } from '../requests/values.ts';
import { type Dialect, TYPES } from '../schema/column-types.ts';
import type { Table } from '../schema/schema.ts';
import { type Criterion, criteriaOf, nameOf, type Question, type Test, testsIn } from './question.ts';

/** Types whose values the database compares otherwise than rows show them. */
const INCOMPARABLE = /^(padded|interval|host|coded|wideBlob|year|folded)$/;

const isPrisma = (orm: Orm) => orm.name.startsWith('Prisma');

function isBeyond(orm: Orm, dialect: Dialect, start: Table, { path, column: { type }, aggregate }: Criterion): boolean {
  if (INCOMPARABLE.test(type)) return true;
  const followed = aggregate ? [...path, aggregate.over] : path;
  const steps = followed.flatMap((step) => (step.link.by === 'through' ? step.link.steps : [step]));
  const reached = steps.map(({ target }) => target);
  if (orm.name.startsWith('TypeORM')) {
    return /clock|duration/.test(type) || [start, ...reached].some(({ hook }) => hook);
  }
  const isInexact = type.startsWith('single') || (TYPES[type].family === 'decimal' && dialect !== 'postgres');
  return isPrisma(orm) && (aggregate !== undefined || isInexact || reached.some(({ softDeletes }) => softDeletes));
}

/** Whether a start-up error names a field that the manual says the ORM cannot go by. */
export function mayRefuseAtStart(orm: Orm, dialect: Dialect, question: Question, message: string): boolean {
  const { table, hasOwnId } = question;
  const keys = table.columns.filter(({ name }) => (hasOwnId ? name === 'seq' : table.key.includes(name)));
  return [...criteriaOf(question), ...keys.map((column) => ({ path: [], table, column }))].some(
    (each) => message.includes(`"${nameOf(each)}"`) && isBeyond(orm, dialect, table, each),
  );
}

function cannotHold({ column: { type }, operator, texts, aggregate }: Test): boolean {
  if (operator === 'null' || aggregate) return false;
  const isWhole = /^(whole|small|unsigned|safe)$/.test(type);
  const isBeyondBits = (text: string) => BigInt.asIntN(64, BigInt(text)) !== BigInt(text);
  return texts.some(
    (text) =>
      text.includes('\0') ||
      (isWhole && !(Number.isInteger(Number(text)) && Math.abs(Number(text)) < 2 ** 63)) ||
      (type === 'wide' && isBeyondBits(text)),
  );
}

/** Whether the column holds it depends on the database. */
function isDoubtful({ column: { type }, operator, texts }: Test): boolean {
  const { family } = TYPES[type];
  if (operator === 'null') return false;
  if (/^(small|unsigned|year)$/.test(type)) return texts.some((text) => !TYPES[type].values.includes(text));
  if (type === 'collated') return texts.some((text) => /[^\0-\xff]/.test(text));
  if (!/number|decimal|bigint/.test(family)) return false;
  return texts.some((text) => text.length > 15 || Math.abs(Number(text)) >= 2 ** 31 || EDGES[family]?.includes(text));
}

export const mustBe400 = ({ group }: Question) => testsIn(group).some(cannotHold);

export function mayBe400(orm: Orm, { group, sort }: Question): boolean {
  const isHard = ({ path, aggregate, column }: Criterion) => path.length > 0 || aggregate || column.type === 'mood';
  return testsIn(group).some(isDoubtful) || (isPrisma(orm) && sort.length > 1 && sort.some(isHard));
}
