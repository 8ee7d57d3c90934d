import { field } from '@popcorn/core';
import type { Session } from './driver.ts';
import { TABLE_NAMES, TABLES, type TableName, typeOf } from './schema.ts';

/** The properties that clients may select. */
export const visible = (table: TableName) =>
  Object.keys(TABLES[table].columns).filter((name) => name !== 'secret' && name !== 'hidden');

/** The properties that clients may sort and filter by. */
export const comparable = (table: TableName) =>
  visible(table).filter((name) => !['bytes', 'json'].includes(typeOf(table, name)));

/** Every table, with every argument and a count for each list. `guarded` gives each model a `where`. */
export function describeTables(session: Session, guarded: boolean, paged = true) {
  const entryOf = (table: TableName) => {
    const lists = Object.entries(TABLES[table].relations).filter(([, { kind }]) => kind === 'many');
    const offered = (target: TableName) => ({
      ...(paged && { maxLimit: 50 }),
      sortable: comparable(target),
      filterable: comparable(target),
    });
    return {
      source: session.sources[table],
      omit: Object.keys(TABLES[table].columns).filter((name) => !visible(table).includes(name)),
      through: Object.fromEntries(lists.flatMap(([name, { through }]) => (through ? [[name, through]] : []))),
      fields: Object.fromEntries(lists.map(([name, { target }]) => [name, offered(target)])),
      add: Object.fromEntries(lists.map(([name]) => [`${name}Count`, field.count(name)])) as Record<string, object>,
      ...(guarded && { where: (context: { hidden: boolean }) => session.whereHidden(table, context.hidden) }),
    };
  };
  return Object.fromEntries(TABLE_NAMES.map((table) => [TABLES[table].model, entryOf(table)]));
}
