import { inspect } from 'node:util';
import { field, model } from '@popcorn/core';
import { asc, desc, eq, sql } from 'drizzle-orm';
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

/** Models with a few of those ways, each with a loader of some sort, and with fields that need them. */
export function randomModels(lab, { pick, some, chance }) {
  const ways = waysOf(lab);
  const scalars = Object.keys(lab.scalars);
  const usual = { Owner: ['things', 'peers'], Thing: ['owner', 'children', 'parent'] };
  const chosen = Object.fromEntries(
    Object.keys(ways).map((name) => [name, [...new Set([...usual[name], ...some(Object.keys(ways[name]), 4)])]]),
  );
  const orderOf = (table) =>
    pick([desc(table.tie), [asc(table.tie), desc(table.gone)], table.words, sql`${table.id} % 3`, desc(table.id)]);
  const rulesOf = ({ table }) => ({
    ...(chance(0.1) && { where: pick([eq(table.gone, 0), (context) => eq(table.tenant, context.tenant)]) }),
    ...(chance(0.3) && { orderBy: orderOf(table) }),
  });
  const needOf = (name, depth) => {
    if (depth > 0 && chance(depth / 3)) return [pick(scalars)];
    const step = pick(chosen[name]);
    return [step, ...needOf(ways[name][step].to, depth + 1)];
  };

  const models = {};
  for (const name of Object.keys(ways)) {
    const fields = { ...lab.scalars };
    for (const step of chosen[name]) {
      const way = ways[name][step];
      const make = (options) =>
        fieldFor(way, () => models[way.to], chance(0.8) ? lab.db : (context) => context.db, rulesOf(way), options);
      fields[step] = make({
        ...(chance(0.1) && { allow: (row) => row.gone === 0, needs: ['gone'] }),
        ...(way.kind === 'many' && chance(0.15) && pick([{ limit: 2 }, { sort: '-tie' }, { maxLimit: 9 }])),
      });
      if (chance(0.15)) fields[`${step}Again`] = make({ from: step });
      if (way.kind === 'many' && chance(0.3)) fields[`${step}Count`] = field.count(step);
    }
    for (const digest of ['first', 'second']) {
      const path = needOf(name, 0);
      const compute = (row) => inspect(follow(row, path), { depth: 9, breakLength: Number.POSITIVE_INFINITY });
      fields[digest] = field.string({ compute, needs: [path.join('.')] });
    }
    models[name] = model(name, fields, { id: 'id' });
  }
  return models;
}

function follow(value, [step, ...rest]) {
  if (step === undefined || value === null) return value;
  if (Array.isArray(value)) return value.map((each) => follow(each, [step, ...rest]));
  if (value[step] === undefined) throw new Error(`The need "${step}" was not met.`);
  return follow(value[step], rest);
}

export function randomInclude({ fields }, random, depth = 0) {
  const names = Object.keys(fields);
  const relations = names.filter((name) => fields[name].target);
  const derived = names.filter((name) => fields[name].options.compute || fields[name].counts);
  const plain = names.filter((name) => !relations.includes(name) && !derived.includes(name));
  const below = random.chance(1 - depth / 3) ? random.some(relations, 3) : [];
  return `[${[
    ...random.some(plain, 3),
    ...(random.chance(0.4) ? random.some(derived, 2) : []),
    ...below.map((name) => name + randomInclude(fields[name].target(), random, depth + 1)),
  ]}]`;
}
