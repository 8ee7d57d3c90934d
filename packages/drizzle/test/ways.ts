import { field } from '@popcorn/core';
import { loadMany, loadOne } from '../src/index.js';

/** Every way from one of the lab's tables to another, by model and name. */
export function waysOf({ owners, things, links, seen, pairs, at, engine }) {
  const through = { fields: [links.thingId], references: [things.id] };
  const Owner = {
    linked: { kind: 'many', to: 'Thing', key: ['id'], columns: [links.ownerId], table: things, through },
    seen: { kind: 'many', to: 'Thing', key: ['id'], columns: [seen.ownerId], table: seen },
    ...(engine.types.wholes && {
      listed: { kind: 'many', to: 'Thing', keys: 'wholes', columns: [things.id], table: things },
    }),
  };
  const Thing = {
    parent: { kind: 'one', to: 'Thing', key: ['parentId'], columns: [things.id], table: things },
    children: { kind: 'many', to: 'Thing', key: ['id'], columns: [things.parentId], table: things },
  };
  for (const [one, many, from, to] of pairs) {
    Thing[one] = { kind: 'one', to: 'Owner', key: from, columns: at(owners, to), table: owners };
    Owner[many] = { kind: 'many', to: 'Thing', key: to, columns: at(things, from), table: things };
  }
  return { Owner, Thing };
}

export function fieldFor({ kind, key, keys, columns, through }, target, db, loaderOptions, options) {
  const load = (kind === 'one' || keys ? loadOne : loadMany)(db, columns, { through, ...loaderOptions });
  return field[kind](target, { ...(keys ? { keys } : { key: key.length > 1 ? key : key[0] }), load, ...options });
}
