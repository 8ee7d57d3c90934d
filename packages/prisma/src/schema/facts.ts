import type { DMMF } from '@prisma/generator-helper';
import type { ColumnFacts, ModelFacts, RelationFacts } from './source.js';

export function factsOf({ models, enums }: DMMF.Datamodel): Record<string, ModelFacts> {
  const byName = <Item extends { name: string }, Value>(items: readonly Item[], describe: (item: Item) => Value) =>
    Object.fromEntries(items.map((item) => [item.name, describe(item)]));
  const isRelation = (field: DMMF.Field) => field.relationName !== undefined;
  return byName(models, (model) => ({
    dbName: model.dbName ?? model.name,
    ...(model.schema && { dbSchema: model.schema }),
    primaryKey: primaryKeyOf(model),
    columns: byName(
      model.fields.filter((field) => !isRelation(field)),
      (field) => columnOf(field, enums),
    ),
    relations: byName(model.fields.filter(isRelation), (field) => relationOf(field, model, models)),
  }));
}

/** Without an `@id`, Prisma goes by a unique constraint on required fields. */
function primaryKeyOf({ fields, primaryKey, uniqueFields }: DMMF.Model): readonly string[] {
  const alone = (test: (field: DMMF.Field) => boolean) => fields.filter(test).map(({ name }) => [name]);
  const isRequired = (name: string) => fields.some((field) => field.name === name && field.isRequired);
  const keys = [
    ...alone((field) => field.isId),
    ...(primaryKey ? [primaryKey.fields] : []),
    ...alone((field) => field.isUnique),
    ...uniqueFields,
  ];
  return keys.find((key) => key.every(isRequired)) ?? [];
}

function columnOf(
  { type, kind, nativeType, isRequired, isList, dbName }: DMMF.Field,
  enums: DMMF.Datamodel['enums'],
): ColumnFacts {
  const members = kind === 'enum' ? enums.find(({ name }) => name === type)?.values : undefined;
  const precision = type === 'DateTime' ? nativeType?.[1][0] : undefined;
  return {
    type,
    ...(nativeType && { native: nativeType[0] }),
    ...(precision !== undefined && { precision: Number(precision) }),
    ...(dbName && { dbName }),
    ...(!isRequired && { nullable: true }),
    ...(isList && { list: true }),
    ...(members && { values: members.map(({ name }) => name) }),
  };
}

function relationOf(field: DMMF.Field, model: DMMF.Model, models: readonly DMMF.Model[]): RelationFacts {
  const target = models.find(({ name }) => name === field.type);
  const back = target?.fields.find(
    (each) => each !== field && each.relationName === field.relationName && each.type === model.name,
  );
  return {
    kind: field.isList ? 'many' : 'one',
    target: field.type,
    required: field.isRequired && !field.isList,
    ...keysOf(field, back, model),
    ...(back && { back: back.name }),
  };
}

/** Only the side that holds the foreign key names the columns. */
function keysOf(field: DMMF.Field, back: DMMF.Field | undefined, model: DMMF.Model) {
  if (field.relationFromFields?.length) return { key: field.relationFromFields, references: field.relationToFields };
  if (back?.relationToFields?.length) return { key: back.relationToFields, references: back.relationFromFields };
  return { key: primaryKeyOf(model) };
}
