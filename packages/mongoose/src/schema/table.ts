// Mongoose's models and subdocuments, as tables.
import type { Column, Relation, Table } from '@popcorn/core/orm';
import type { Model } from 'mongoose';
import { scalarColumn, type Untyped } from './column.js';

export type AnyModel = Model<Untyped>;

export interface MongooseRelation extends Relation {
  target(): MongooseTable;
  /** A virtual's own filter, and the order that decides which document a `justOne` gives. */
  readonly match?: object | undefined;
  readonly sort?: object | undefined;
}

export interface MongooseTable extends Table {
  /** For nested objects, the model that holds them. */
  readonly model: AnyModel;
  readonly relations: ReadonlyMap<string, MongooseRelation>;
  /** A `post('find')` hook may change or drop what a query found. */
  readonly hasPostHook: boolean;
}

export const isModel = (value: Untyped): value is AnyModel => Boolean(value?.modelName && value.schema && value.db);

/** The type of a list's elements or of a map's values. Mongoose 8 has the first under another name. */
const elementOf = (type: Untyped) =>
  type.embeddedSchemaType ?? type.$embeddedSchemaType ?? type.caster ?? type.$__schemaType;

const isHidden = (type: Untyped): boolean =>
  Boolean(type) && (type.selected === false || type.options?.select === false || isHidden(elementOf(type)));

/** A list of lists is written whole, so it is hidden if anything in it is. */
function hidesAnything(type: Untyped, seen = new Set()): boolean {
  if (!type || seen.size === seen.add(type).size) return false;
  const inside = schemasOf(type.schema).flatMap((schema) => Object.values(schema.paths));
  return isHidden(type) || [elementOf(type), ...inside].some((each) => hidesAnything(each, seen));
}

const schemasOf = (schema: Untyped): Untyped[] =>
  schema ? [schema, ...Object.values(schema.discriminators ?? {})] : [];

/** Only a hydrated document knows what its query selected. */
const wasFetched = (row: Untyped, property: string) =>
  Boolean(row.$__ && row.schema?.path(property) && row.isSelected?.(property));

/** Gives the table of each model. A stored ref is a relation only if it leads to one of `described`. */
export function tablesFor(described: readonly AnyModel[]): (model: AnyModel) => MongooseTable {
  const known = new Map<object, Map<object, MongooseTable>>();

  function tableOf(model: AnyModel, schema: Untyped = model.schema, name = model.modelName): MongooseTable {
    const tables = known.get(model) ?? new Map<object, MongooseTable>();
    if (!tables.has(schema)) known.set(model, tables.set(schema, describe(model, schema, name, '')));
    return tables.get(schema) as MongooseTable;
  }

  /** A ref that is a function may go by the document, so there is no one model that it leads to. */
  function modelFor(from: AnyModel, ref: unknown): AnyModel | undefined {
    if (isModel(ref)) return ref;
    if (typeof ref !== 'string') return undefined;
    return from.db.models[ref] ?? described.find(({ modelName }) => modelName === ref);
  }

  /** `prefix` leads to a nested object, whose paths the schema lists among its own. */
  function describe(model: AnyModel, schema: Untyped, name: string, prefix: string): MongooseTable {
    const isTop = schema === model.schema && !prefix;
    const columns = new Map<string, Column>();
    const relations = new Map<string, MongooseRelation>();
    const family =
      isTop && model.discriminators
        ? [schema, ...Object.values(model.discriminators).map((each) => each.schema)]
        : schemasOf(schema);

    for (const [path, type] of Object.entries<Untyped>(schema.paths)) {
      const [own = '', ...below] = path.slice(prefix.length).split('.');
      if (!path.startsWith(prefix) || columns.has(own)) continue;
      if (below.length > 0) {
        const inside = describe(model, schema, `${name}.${own}`, `${prefix}${own}.`);
        const hiddenBy = [...inside.columns.values()].every((each) => each.hiddenBy) && { hiddenBy: 'select: false' };
        columns.set(own, {
          type: 'Nested',
          kind: undefined,
          nullable: true,
          nested: { kind: 'one', target: () => inside },
          ...hiddenBy,
        });
        continue;
      }
      const list = type.instance === 'Array';
      const held = list || type.instance === 'Map' ? (elementOf(type) ?? { instance: 'Mixed' }) : type;
      const inner = type.instance === 'Map' && held.instance === 'Array' ? undefined : (type.schema ?? held.schema);
      const isNested = inner && held.instance !== 'Array';
      const hides = isNested ? isHidden : (each: unknown) => hidesAnything(each);
      const { ref, refPath } = { ...type.options, ...(list && held.options) };
      const target = type.instance === 'Map' ? undefined : modelFor(model, ref);
      const kind = list ? 'many' : type.instance === 'Map' ? 'map' : 'one';
      columns.set(own, {
        ...(isNested
          ? {
              type: type.instance,
              kind: undefined,
              nested: { kind, target: () => tableOf(model, inner, `${name}.${own}`) },
            }
          : { ...scalarColumn(list ? held : type), list }),
        nullable: !(isTop && own === '_id'),
        required: list || own === '_id' || (type.isRequired && typeof type.originalRequiredValue !== 'function'),
        ...(family.some((each) => hides(each.paths[path])) && { hiddenBy: 'select: false' }),
        ...(!list && typeof refPath === 'string' && choicesOf(model, schema, refPath, prefix)),
      });
      if (target && described.includes(target)) {
        relations.set(own, {
          kind: list ? 'many' : 'one',
          target: () => tableOf(target),
          key: [own],
          references: ['_id'],
          listsKeys: list,
          mayHide: true,
        });
      }
    }

    for (const [own, { options }] of Object.entries<Untyped>(prefix ? {} : schema.virtuals)) {
      const target = modelFor(model, options?.ref);
      const relation = target && virtualRelation(options, columns, target, () => tableOf(target));
      if (typeof relation === 'object') relations.set(own, relation);
      else if (relation)
        columns.set(own, {
          type: 'Virtual',
          kind: undefined,
          nullable: true,
          hiddenBy: `being a virtual with ${relation}`,
        });
    }

    const kinds = Object.values<Untyped>((isTop && model.discriminators) || {});
    const tables = new Map(kinds.map((kind) => [String(kind.schema.discriminatorMapping.value), tableOf(kind)]));
    // Mongoose has no public way to list hooks. If this one is gone, there may be some.
    const hasPostHook = isTop && (schema.s?.hooks?._posts?.get ? schema.s.hooks._posts.get('find')?.length > 0 : true);
    return {
      name,
      model,
      columns,
      relations,
      primaryKey: columns.has('_id') ? ['_id'] : [],
      hasPlainRows: true,
      hasPostHook,
      isReadWhole: hasPostHook,
      wasFetched,
      ...(kinds.length > 0 && { variants: { by: schema.options.discriminatorKey, tables } }),
    };
  }

  function choicesOf(model: AnyModel, schema: Untyped, refPath: string, prefix: string): Pick<Column, 'choices'> {
    // Inside a subdocument, the path of a neighbour starts at the top of the document.
    const by = schema === model.schema ? refPath.slice(prefix.length) : (refPath.split('.').at(-1) as string);
    const chooser = by.includes('.') ? undefined : schema.paths[prefix + by];
    const names: string[] =
      chooser?.enumValues?.length > 0 ? chooser.enumValues : described.map(({ modelName }) => modelName);
    const targets = names.flatMap((each) => described.find((target) => target === modelFor(model, each)) ?? []);
    const tables = () => new Map(targets.map((target) => [target.modelName, tableOf(target)]));
    return chooser && targets.length > 0 ? { choices: { by, tables } } : {};
  }

  return (model) => tableOf(model);
}

/** The relation of a populate virtual, or what keeps it from being one. */
function virtualRelation(
  options: Untyped,
  columns: Table['columns'],
  model: AnyModel,
  target: () => MongooseTable,
): MongooseRelation | string {
  const { localField, foreignField, justOne, options: { sort, match: innerMatch, ...others } = {} } = options;
  const match = options.match ?? innerMatch;
  const [unusual] = [
    ...['count', 'limit', 'skip', 'perDocumentLimit'].filter((each) => options[each]),
    ...Object.keys(others).filter((each) => each !== 'lean'),
  ];
  if (unusual) return `"${unusual}"`;
  if ([match, localField, foreignField].some((each) => typeof each === 'function'))
    return 'a function among its options';
  const key = localField === 'id' && !columns.has('id') ? '_id' : localField;
  const listsKeys = columns.get(key)?.list === true;
  if (!columns.has(key) || typeof foreignField !== 'string' || !model.schema.path(foreignField))
    return 'a key that is no path of its own';
  if (listsKeys && (justOne || foreignField !== '_id')) return 'a list of keys that are no ids';
  const order = justOne && sort ? model.find().sort(sort).getOptions().sort : undefined;
  return {
    kind: justOne ? 'one' : 'many',
    target,
    key: [key],
    references: [foreignField],
    listsKeys,
    mayHide: true,
    match,
    sort: order,
  };
}

/** The column at a path, which may lead into nested objects. It is a list if one is on the way. */
export function columnAt(table: Table, path: string): Column {
  const [own = '', ...below] = path.split('.');
  const column = table.columns.get(own) as Column;
  if (below.length === 0 || !column.nested) return column;
  const inner = columnAt(column.nested.target(), below.join('.'));
  return column.nested.kind === 'one' ? inner : { ...inner, list: true };
}
