import { aBoolean, aFunction, checkOptions, oneOf } from '../check-options.js';
import { didYouMean } from '../did-you-mean.js';
import { aggregateIn } from '../model/aggregate.js';
import { field } from '../model/field.js';
import { model } from '../model/model.js';
import { ORIGIN, type Origin, originOf } from '../model/origin.js';
import type { Field, Model, RegisteredContext, Untyped } from '../model/types.js';
import { choiceField } from './choice-field.js';
import { type Entry, entriesOf, entryFor } from './entries.js';
import { idOf, optionsFor } from './field-options.js';
import { nestedField } from './nested.js';
import { relationsInUse } from './paths.js';
import { rootOf } from './read/read-root.js';
import { relationField, type Schema } from './relation-field.js';
import type { Column, DrivenOrm, Orm, Table } from './table.js';
import { hasDescribedKinds, unionOfKinds } from './variants.js';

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
  const { models } = schema;
  const withKinds = entries.all.filter((entry) => hasDescribedKinds(entry, entries.all));
  for (const [entry, used] of relationsInUse(entries)) {
    models[entry.name] = modelOf(schema, entry, used, withKinds.includes(entry) ? `${entry.name}Base` : entry.name);
  }
  for (const entry of withKinds) {
    const base = models[entry.name] as Model;
    const kinds = unionOfKinds(entry, base, (kind) => models[entryFor(entries, kind, entry.name)?.name ?? '']);
    models[entry.name] = Object.freeze({ ...kinds, [ORIGIN]: originOf(base) });
  }
  return Object.freeze(Object.fromEntries(Object.keys(description).map((name) => [name, models[name]])));
}

function modelOf(schema: Schema, entry: Entry, used: ReadonlySet<string>, modelName: string): Model {
  const { table, exposed, add, through, views, description, where } = entry;
  const fields: Record<string, Field> = {};
  for (const [name, column] of table.columns) {
    const derived = exposed.has(name) && columnField(schema, entry, name, column);
    if (derived) fields[name] = derived;
  }
  for (const name of [...table.relations.keys(), ...Object.keys(through)]) {
    const isShown = exposed.has(name) && !table.columns.get(name)?.hiddenBy;
    const derived = (isShown || Object.hasOwn(through, name)) && relationField(schema, entry, name);
    if (derived) fields[name] = derived;
  }
  for (const name of views.keys()) fields[name] = relationField(schema, entry, name) as Field;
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
  const { orm } = schema;
  const origin: Origin = {
    table,
    exposed,
    where,
    root:
      'driver' in orm && schema.entries.byTable.has(table) ? rootOf({ driver: orm.driver, table, where }) : undefined,
  };
  return Object.freeze({ ...described, [ORIGIN]: origin });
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
  const readsKey = table.columns.has(from) && /string|number|bigint/.test(added?.kind);
  const target =
    load || compute || readsKey || aggregateIn(Object(added)) ? undefined : table.relations.get(from)?.target();
  const guarded = target && entries.byTable.get(target)?.find(({ where }) => where);
  if (!guarded) return;
  throw new TypeError(
    `${modelName}.${name} would read "${from}" past the "where" of ${guarded.name}. Use "fields" for the relation itself, "compute" with needs: ['${from}'], or a loader.`,
  );
}

function columnField(schema: Schema, entry: Entry, name: string, column: Column): Field | undefined {
  const { type, kind, nullable, list, decimal, values = [], hiddenBy, shown, format } = column;
  const label = `${entry.name}.${name}`;
  if (hiddenBy) {
    if (!entry.picked && !Object.hasOwn(entry.fields, name)) return undefined;
    throw new TypeError(`${label} is hidden by ${hiddenBy}. Leave it out, or declare it in "add" to expose it.`);
  }
  if (column.nested) return nestedField(entry, name, column.nested, (inside) => schema.models[inside.name] as Model);
  if (column.choices) return choiceField(schema, entry, name, column.choices);
  if (!kind) {
    throw new TypeError(
      `${label}: no kind of field fits the type "${type}". Leave it out, or declare it: add: { ${name}: field.json() }.`,
    );
  }
  const options: Untyped = {
    ...(nullable && !column.required && { nullable, ...(entry.table.wasFetched && { optional: true }) }),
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
