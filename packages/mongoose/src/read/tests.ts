// One test of a value, by Popcorn's rules: a null or a missing value meets none but `null`.
import type { QueryTest } from '@popcorn/core/orm';
import { toStored } from '../schema/column.js';
import type { MongooseTable } from '../schema/table.js';
import type { Document } from './hooks.js';

export function filterFor(test: QueryTest<MongooseTable>, path: string): Document {
  const { column, table } = test.operand;
  const isId = column.type === 'ObjectId';
  // An id compares as the text that it is written as, which is in lower case.
  const stored = (value: unknown) =>
    isId && /[A-F]/.test(String(value)) ? undefined : toStored(column, value, table.model.base);
  const asText = (expression: (text: Document) => Document) => ({
    [path]: { $ne: null },
    $expr: expression({ $toString: `$${path}` }),
  });

  switch (test.operator) {
    case 'null':
      return { [path]: test.value ? null : { $ne: null } };
    case 'eq':
    case 'in':
      return { [path]: { $in: [test.value].flat().flatMap((each) => stored(each) ?? []) } };
    case 'ne':
    case 'notIn':
      return { [path]: { $nin: [null, ...[test.value].flat().flatMap((each) => stored(each) ?? [])] } };
    case 'contains':
    case 'startsWith': {
      const regex = (test.operator === 'startsWith' ? '^' : '') + test.value.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
      if (isId)
        return asText((input) => ({
          $eq: [{ $regexMatch: { input, regex: { $literal: regex }, options: 'i' } }, !test.negated],
        }));
      const matches = { $regex: regex, $options: 'i' };
      return { [path]: test.negated ? { $not: matches, $ne: null } : matches };
    }
    default: {
      const [operator, value] = [`$${test.operator}`, stored(test.value)];
      if (value !== undefined) return { [path]: { [operator]: value } };
      return isId ? asText((text) => ({ [operator]: [text, { $literal: test.value }] })) : { [path]: { $in: [] } };
    }
  }
}

/** `$elemMatch` takes no expression. */
export const isExpression = (test: QueryTest<MongooseTable>) => '$expr' in filterFor(test, 'value');
