// SQLite's LIKE has no escape character unless the statement names one, which Prisma's does not.
import { among, type Condition, everyTest, type Info, type Test } from './arguments.js';
import { keyIn } from './find.js';
import { selectFew, withGiven } from './raw.js';

export function hasWildcards({ operand, operator, value }: Test): boolean {
  const isSearch = operator === 'contains' || operator === 'startsWith';
  return isSearch && operand.table.source.provider === 'sqlite' && /[%_]/.test(value);
}

/** Puts each search for a plain `%` or `_` in Prisma's terms, as the keys of the rows that it finds. */
export function withoutWildcards(where: Condition | undefined, info: Info): Promise<Condition> | Condition | undefined {
  const tests = everyTest(where).filter(hasWildcards);
  if (!where || tests.length === 0) return where;
  async function translate(test: Test) {
    const { table, property = '' } = test.operand;
    const found = await selectFew(test.operand, info, tests.length, ({ column, bind }) => ({
      where: `instr(lower(${column}), lower(${bind(test.value)})) ${test.operator === 'contains' ? '> 0' : '= 1'}`,
    }));
    const rows = among(table, table.primaryKey, found.map(keyIn(table.primaryKey)));
    // Every text starts with nothing, and null does not.
    return 'negated' in test && test.negated ? { [property]: { startsWith: '' }, NOT: rows } : rows;
  }
  return withGiven(where, (test) => (hasWildcards(test) ? translate(test) : undefined));
}
