import * as fc from 'fast-check';
import { expect } from 'vitest';
import { answer, limits, roomy } from './answer.js';
import { property } from './check.js';
import { spell } from './request.js';
import { endpointOf, randomWorld, sketch } from './world.js';

/** What to ask for at a place, in terms that both dialects have: some names, and some relations to follow. */
function randomWant(dice, type, levels) {
  const fields = type.fields.filter(({ name, mark }) => mark !== 'never' && !/^all$|^basic$|\./.test(name));
  const relations = levels > 0 ? fields.filter(({ target }) => target && !dice.oneIn(3)).slice(0, 3) : [];
  return {
    items: dice.oneIn(5) ? [{ wildcard: '*' }] : fields.filter(() => dice.oneIn(3)).map(({ name }) => ({ name })),
    below: new Map(relations.map(({ name, target }) => [name, randomWant(dice, target, levels - 1)])),
  };
}

const namesOf = ({ items, below }) => [...items, ...[...below.keys()].map((name) => ({ name }))];

const asList = ({ items, below }) => [
  ...items.filter(({ name }) => !below.has(name)),
  ...[...below].map(([name, want]) => ({ name, list: asList(want) })),
];

function asParameters(want, through = []) {
  const deeper = [...want.below].flatMap(([name, below]) => asParameters(below, [...through, name]));
  return [{ through, list: namesOf(want) }, ...deeper];
}

property(
  'a side-loaded answer holds all that the nested one does, and no requested reference dangles',
  ['reference followed'],
  async (dice, tally) => {
    const world = { ...randomWorld(dice, 'sideload'), defaults: undefined, relations: undefined };
    const want = randomWant(dice, world.root, 3);
    const query = spell({ parameters: asParameters(want) });
    const about = sketch(world, decodeURIComponent(query));
    const nestedRoute = endpointOf({ ...world, dialect: 'popcorn' }, { limits });
    const nested = await answer(nestedRoute, world.rows, spell({ list: asList(want) }));
    fc.pre(nested.code !== 'limit_exceeded');
    const side = await answer(endpointOf(world, { limits: roomy }), world.rows, query);
    expect([nested.cause ?? nested.status, side.cause ?? side.status], about).toEqual([200, 200]);
    const { collection, resource, included } = JSON.parse(side.body);

    /** `data` is the handler's own value, which tells a row from a list or a map. */
    function compare(data, inNested, inSide, type, asked, isRoot) {
      if (data === null || data === undefined) return expect(inSide ?? null, about).toBe(null);
      if (!world.truth.has(data)) {
        const entries = data instanceof Set ? [...data].entries() : data instanceof Map ? data : Object.entries(data);
        expect(Object.keys(inSide), about).toEqual(Object.keys(inNested));
        for (const [key, held] of entries) compare(held, inNested[key], inSide[key], type, asked, isRoot);
        return;
      }
      let entry = inSide;
      if (type.identified && !isRoot) {
        expect(inSide, about).toEqual({ type: type.name, id: data.id });
        if (!asked) return;
        const matches = included[type.name].filter(({ id }) => id === data.id);
        expect(matches, about).toHaveLength(1);
        [entry] = matches;
        tally('reference followed');
      }
      if (inNested.$ref === 'circular') return;
      for (const [name, value] of Object.entries(inNested)) {
        const { target } = type.fields.find((each) => each.name === name) ?? {};
        expect(Object.hasOwn(entry, name), `${about}${type.name}.${name}`).toBe(true);
        if (target) compare(world.truth.get(data).values.get(name), value, entry[name], target, asked?.below.get(name));
        else if (name !== 'extra') expect(entry[name], about).toEqual(value);
        // Another path may have asked for more of an undeclared object.
        else expect({ value: entry[name] }, about).toMatchObject({ value });
      }
    }
    compare(world.rows, JSON.parse(nested.body).Data, collection ?? resource, world.root, want, true);
  },
);
