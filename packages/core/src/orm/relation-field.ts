// The field, with its loader, for a relation of a description or for a further view of one.
import { aBoolean, aFunction, aString, checkOptions } from '../check-options.js';
import { LIST_RULES } from '../model/check-field.js';
import { field } from '../model/field.js';
import type { Field, FieldOptions, ListSettings, Loader, Model, Untyped } from '../model/types.js';
import { type Entries, type Entry, entryFor, notListed } from './entries.js';
import { idOf, optionsFor } from './field-options.js';
import { endOf, type NamedRelation, pathOf } from './paths.js';
import { loaderOf } from './read/loader-of.js';
import type { DrivenOrm, Link, Orm, Step, Table } from './table.js';

export interface Schema {
  readonly orm: Orm | DrivenOrm;
  readonly entries: Entries;
  readonly models: Record<string, Model>;
  readonly options: { readonly db?: Link['db']; readonly collation?: 'database' };
}

/** What narrows a relation, beyond its target's own `where`. */
interface Narrowing {
  /** The field's own, after that of the relation which it is a view of. */
  readonly where: readonly NonNullable<Link['where']>[];
  readonly first: ListSettings | undefined;
}

export function relationField(
  schema: Schema,
  entry: Entry,
  name: string,
  all = optionsFor(entry, name),
): Field | undefined {
  const label = `${entry.name}.${name}`;
  const path = pathOf(entry, name) as NamedRelation[];
  const target = entryFor(schema.entries, endOf(path), label);
  if (!target) {
    if (entry.picked || path.length > 1 || Object.hasOwn(entry.fields, name)) throw notListed(label, endOf(path));
    return undefined;
  }
  const [first, second] = path.map((each) => stepOf(schema, each, label)) as [Step<Table>, Step<Table>?];
  const { kind, key, references, required, mayHide, ignoresRow, listsKeys } = first.relation;
  const last = second ?? first;
  const [narrowing, given] = narrowingOf(entry, name, kind, all);
  if (listsKeys && (second || narrowing.first)) {
    throw new TypeError(`${label}: "${first.name}" is a list of keys, which "first" and "through" cannot start from.`);
  }
  const link: Link = {
    ...last,
    label,
    kind,
    parent: entry.table,
    through: second && first,
    db: schema.options.db,
    isColumn: (each) => target.exposed.has(each) && !target.table.columns.get(each)?.hiddenBy,
  };
  const load = loaderFor(schema, link, narrowing);
  // What the handler's query put on the row has not been through the `where`.
  const isFiltered = schema.orm.mayHide || first.where || last.where || narrowing.where[0] || entry.views.has(name);
  if (ignoresRow || last.relation.ignoresRow || isFiltered) Object.assign(load, { ignoresRow: true });

  const options: Untyped = { [listsKeys ? 'keys' : 'key']: key.length > 1 ? key : key[0], load };
  const isOne = kind === 'one' || narrowing.first !== undefined;
  if (isOne) {
    const isGuarded = mayHide === true || (last.where ?? narrowing.where[0] ?? narrowing.first) !== undefined;
    options.nullable = !required || isGuarded;
    // Side-loading would otherwise give the key as the id, without asking whether the row may be seen.
    const holdsId =
      references?.length === 1 && references[0] === idOf(target) && target.exposed.has(references[0] ?? '');
    options.foreignKey = holdsId && !isGuarded && !isFiltered && (required || key[0] !== entry.table.primaryKey[0]);
  }
  return field[(isOne ? 'one' : 'many') as 'many'](() => schema.models[target.name], { ...options, ...given }) as Field;
}

/** Parts a field's options into what its loader applies, and the field's own. */
function narrowingOf(entry: Entry, name: string, kind: Link['kind'], all: Untyped): [Narrowing, object] {
  const label = `${entry.name}.${name}`;
  const { from, where: ownWhere, first, ...given } = all;
  checkOptions(label, { where: ownWhere, first }, { where: aFunction, first: aBoolean });
  // A view is as hidden as the relation that it comes from.
  const source: FieldOptions & { where?: Link['where'] } = from === undefined ? {} : optionsFor(entry, from);
  const { allow, needs = [] } = source;
  const where = [source.where, ownWhere].filter(Boolean);
  const own = given.allow;
  if (allow) {
    given.allow =
      typeof own === 'function'
        ? (row: Untyped, context: Untyped) => allow(row, context) === true && own(row, context)
        : (own ?? allow);
    given.needs = [...needs].concat(given.needs ?? []);
  }
  if (!first) return [{ where, first: undefined }, given];

  if (from === undefined || kind !== 'many') {
    throw new TypeError(
      `${label}: "first" takes the first row of a list. Give the field a new name, and the list in "from".`,
    );
  }
  const { sort, ...rest } = given;
  checkOptions(label, { sort }, { sort: aString });
  const stray = Object.keys(rest).find((option) => option in LIST_RULES);
  if (stray) throw new TypeError(`${label}: with "first" it is one object, so it takes no "${stray}".`);
  return [{ where, first: { sort, limit: 1 } }, rest];
}

function loaderFor({ orm, options, entries, models }: Schema, link: Link, { where, first }: Narrowing): Loader {
  const { label, kind, parent, through } = link;
  if (!('driver' in orm)) {
    if (where[0] || first) throw new TypeError(`${label}: ${orm.name}() cannot apply a field's "where" or "first".`);
    return orm.loader(link);
  }
  orm.checkLink?.(link);
  const stepFrom = (from: Table, step: Step<Table>, further: Narrowing['where'] = []) => ({
    name: step.name,
    from,
    relation: step.relation,
    table: step.table,
    where: [step.where, ...further].flatMap((each) => (each ? (context: unknown) => each(context) : [])),
  });
  return loaderOf({
    label,
    driver: orm.driver,
    path: through ? [stepFrom(parent, through), stepFrom(through.table, link, where)] : [stepFrom(parent, link, where)],
    many: kind === 'many' && !first && !link.relation.listsKeys,
    first,
    usesCollation: options.collation === 'database',
    isDerived: true,
    joinModel: () => models[(through && entryFor(entries, through.table, label))?.name ?? ''],
  });
}

function stepOf({ entries }: Schema, [name, relation]: NamedRelation, label: string): Step<Table> {
  const table = relation.target();
  return { name, relation, table, where: entryFor(entries, table, label)?.where };
}
