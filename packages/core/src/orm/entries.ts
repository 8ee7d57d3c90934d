import { aFunction, anObject, anything, aString, checkOptions, type Rule, strings } from '../check-options.js';
import { didYouMean } from '../did-you-mean.js';
import { entry } from '../entry.js';
import type { Field, Untyped } from '../model/types.js';
import { describedInside } from './nested.js';
import type { Orm, Table } from './table.js';
import { withBase } from './variants.js';

/** One model of a description, checked against its table. */
export interface Entry {
  readonly name: string;
  readonly table: Table;
  /** The columns and relations that `pick` or `omit` lets through, less those that `add` or `through` replace. */
  readonly exposed: ReadonlySet<string>;
  /** Whether `pick` named them, so that one which cannot be had is a mistake. */
  readonly picked: boolean;
  readonly fields: Readonly<Record<string, object>>;
  readonly add: Readonly<Record<string, Field>>;
  readonly through: Readonly<Record<string, string>>;
  readonly where: ((context: Untyped) => unknown) | undefined;
  readonly description: string | undefined;
  readonly id: string | undefined;
  /** The names in `fields` that are further views of a relation, each with that relation's. */
  readonly views: ReadonlyMap<string, string>;
  /** For each exposed column that holds objects, their entry. */
  readonly nested: ReadonlyMap<string, Entry>;
}

/** All the entries of a description. */
export interface Entries {
  /** With those of nested objects, which `byTable` lacks. */
  readonly all: readonly Entry[];
  readonly byTable: ReadonlyMap<Table, readonly Entry[]>;
}

const aRecord: Rule = ['an object', (value) => anObject[1](value) && !Array.isArray(value)];
const RULES = {
  source: anything,
  pick: strings,
  omit: strings,
  fields: aRecord,
  add: aRecord,
  through: aRecord,
  where: aFunction,
  description: aString,
  id: aString,
};

type Tables = Pick<Orm, 'name' | 'table'>;

export function entriesOf(orm: Tables, description: object): Entries {
  if (!aRecord[1](description)) {
    throw new TypeError(`${orm.name}() takes a description: { Order: { source: …, omit: [] } }.`);
  }
  const given = Object.entries(description).map(([name, each]) => entryOf(orm, name, each));
  const described = given.map((each) => withBase(each, given));
  const byTable = new Map<Table, Entry[]>();
  for (const each of described) entry(byTable, each.table, () => []).push(each);
  // A Set visits what is added while it is being iterated.
  const all = new Set(described);
  for (const { nested } of all) for (const inside of nested.values()) all.add(inside);
  const names = [...all].map(({ name }) => name);
  const taken = names.find((name, at) => names.indexOf(name) !== at);
  if (taken) throw new TypeError(`${taken} is also the name that a model of nested objects gets. Rename a model.`);
  return { all: [...all], byTable };
}

function entryOf(orm: Tables, name: string, given: Untyped): Entry {
  checkOptions(name, given, RULES);
  const { source, pick, omit } = given;
  if (source === undefined) throw new TypeError(`${name}: "source" is missing. Is it imported in a cycle?`);
  if ((pick === undefined) === (omit === undefined)) {
    throw new TypeError(`${name}: give exactly one of "pick" and "omit". To expose all of it, write omit: [].`);
  }
  return entryOfTable(name, orm.table(source, name), given, []);
}

/** `around` has the entries of the nested objects that hold these, which may be of the same shape. */
function entryOfTable(name: string, table: Table, given: Untyped, around: readonly Entry[]): Entry {
  const { add = {}, through = {}, where, description, id } = given;
  const outerName = (named: string) => {
    const [outer = ''] = named.split('.');
    return table.columns.get(outer)?.nested ? outer : named;
  };
  const isOwn = (named: string) => outerName(named) === named;
  const [pick, omit] = [given.pick?.map(outerName), given.omit?.filter(isOwn)];
  const fields = Object.fromEntries(Object.entries<Untyped>(given.fields ?? {}).filter(([named]) => isOwn(named)));
  const names = namesOf(table);
  for (const named of pick ?? omit) {
    if (!names.includes(named)) throw unknownName(`${name}: "${pick ? 'pick' : 'omit'}"`, named, table);
  }
  for (const named of Object.keys(through)) {
    if (Object.hasOwn(add, named) || table.columns.has(named)) {
      throw new TypeError(`${name}.${named}: a column or an added field has this name. Rename the one in "through".`);
    }
  }
  const isReplaced = (each: string) => Object.hasOwn(add, each) || Object.hasOwn(through, each);
  const exposed = new Set(names.filter((each) => !isReplaced(each) && (pick?.includes(each) ?? !omit.includes(each))));
  const views = new Map<string, string>();
  for (const [view, options] of Object.entries<Untyped>(fields)) {
    if (options?.from === undefined || names.includes(view) || isReplaced(view)) continue;
    const { from } = options;
    if (Object.hasOwn(add, from) || !(table.relations.has(from) || Object.hasOwn(through, from))) {
      const cure =
        didYouMean(String(from), [...table.relations.keys(), ...Object.keys(through)]) || ' Other fields go in "add".';
      throw new TypeError(
        `${name}.${view}: "from" names "${from}", which is no derived relation of ${table.name}.${cure}`,
      );
    }
    views.set(view, from);
  }
  const nested = new Map<string, Entry>();
  const picked = pick !== undefined;
  const own = { name, table, exposed, picked, fields, add, through, where, description, id, views, nested };
  for (const [column, { nested: inside, hiddenBy }] of table.columns) {
    if (!inside || hiddenBy || !exposed.has(column)) continue;
    const part = describedInside(column, given.pick, given.omit, given.fields ?? {});
    const saysMore = Object.values(part).some((said) => Object.keys(said).length > 0);
    const chain = [...around, own];
    const same = saysMore ? undefined : chain.findLast((each) => each.table === inside.target());
    const innerName = name + column.replace(/^./, (first) => first.toUpperCase());
    nested.set(column, same ?? entryOfTable(innerName, inside.target(), part, chain));
  }
  return own;
}

function namesOf({ columns, relations }: Table): string[] {
  return [...new Set([...columns.keys(), ...relations.keys()])];
}

export function unknownName(what: string, name: string, table: Table): TypeError {
  const names = namesOf(table);
  const cure = didYouMean(name, names) || ` It has ${names.join(', ')}.`;
  return new TypeError(`${what} names "${name}", which is no column or relation of ${table.name}.${cure}`);
}

/** The entry that a relation leads to, if its table is listed. */
export function entryFor({ byTable }: Entries, table: Table, label: string): Entry | undefined {
  const [first, second] = byTable.get(table) ?? [];
  if (first && second) {
    throw new TypeError(
      `${label} could lead to ${first.name} or ${second.name}, which have the same source. Leave the relation out, or describe one of the two in a call of its own.`,
    );
  }
  return first;
}

export function notListed(label: string, table: Table): TypeError {
  return new TypeError(`${label} leads to ${table.name}, which is not described. Add a model with that source.`);
}
