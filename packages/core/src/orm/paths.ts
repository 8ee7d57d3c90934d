import { didYouMean } from '../did-you-mean.js';
import { aggregateIn } from '../model/aggregate.js';
import type { FieldOptions } from '../model/types.js';
import { type Entries, type Entry, entryFor, notListed, unknownName } from './entries.js';
import type { Relation, Table } from './table.js';

export type NamedRelation = readonly [name: string, relation: Relation];

/** The relations that a field follows: its own, or the two that `through` names. */
export function pathOf({ name: model, table, through, views }: Entry, field: string): NamedRelation[] | undefined {
  const name = views.get(field) ?? field;
  if (!Object.hasOwn(through, name)) {
    const relation = table.relations.get(name);
    return relation && [[name, relation]];
  }
  const label = `${model}.${name}: "through"`;
  const steps = String(through[name]).split('.');
  const [toLinks, toTarget] = steps;
  if (toLinks === undefined || toTarget === undefined || steps.length > 2) {
    throw new TypeError(`${label} takes two relations, such as 'links.tag'.`);
  }
  const first = relationOf(table, toLinks, label);
  const second = relationOf(first.target(), toTarget, label);
  if (first.kind !== 'many' || second.kind !== 'one') {
    throw new TypeError(`${label} must name a list of join rows and then a to-one relation of those rows.`);
  }
  return [
    [toLinks, first],
    [toTarget, second],
  ];
}

function relationOf({ name: table, relations }: Table, name: string, label: string): Relation {
  const relation = relations.get(name);
  if (relation) return relation;
  const cure = didYouMean(name, relations.keys()) || ' Declare it in the ORM first.';
  throw new TypeError(`${label} names "${name}", which is no relation of ${table}.${cure}`);
}

export function endOf(path: readonly NamedRelation[]): Table {
  return (path.at(-1) as NamedRelation)[1].target();
}

/** Checks every `needs` and count, and gives the relations of each model that they go through, exposed or not. */
export function relationsInUse(entries: Entries): Map<Entry, Set<string>> {
  const used = new Map(entries.all.map((entry) => [entry, new Set<string>()]));

  function follow(entry: Entry, [name = '', ...rest]: readonly string[], what: string): void {
    const isAdded = Object.entries(entry.add).some(([each, added]) => (added?.options?.from ?? each) === name);
    const inside = entry.nested.get(name);
    if (inside && rest.length > 0) follow(inside, rest, what);
    if (isAdded || (entry.table.columns.has(name) && !entry.table.relations.has(name))) return;
    const path = pathOf(entry, name);
    if (!path) throw unknownName(what, name, entry.table);
    const label = `${entry.name}.${name}`;
    const target = entryFor(entries, endOf(path), label);
    if (!target) throw notListed(`${what} names ${label}. That`, endOf(path));
    used.get(entry)?.add(name);
    if (rest.length > 0) follow(target, rest, what);
  }

  for (const entry of entries.all) {
    const checkNeeds = (name: string, options: FieldOptions | undefined) => {
      // What is not a list of strings is left for `model()` to refuse.
      for (const need of Array.isArray(options?.needs) ? options.needs : []) {
        follow(entry, String(need).split('.'), `${entry.name}.${name}: "needs"`);
      }
    };
    for (const [name, options] of Object.entries(entry.fields)) checkNeeds(name, options);
    for (const [name, added] of Object.entries(entry.add)) {
      checkNeeds(name, added?.options);
      const declared = aggregateIn(Object(added));
      if (declared) follow(entry, [declared.relation], `${entry.name}.${name}: field.${declared.kind}()`);
    }
  }
  return used;
}
