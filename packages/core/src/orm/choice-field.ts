// A reference that may lead to one of several tables, as a further column of the row says.
import { field } from '../model/field.js';
import { READER, wrappedReader } from '../model/origin.js';
import type { Field, LoadInfo, Model, Untyped } from '../model/types.js';
import { union } from '../model/union.js';
import { type Entry, entryFor } from './entries.js';
import { viewOf, wantedBy } from './fetch-plan/wanted.js';
import { optionsFor } from './field-options.js';
import { loaderOf } from './read/loader-of.js';
import { stepBy } from './read/relationship.js';
import type { Schema } from './relation-field.js';
import type { Choices, DrivenOrm } from './table.js';

type Key = [choice: unknown, id: unknown];

/** A union of the described tables, whose objects repeat the choosing column. A reference to any other is null. */
export function choiceField({ orm, entries, models }: Schema, entry: Entry, name: string, { by, tables }: Choices) {
  const label = `${entry.name}.${name}`;
  const { driver } = orm as DrivenOrm;
  const chooser = entry.table.columns.get(by);
  if (chooser?.hiddenBy) throw new TypeError(`${label} would show "${by}", which is hidden. Leave it out.`);
  const members = [...tables()].flatMap(([value, table]) => {
    const target = entryFor(entries, table, label);
    if (!target) return [];
    if (table.columns.has(by)) throw new TypeError(`${label}: ${target.name} has a "${by}" of its own. Leave it out.`);
    const { where } = target;
    const path = [stepBy(table, table.primaryKey, where && [(context) => where(context)])];
    // A union cannot hold another, so a table with kinds shows what its base has.
    const model = () => (models[target.name]?.members?.[table.name] ?? models[target.name]) as Model;
    return { value, model, load: loaderOf({ label, driver, path, many: false }) };
  });

  async function load(keys: Key[], info: LoadInfo) {
    const wanted = wantedBy(info.selection);
    const found = members.map(async (member) => {
      const own = keys.filter(([choice]) => choice === member.value);
      if (own.length === 0) return [];
      const selection = viewOf({ ...wanted, readers: [[member.model(), '']] });
      const ids = own.map(([, id]) => id);
      const rows: ReadonlyMap<unknown, Untyped> = await member.load(ids, { ...info, selection });
      return own.map((key) => [key, rows.get(key[1]) && { ...rows.get(key[1]), [by]: member.value }] as const);
    });
    return new Map((await Promise.all(found)).flat());
  }
  let target: Model | undefined;
  const unionOfMembers = () => {
    const byValue = Object.fromEntries(members.map(({ value, model }) => [value, model()]));
    target ??= union(entry.name + name.replace(/^./, (first) => first.toUpperCase()), byValue, { by }) as Model;
    return target;
  };
  // With the mark of a member's loader, this one is given the request's limits and its queue of statements.
  const loader = Object.assign(load, { ignoresRow: true, [READER]: wrappedReader(members[0]?.load) });
  return field.one(unionOfMembers, {
    key: [by, name],
    load: loader,
    nullable: true,
    ...optionsFor(entry, name),
  }) as Field;
}
