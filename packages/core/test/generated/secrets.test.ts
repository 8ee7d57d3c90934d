import { expect } from 'vitest';
import { answer, limits, writersOf } from './answer.js';
import { property } from './check.js';
import { randomRequest, spell } from './request.js';
import { endpointOf, randomWorld, SECRET, sketch } from './world.js';

/** Puts a secret where a value of another shape belongs, as a faulty handler might. */
function spoil(dice, { types }) {
  const { rows, fields } = dice.pick(types);
  const candidates = fields.filter(({ kind }) => kind !== 'json');
  if (candidates.length === 0) return;
  const { source, target } = dice.pick(candidates);
  const entity = { password: SECRET };
  const values = target ? [SECRET, [[SECRET]]] : [entity, [entity], new Map([[SECRET, 1]]), { toJSON: () => entity }];
  dice.pick(rows)[source] = dice.pick(values);
}

property(
  'a never, denied or undeclared value is in no body, header or message',
  ['200', '400', '500', 'staff saw more'],
  async (dice, tally) => {
    const world = randomWorld(dice);
    const spoiled = dice.oneIn(3);
    if (spoiled) spoil(dice, world);
    const at = dice.oneIn(4) ? 'items' : undefined;
    const unknownFields = dice.oneIn(5) ? 'reject' : 'ignore';
    const route = endpointOf(world, { limits, at, unknownFields, ...dice.pick(writersOf(world)) });
    const payload = at ? { items: world.rows, total: 1 } : world.rows;

    for (let round = 0; round < 3; round++) {
      const query = spell(randomRequest(dice, world, true));
      // Staff may see the denied fields, and ask at the same time with the same cached selection.
      const [staff, guest] = await Promise.all(['staff', 'guest'].map((who) => answer(route, payload, query, who)));
      expect(JSON.stringify(guest), sketch(world, decodeURIComponent(query))).not.toContain(SECRET);
      tally(guest.status);
      if (staff.body.includes(SECRET)) tally('staff saw more');
    }
  },
);

/** An open model hides a `never` name in its undeclared properties too, so data without the field has none there. */
function deleteWithin(value, name) {
  if (typeof value !== 'object' || value === null) return;
  if (Object.getPrototypeOf(value) === Object.prototype) delete value[name];
  for (const held of value instanceof Map ? value.values() : Object.values(value)) deleteWithin(held, name);
}

property(
  'a never name is answered exactly as a name that does not exist',
  ['200', 'invalid_name', 'unknown_field'],
  async (dice, tally) => {
    const world = randomWorld(dice);
    const options = { limits, unknownFields: dice.oneIn(3) ? 'reject' : 'ignore' };
    const queries = [0, 1, 2].map(() => spell(randomRequest(dice, world, true)));
    const about = sketch(world, ...queries.map(decodeURIComponent));
    const answers = (route) => Promise.all(queries.map((query) => answer(route, world.rows, query)));
    const withSecrets = await answers(endpointOf(world, options));

    const gone = [];
    for (const type of world.types) {
      const secrets = type.fields.filter(({ mark }) => mark === 'never');
      type.fields = type.fields.filter((each) => !secrets.includes(each));
      for (const { name, source } of secrets) {
        gone.push(encodeURIComponent(name));
        for (const row of type.rows) {
          delete row[source];
          if (type.open) deleteWithin(row.extra, name);
        }
      }
    }
    expect(withSecrets, about).toEqual(await answers(endpointOf(world, options)));
    withSecrets.forEach(({ code, status }, index) => {
      if (gone.some((name) => queries[index].includes(name))) tally(code ?? status);
    });
  },
);
