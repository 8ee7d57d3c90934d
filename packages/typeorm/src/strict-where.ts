import type { EntityMetadata, ObjectLiteral } from 'typeorm';
import * as typeorm from 'typeorm';
import { dataSourceOf } from './data-source.js';

export const NO_ROWS = Symbol('no rows');
type Where = ObjectLiteral | typeof NO_ROWS;

/**
 * A copy of a `where` of which TypeORM passes nothing over. It would drop `undefined`, `null`, an empty list of
 * alternatives and a value in place of a relation's condition, and each of those would show more rows.
 */
export function strictWhere(given: unknown, entity: EntityMetadata, label: string): Where {
  const refuse = (what: unknown, path: string, cure: string): never => {
    throw new TypeError(
      `${label}: "where" gave ${what}${path && ` for "${path}"`}, which could match every row. ${cure}`,
    );
  };

  function conditionOf(where: unknown, metadata: EntityMetadata, embedded: string, path: string): Where {
    if (Array.isArray(where)) {
      const alternatives = Array.from(where, (each) => conditionOf(each, metadata, embedded, path));
      return alternatives.every((each) => each === NO_ROWS) ? NO_ROWS : alternatives.filter((each) => each !== NO_ROWS);
    }
    const names = namesIn(where, metadata, embedded);
    if (names.length === 0 && !isPlain(where)) refuse(where, path, 'Give an object of conditions.');
    const copy: ObjectLiteral = {};
    for (const name of names) {
      const [value, own, at] = [(where as ObjectLiteral)[name], embedded + name, path ? `${path}.${name}` : name];
      const related = metadata.findRelationWithPropertyPath(own)?.inverseEntityMetadata;
      const isColumn = metadata.findColumnWithPropertyPathStrict(own) !== undefined;
      if (value === null && (isColumn || related)) copy[name] = nullAt(at);
      else if (isColumn || value === undefined || typeorm.InstanceChecker.isFindOperator(value))
        copy[name] = testOf(value, at);
      else if (related) copy[name] = conditionOf(value, related, '', at);
      else if (metadata.findEmbeddedWithPropertyPath(own)) copy[name] = conditionOf(value, metadata, `${own}.`, at);
      else throw new TypeError(`${label}: "where" names "${at}", which is no property of ${metadata.name}.`);
    }
    return Object.values(copy).includes(NO_ROWS) ? NO_ROWS : copy;
  }

  function nullAt(path: string) {
    const isMeant = dataSourceOf(entity).options.invalidWhereValuesBehavior?.null === 'sql-null';
    return isMeant ? typeorm.IsNull() : refuse(null, path, 'Write IsNull() if that is meant.');
  }

  /** An operator is copied, since TypeORM runs a column's transformer over it in place. */
  function testOf(value: unknown, path: string): unknown {
    if (value === undefined) refuse(value, path, 'Leave the property out if that is meant.');
    if (Array.isArray(value)) return Array.from(value, (each) => testOf(each, path));
    if (isPlain(value)) for (const [name, each] of Object.entries(value)) testOf(each, `${path}.${name}`);
    if (!typeorm.InstanceChecker.isFindOperator(value) || value.type === 'isNull') return value;
    const _value = testOf(value.child ?? value.value, path);
    return Object.assign(Object.create(Object.getPrototypeOf(value)), value, { _value });
  }

  return conditionOf(given, entity, '', '');
}

function isPlain(value: unknown): value is ObjectLiteral {
  return typeof value === 'object' && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** What TypeORM would read, and the properties that a class gives through getters, which it would not. */
function namesIn(where: unknown, { columns, relations }: EntityMetadata, embedded: string): string[] {
  if (typeof where !== 'object' || where === null) return [];
  const names = new Set<string>();
  for (const name in where) names.add(name);
  for (const { propertyPath } of isPlain(where) ? [] : [...columns, ...relations.filter(({ isLazy }) => !isLazy)]) {
    const [name = ''] = propertyPath.slice(embedded.length).split('.');
    if (propertyPath.startsWith(embedded) && name in where) names.add(name);
  }
  return [...names];
}
