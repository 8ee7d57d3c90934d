import type { Model, RelationArguments, ScalarField } from '@popcorn/core';
import { type Column, type SQL, sql } from 'drizzle-orm';
import type { Engine } from '../engines/engine.js';
import { membersOf } from '../plan/wanted.js';
import { type Scale, scaleOf } from './scales.js';

type Condition = RelationArguments['filter'][number];

/** A relation's filter and sort in SQL, or `undefined` if SQL would not give what Popcorn does in memory. */
export function translateArguments(
  engine: Engine,
  columns: Readonly<Record<string, Column>>,
  model: Model | undefined,
  { filter, sort }: RelationArguments,
): { conditions: SQL[]; order: SQL[] } | undefined {
  const find = ({ field, property }: Pick<Condition, 'field' | 'property'>) => {
    const column = Object.hasOwn(columns, property) ? columns[property] : undefined;
    const described = model && storedField(model, field);
    return column && described ? { column, scale: scaleOf(engine, column, described) } : undefined;
  };
  const conditions = filter.map((condition) => {
    const found = find(condition);
    return found?.scale && test(found.column, found.scale, condition);
  });
  const order = sort.map((term) => {
    const found = find(term);
    return found?.scale && engine.sortTerm(found.scale.order, term.descending, !found.column.notNull);
  });
  const isKnown = (each: SQL | undefined) => each !== undefined;
  return conditions.every(isKnown) && order.every(isKnown) ? { conditions, order } : undefined;
}

/** A field that is its column's value and no more, alike in every member of a union. */
function storedField(model: Model, name: string): ScalarField | undefined {
  const fields = membersOf(model).map((member) => member.fields[name] as ScalarField | undefined);
  const outlineOf = (field: ScalarField | undefined) =>
    field && !field.options.compute && !field.options.load && !field.counts
      ? JSON.stringify([field.kind, field.options.from ?? name, field.options.decimal, field.values])
      : undefined;
  const outline = outlineOf(fields[0]);
  return outline && fields.every((field) => outlineOf(field) === outline) ? fields[0] : undefined;
}

function test(column: Column, scale: Scale, condition: Condition): SQL | undefined {
  const value = condition.value as never;
  switch (condition.operator) {
    case 'null':
      return condition.value ? sql`${column} is null` : sql`${column} is not null`;
    case 'in':
      return scale.among(value);
    case 'eq':
      return scale.among([value]);
    case 'ne': {
      const equal = scale.among([value]);
      return equal && sql`${column} is not null and not (${equal})`;
    }
    default:
      return scale.compare(condition.operator, value);
  }
}
