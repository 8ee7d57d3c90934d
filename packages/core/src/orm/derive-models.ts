import { aBoolean, aFunction, anObject, checkOptions, oneOf } from '../check-options.js';
import { didYouMean } from '../did-you-mean.js';
import { aggregateIn } from '../model/aggregate.js';
import { field } from '../model/field.js';
import { model } from '../model/model.js';
import { ORIGIN, type Origin } from '../model/origin.js';
import type { Field, Loader, Model, RegisteredContext, Untyped } from '../model/types.js';
import { type Entries, type Entry, entriesOf, entryFor, notListed } from './entries.js';
import { endOf, type NamedRelation, pathOf, relationsInUse } from './paths.js';
import { loaderOf } from './read/loader-of.js';
import type { Column, DrivenOrm, Link, Orm, Step, Table } from './table.js';

/**
 * The last argument of `fromDrizzle` and its kin.
 *
 * @example
 * const options: OrmOptions<Database> = { db: (context) => context.transaction };
 */
export interface OrmOptions<Db> {
  /** The connection or transaction that a request's loaders use. When it gives none, they use the first argument. */
  readonly db?: (context: RegisteredContext) => Db | null | undefined;
  /** Sorts and compares text in relations as the database does, so that its indexes serve. Default: by code point. */
  readonly collation?: 'database';
  /** Sends named prepared statements, where the ORM and its driver can. Some connection poolers refuse them. */
  readonly prepare?: boolean;
}

interface Schema {
  readonly orm: Orm | DrivenOrm;
  readonly entries: Entries;
  readonly models: Record<string, Model>;
  readonly options: OrmOptions<unknown>;
}

/** What says where a value comes from, which is the table's to say. */
const DERIVED_OPTIONS = ['from', 'compute', 'load', 'key', 'keys', 'foreignKey'];

/**
 * Checks a description against an ORM's tables, and builds its models. `Derived` is the type of the result.
 *
 * @example
 * const { Order } = deriveModels(orm, { Order: { source: orders, omit: ['cardToken'] } });
 */
export function deriveModels<T extends Table>(
  orm: Orm<T> | DrivenOrm<T>,
  description: object,
  options: OrmOptions<unknown> = {},
): Untyped {
  checkOptions(`${orm.name}()`, options, { db: aFunction, collation: oneOf('database'), prepare: aBoolean });
  const entries = entriesOf(orm, description);
  const schema: Schema = { orm: orm as Orm<Untyped>, entries, models: {}, options };
  for (const [entry, used] of relationsInUse(entries)) schema.models[entry.name] = modelOf(schema, entry, used);
  return Object.freeze(schema.models);
}

function modelOf(schema: Schema, entry: Entry, used: ReadonlySet<string>): Model {
  const { name: modelName, table, exposed, add, through, description } = entry;
  const fields: Record<string, Field> = {};
  for (const [name, column] of table.columns) {
    const derived = exposed.has(name) && columnField(entry, name, column);
    if (derived) fields[name] = derived;
  }
  for (const name of [...table.relations.keys(), ...Object.keys(through)]) {
    const derived = (exposed.has(name) || Object.hasOwn(through, name)) && relationField(schema, entry, name);
    if (derived) fields[name] = derived;
  }
  checkFieldNames(entry, Object.keys(fields));
  for (const name of used) {
    // The mark lets an aggregate go over it, which it may not over a relation that the application has marked `never`.
    fields[name] ??= Object.freeze({
      ...relationField(schema, entry, name, { include: 'never' }),
      isUnexposed: true,
    }) as unknown as Field;
  }
  for (const [name, added] of Object.entries(add)) checkAdded(schema, entry, name, added);
  Object.assign(fields, add);

  const id = idOf(entry);
  const described = model(modelName, fields, { ...(id && { id }), ...(description && { description }) }) as Model;
  const origin: Origin = { table, exposed, where: entry.where };
  return Object.freeze({ ...described, [ORIGIN]: origin });
}

/** The field that holds the primary key, if that is one column and clients may see it. */
function idOf({ table, exposed, add }: Entry): string | undefined {
  const [key, second] = table.primaryKey;
  if (key === undefined || second !== undefined) return undefined;
  if (exposed.has(key)) return table.columns.get(key)?.hiddenBy ? undefined : key;
  const holdsKey = (name: string, options?: Field['options']) =>
    (options?.from ?? name) === key && !options?.compute && !options?.load;
  return Object.keys(add).find((name) => holdsKey(name, add[name]?.options));
}

function checkFieldNames({ name: modelName, fields, add }: Entry, derived: readonly string[]): void {
  for (const name of Object.keys(fields)) {
    if (derived.includes(name)) continue;
    const cure = Object.hasOwn(add, name)
      ? ' Give an added field its options in "add".'
      : didYouMean(name, derived) || ' It must be exposed, and a relation must lead to a model that is described.';
    throw new TypeError(`${modelName}: "fields" names "${name}", which is no derived field of this model.${cure}`);
  }
}

/** Without a loader, a field shows whatever a query has put on the row. */
function checkAdded({ entries }: Schema, { name: modelName, table }: Entry, name: string, added: Field): void {
  const { from = name, load, compute } = added?.options ?? {};
  const target = load || compute || aggregateIn(Object(added)) ? undefined : table.relations.get(from)?.target();
  const guarded = target && entries.byTable.get(target)?.find(({ where }) => where);
  if (!guarded) return;
  throw new TypeError(
    `${modelName}.${name} would read "${from}" past the "where" of ${guarded.name}. Use "fields" for the relation itself, "compute" with needs: ['${from}'], or a loader.`,
  );
}

function optionsFor({ name: modelName, fields }: Entry, name: string): object {
  const given = Object.hasOwn(fields, name) ? (fields[name] ?? {}) : {};
  if (!anObject[1](given) || 'tag' in given) {
    throw new TypeError(
      `${modelName}.${name}: "fields" takes options, such as { include: 'default' }. Fields go in "add".`,
    );
  }
  const fixed = DERIVED_OPTIONS.find((option) => option in given);
  if (fixed) throw new TypeError(`${modelName}.${name}: "${fixed}" cannot be set here. Declare the field in "add".`);
  return given;
}

function columnField(entry: Entry, name: string, column: Column): Field | undefined {
  const { type, kind, nullable, list, decimal, values = [], hiddenBy, shown, format } = column;
  const label = `${entry.name}.${name}`;
  if (hiddenBy) {
    if (!entry.picked && !Object.hasOwn(entry.fields, name)) return undefined;
    throw new TypeError(`${label} is hidden by ${hiddenBy}. Leave it out, or declare it in "add" to expose it.`);
  }
  if (!kind) {
    throw new TypeError(
      `${label}: no kind of field fits the type "${type}". Leave it out, or declare it: add: { ${name}: field.json() }.`,
    );
  }
  const options: Untyped = {
    ...(nullable && { nullable }),
    ...(list && { list }),
    ...(decimal && { decimal }),
    ...optionsFor(entry, name),
  };
  if (shown) {
    options.compute = (row: Untyped) => shown(row[name]);
    options.needs = [name].concat(options.needs ?? []);
  }
  if (kind === 'enum') return field.enum(values, options);
  const derived = (field[kind] as (options: object) => Field)(options);
  // The field then compares alike in a model that has no table.
  return format ? (Object.freeze({ ...derived, format }) as Field) : derived;
}

function relationField(schema: Schema, entry: Entry, name: string, given = optionsFor(entry, name)): Field | undefined {
  const label = `${entry.name}.${name}`;
  const path = pathOf(entry, name) as NamedRelation[];
  const target = entryFor(schema.entries, endOf(path), label);
  if (!target) {
    if (entry.picked || path.length > 1 || Object.hasOwn(entry.fields, name)) throw notListed(label, endOf(path));
    return undefined;
  }
  const [first, second] = path.map((each) => stepOf(schema, each, label)) as [Step<Table>, Step<Table>?];
  const { kind, key, references, required, mayHide, ignoresRow } = first.relation;
  const last = second ?? first;
  const load = loaderFor(schema, {
    ...last,
    label,
    kind,
    parent: entry.table,
    through: second && first,
    db: schema.options.db,
    isColumn: (each) => target.exposed.has(each) && !target.table.columns.get(each)?.hiddenBy,
  });
  // What the handler's query put on the row has not been through the `where`.
  const isFiltered = schema.orm.mayHide || first.where || last.where;
  if (ignoresRow || last.relation.ignoresRow || isFiltered) Object.assign(load, { ignoresRow: true });

  const options: Untyped = { key: key.length > 1 ? key : key[0], load };
  if (kind === 'one') {
    const isGuarded = mayHide === true || last.where !== undefined;
    options.nullable = !required || isGuarded;
    // Side-loading would otherwise give the key as the id, without asking whether the row may be seen.
    const holdsId =
      references?.length === 1 && references[0] === idOf(target) && target.exposed.has(references[0] ?? '');
    options.foreignKey = holdsId && !isGuarded && !isFiltered && (required || key[0] !== entry.table.primaryKey[0]);
  }
  return field[kind as 'many'](() => schema.models[target.name], { ...options, ...given }) as Field;
}

function loaderFor({ orm, options, entries, models }: Schema, link: Link): Loader {
  if (!('driver' in orm)) return orm.loader(link);
  orm.checkLink?.(link);
  const { label, kind, parent, through } = link;
  const stepFrom = (from: Table, { name, relation, table, where }: Step<Table>) => ({
    name,
    from,
    relation,
    table,
    where: where ? [(context: unknown) => where(context)] : [],
  });
  return loaderOf({
    label,
    driver: orm.driver,
    path: through ? [stepFrom(parent, through), stepFrom(through.table, link)] : [stepFrom(parent, link)],
    many: kind === 'many',
    usesCollation: options.collation === 'database',
    isDerived: true,
    joinModel: () => models[(through && entryFor(entries, through.table, label))?.name ?? ''],
  });
}

function stepOf({ entries }: Schema, [name, relation]: NamedRelation, label: string): Step<Table> {
  const table = relation.target();
  return { name, relation, table, where: entryFor(entries, table, label)?.where };
}
