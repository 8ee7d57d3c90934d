// A schema's models, twice: as the ORM's package derives them, and written by hand over lists that are in memory.
import { field, type Model, model } from '@popcorn/core';
import type { Untyped } from '../driver.ts';
import type { Session } from './orms/orm.ts';
import { TYPES } from './schema/column-types.ts';
import {
  type Caller,
  type Column,
  type Computed,
  exposedColumns,
  filterable,
  idOf,
  isCounted,
  type KeyLink,
  type Relation,
  type Row,
  type Schema,
  scoreOf,
  sortable,
  type Table,
} from './schema/schema.ts';
import { reachedRows, type Store } from './store.ts';

export type Models = Record<string, Model>;

const GUARD = { allow: (row: Untyped, caller: Caller) => row.keeper === caller.keeper, needs: ['keeper'] };

const byName = <Item extends { name: string }>(items: readonly Item[], make: (item: Item) => unknown): Untyped =>
  Object.fromEntries(items.map((item) => [item.name, make(item)]));

const namesOf = (items: readonly { name: string }[]) => items.map(({ name }) => name);

function optionsOf({ kind, target, guarded, list }: Relation): Untyped {
  const offer = {
    ...list,
    ...(list?.sort && { sort: `${list.sort}` }),
    sortable: namesOf(sortable(target)),
    filterable: namesOf(filterable(target)),
  };
  return { ...(guarded && GUARD), ...(kind === 'many' && offer) };
}

/** An ORM's value as JSON would have it. */
function plain(value: Untyped): unknown {
  if (value === undefined) throw new Error('A need was not met.');
  if (Array.isArray(value)) return value.map(plain);
  if (value instanceof Uint8Array) return Buffer.from(value).toString('base64');
  if (value instanceof Date) return value.toJSON();
  if (typeof value === 'bigint') return `${value}`;
  return typeof value === 'object' && value?.toFixed ? value.toFixed() : value;
}

function follow(value: Untyped, [step, ...rest]: readonly string[]): unknown {
  if (step === undefined || value === null || value === undefined) return plain(value);
  return Array.isArray(value) ? value.map((each) => follow(each, [step, ...rest])) : follow(value[step], rest);
}

function computedField({ path, column }: Computed) {
  const steps = namesOf([...path, column]);
  return field.json({ nullable: true, needs: [steps.join('.')], compute: (row: Untyped) => follow(row, steps) });
}

function addedFields(table: Table): Untyped {
  const lists = table.relations.filter(isCounted);
  return {
    score: field.number({ needs: ['rank'], compute: (row: Untyped) => scoreOf(plain(row.rank)) }),
    ...byName(table.computed, computedField),
    ...Object.fromEntries(lists.map(({ name }) => [`${name}Count`, field.count(name)])),
  };
}

const declaredField = ({ type, nullable, guarded }: Column) =>
  (TYPES[type].family === 'text' ? field.string : (field.json as Untyped))({ nullable, ...(guarded && GUARD) });

const relationField = (relation: Relation, models: () => Models, options: object) =>
  (field[relation.kind] as Untyped)(() => models()[relation.target.name], {
    ...optionsOf(relation),
    ...(relation.kind === 'one' && { nullable: true, foreignKey: false }),
    ...options,
  });

function keyOptions({ link, handWritten }: Relation): object {
  if (link.by === 'list') return { keys: 'picks' };
  const { from } = (link.by === 'through' ? link.steps[0].link : link) as KeyLink;
  return { key: from.length > 1 ? from : from[0], ...(handWritten?.from && { from: handWritten.from }) };
}

/** `more` gives a table an `id`, and further `fields` and `add`. */
export function deriveModels(
  schema: Schema,
  session: Session,
  options = {},
  more = (_: Table): Untyped => ({}),
): Models {
  const handWrittenField = (relation: Relation) =>
    relationField(relation, () => models, { ...keyOptions(relation), load: session.loader?.(relation) });
  const entryOf = (table: Table) => {
    const exposed = exposedColumns(table);
    const derived = table.relations.filter(({ handWritten }) => !handWritten);
    const { id, fields, add } = more(table);
    return {
      ...(id && { id }),
      source: session.source(table),
      omit: namesOf(table.columns.filter(({ hiddenBy }) => hiddenBy === 'description')),
      through: Object.fromEntries(
        derived.flatMap(({ name, link }) => (link.by === 'through' ? [[name, namesOf(link.steps).join('.')]] : [])),
      ),
      fields: {
        ...byName(
          exposed.filter(({ guarded, type }) => guarded && !TYPES[type].transformed),
          () => GUARD,
        ),
        ...byName(derived, optionsOf),
        ...fields,
      },
      add: {
        ...byName(
          exposed.filter(({ type }) => TYPES[type].transformed),
          declaredField,
        ),
        ...byName(
          table.relations.filter(({ handWritten }) => handWritten),
          handWrittenField,
        ),
        ...addedFields(table),
        ...add,
      },
      ...(table.hasWhere && { where: (caller: Caller) => session.whereEqual(table, 'tenant', caller.tenant) }),
    };
  };
  const models: Models = session.derive(byName(schema.tables, entryOf), options);
  return models;
}

/**
 * Models with the same columns, whose plain loaders give whole lists, so that Popcorn applies every argument itself.
 * `found` gives a row as the ORM's plain `find` read it.
 */
export function modelsInMemory(schema: Schema, derived: Models, store: Store, found: (row: Row) => object): Models {
  const modelOf = (table: Table) => {
    const loadedField = (relation: Relation) => {
      const load = (keys: number[], { context }: Untyped) => {
        const lists = keys.map((seq) => reachedRows(store, relation, table.rows[seq - 1] as Row, context).map(found));
        return new Map(keys.map((seq, at) => [seq, relation.kind === 'one' ? (lists[at]?.[0] ?? null) : lists[at]]));
      };
      // In Mongoose, the relation's own property holds its key.
      return relationField(relation, () => models, { key: 'seq', load: Object.assign(load, { ignoresRow: true }) });
    };
    const columns = byName(exposedColumns(table), ({ name }) => (derived[table.name] as Untyped).fields[name]);
    const id = idOf(table);
    return model(
      table.name,
      { ...columns, ...byName(table.relations, loadedField), ...addedFields(table) },
      id ? { id } : {},
    );
  };
  const models: Models = byName(schema.tables, modelOf);
  return models;
}
