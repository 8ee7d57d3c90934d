import { expect } from 'vitest';
import { jsonApi } from '../../src/jsonapi/index.js';
import { writers } from '../ask.js';
import { expectValid } from '../expect-valid.js';
import { answer, limits } from './answer.js';
import { property } from './check.js';
import { endpointOf, randomWorld, SECRET, sketch } from './world.js';

const dialect = jsonApi();
const typeOf = ({ name }) => name.toLowerCase();

/** A world whose models can all be resources or attributes. Other fields stay on the rows, undeclared. */
function resourceWorld(dice) {
  for (;;) {
    const world = { ...randomWorld(dice, dialect), defaults: undefined, relations: undefined };
    if (!world.root.identified) continue;
    for (const type of world.types) {
      const fits = ({ name, kind, target }) =>
        /^[a-z\d][a-z\d-]*$/i.test(name) && (!target?.identified || (type.identified && kind !== 'map'));
      // An open model would pass them on.
      if (!type.fields.every(fits)) type.open = false;
      type.fields = type.fields.filter(fits).map((each) => ({ ...each, defaults: undefined }));
    }
    return world;
  }
}

function randomRequest(dice, { root, types }) {
  const path = (type, through) => {
    const onward = type.fields.filter(({ target }) => target?.identified);
    if (onward.length === 0 || (through.length > 0 && dice.oneIn(2))) return through;
    const { name, target } = dice.pick(onward);
    return path(target, [...through, name]);
  };
  const paths = dice.oneIn(6) ? undefined : dice.some(3, () => path(root, []));
  const sparse = types.filter(({ identified }) => identified && dice.oneIn(3));
  const names = ({ fields }) => dice.some(4, () => dice.pick([...fields.map(({ name }) => name), 'extra']));
  const fieldsets = new Map(sparse.map((type) => [typeOf(type), names(type)]));
  const parameters = [
    ...(paths ? [`include=${paths.map((each) => each.join('.'))}`] : []),
    ...[...fieldsets].map(([type, list]) => `fields[${type}]=${list}`),
  ];
  return { paths, fieldsets, query: dice.shuffle(parameters).join('&') };
}

/** The resources that a guest's paths lead to, worked out from the world alone. */
function expectedKeys({ root, rows, truth }, paths) {
  const rowsIn = (value) => {
    if (!value) return [];
    return Symbol.iterator in value ? [...value.values()].flatMap(rowsIn) : [value];
  };
  const keys = new Set();
  for (const path of [[], ...paths]) {
    let [type, level] = [root, rowsIn(rows)];
    for (const name of [...path, undefined]) {
      for (const row of level) keys.add(`${typeOf(type)}/${type.rows.indexOf(row)}`);
      const facts = level.map((row) => truth.get(row)).filter(({ denied }) => !denied.has(name));
      level = facts.flatMap(({ values }) => rowsIn(values.get(name)));
      type = type.fields.find((each) => each.name === name)?.target;
    }
  }
  return [...keys].sort();
}

property(
  'a JSON:API document is valid, holds what was asked for and nothing hidden, and is the same from every writer',
  ['200', '400', 'included', 'sparse', 'staff saw more'],
  async (dice, tally) => {
    const world = resourceWorld(dice);
    const routes = Object.values(writers()).map((writer) => endpointOf(world, { limits, ...writer }));
    for (let round = 0; round < 3; round++) {
      const { paths, fieldsets, query } = randomRequest(dice, world);
      const about = sketch({ ...world, dialect: 'JSON:API' }, query);
      const [guest, ...others] = await Promise.all(routes.map((route) => answer(route, world.rows, query)));
      expect(others, about).toEqual([guest, guest]);
      expect(JSON.stringify(guest), about).not.toContain(SECRET);
      expect([200, 400], about + guest.cause).toContain(guest.status);
      tally(guest.status);
      const document = expectValid(JSON.parse(guest.body), { sparse: fieldsets.size > 0 });
      if (guest.status !== 200) continue;

      const resources = [document.data, document.included ?? []].flat();
      expect('included' in document, about).toBe(paths !== undefined);
      expect(resources.map(({ type, id }) => `${type}/${id}`).sort(), about).toEqual(expectedKeys(world, paths ?? []));
      for (const { type, attributes, relationships } of resources.filter(({ type }) => fieldsets.has(type))) {
        expect(fieldsets.get(type), about).toEqual(
          expect.arrayContaining(Object.keys({ ...attributes, ...relationships })),
        );
        tally('sparse');
      }
      expect((await answer(routes[0], world.rows, guest.key)).body, about).toBe(guest.body);
      if (document.included?.length) tally('included');
      if ((await answer(routes[0], world.rows, query, 'staff')).body.includes(SECRET)) tally('staff saw more');
    }
  },
);
