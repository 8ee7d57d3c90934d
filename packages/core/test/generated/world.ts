// A random application: descriptions of models, the real models made from them, and rows that link into cycles.
import * as fc from 'fast-check';
import { endpoint, field, model } from '../../src/index.js';
import { randomList, spellList } from './request.js';
import { anyScalar, plainData, SCALARS, scalarList } from './values.js';

export const SECRET = 'S3CR3T';

const NAMES = [
  ...['aa', 'bb', 'cc', 'name', 'constructor', 'toString', 'toJSON', 'then', 'length', 'x', '7', '0', '名前'],
  ...['first-name', 'two words', 'q"uo\'te', 'back\\slash', `\`\${tick}\``, '$&', 'a&b=%+#', 'line\u2028break', '*/'],
];
const KINDS = [...Object.keys(SCALARS), 'json', 'one', 'one', 'one', 'many', 'many', 'map'];
const MARKS = [undefined, undefined, 'default', 'always', 'never'];

/** `types` describe the models, `rows` is what a handler returns, and `truth` has each row's values by wire name. */
export function randomWorld(dice, dialect = dice.pick(['popcorn', 'rest', 'sideload'])) {
  const types = Array.from({ length: 1 + dice.upTo(2) }, (_, index) => ({
    name: `T${index}`,
    identified: dice.oneIn(2),
    open: dice.oneIn(5),
  }));
  for (const type of types) type.fields = randomFields(dice, type, types);
  for (const described of types.flatMap(({ fields }) => fields)) {
    if (described.target && dice.oneIn(3)) described.defaults = randomList(dice, described.target, { known: true });
  }

  const [root] = types;
  const relations = dice.oneIn(5) ? dice.some(4, () => randomPath(dice, root)).filter(Boolean) : undefined;
  const defaults = dice.oneIn(4) ? randomList(dice, root, { known: true, relations }) : undefined;
  const truth = fillRows(dice, types);
  const rows = dice.pick([root.rows, root.rows[0], [root.rows, null], new Set(root.rows)]);
  return { types, root, rows, truth, dialect, relations, defaults };
}

function randomFields(dice, { identified, open }, types) {
  const marks = dice.oneIn(3) ? [undefined, undefined, 'never'] : MARKS;
  const fields = new Map();
  const add = (name, kind) => {
    const target = ['one', 'many', 'map'].includes(kind) ? dice.pick(types) : undefined;
    const via = dice.pick(['property', 'property', 'property', 'from', 'compute', 'load']);
    const [mark, guarded, list] = [dice.pick(marks), dice.oneIn(6), !target && dice.oneIn(6)];
    fields.set(name, { name, kind, target, via, mark, guarded, list, source: via === 'from' ? `${name}_` : name });
  };
  if (identified) fields.set('id', { name: 'id', source: 'id', via: 'property', kind: 'number' });
  if (dice.oneIn(25)) for (let index = 0; index < 100; index++) add(`wide${index}`, dice.pick(Object.keys(SCALARS)));
  dice.some(7, () => add(dice.pick(open ? NAMES : [...NAMES, 'all', 'basic']), dice.pick(KINDS)));
  if (dice.oneIn(10)) add('dotted.name', 'string');
  // An object literal is what declares fields, and it puts integer keys first.
  return Object.values(Object.fromEntries(fields));
}

function randomPath(dice, type) {
  const relations = type.fields.filter(({ target, mark }) => target && mark !== 'never');
  if (relations.length === 0) return '';
  const { name, target } = dice.pick(relations);
  return [name, dice.oneIn(3) ? '' : randomPath(dice, target)].filter(Boolean).join('.');
}

function fillRows(dice, types) {
  const truth = new Map();
  for (const type of types) {
    // A closed model reads inherited properties too, as it would an entity's getters.
    const blank = () => (!type.open && dice.oneIn(3) ? Object.create({}) : {});
    type.rows = Array.from({ length: 1 + dice.upTo(2) }, blank);
  }
  for (const type of types) {
    for (const [index, row] of type.rows.entries()) {
      const own = Object.getPrototypeOf(row) === Object.prototype ? row : Object.getPrototypeOf(row);
      const facts = { values: new Map(), denied: new Set() };
      truth.set(row, facts);
      own.extra = type.open ? dice.from(plainData) : SECRET;
      for (const described of type.fields) {
        const { name, source, via, mark, guarded, kind, target } = described;
        if (guarded && dice.oneIn(2)) facts.denied.add(name);
        const hidden = mark === 'never' || facts.denied.has(name);
        let value = name === 'id' ? index : hidden ? secretFor(described) : randomValue(dice, described);
        if (via === 'load') {
          value ??= kind === 'many' ? [] : null;
          // A to-one key is the related row's id, and any other is this row's own.
          const related = value && (hidden ? SECRET : target?.rows.indexOf(value));
          Object.defineProperty(own, `${name}_key`, { value: kind === 'one' ? related : index });
          described.table ??= new Map();
          described.table.set(own[`${name}_key`], value);
        } else if (via !== 'compute') own[source] = value;
        facts.values.set(name, value);
      }
    }
  }
  return truth;
}

function secretFor({ kind, target }) {
  if (!target) return SECRET;
  const scalars = target.fields.filter((each) => !each.target).map(({ source }) => [source, SECRET]);
  const row = Object.fromEntries([['extra', SECRET], ...scalars]);
  return { one: row, many: [row], map: { [SECRET]: row } }[kind];
}

function randomValue(dice, { kind, target, list }) {
  if (kind === 'json') return dice.from(plainData);
  if (!target) return dice.from(dice.oneIn(4) ? anyScalar : list ? scalarList : SCALARS[kind]);
  if (dice.oneIn(8)) return dice.pick([null, undefined]);
  if (kind === 'one') return dice.pick(target.rows);
  const held = dice.some(3, () => {
    const row = dice.pick(target.rows);
    return dice.oneIn(6) ? dice.pick([null, [row], new Map([['aa', row]])]) : row;
  });
  if (kind === 'many') return dice.oneIn(5) ? new Set(held) : held;
  const entries = held.map((value) => [dice.pick(['aa', 'id', '__proto__', '3']), value]);
  return dice.oneIn(2) ? new Map(entries) : Object.fromEntries(entries);
}

/** The real endpoint for a world. Callers other than `'staff'` are denied what `truth` says. */
export function endpointOf({ types, root, truth, dialect, relations, defaults }, options = {}) {
  const models = new Map();
  const declare = ({ name, kind, target, via, source, mark, guarded, list, defaults, table }) => {
    const given = { include: mark, ...(target ? { defaults: defaults && spellList(defaults) } : { list }) };
    if (guarded) given.allow = (row, caller) => caller === 'staff' || !truth.get(row)?.denied.has(name);
    if (via === 'from') given.from = source;
    if (via === 'compute') given.compute = (row) => truth.get(row)?.values.get(name);
    if (via === 'load') Object.assign(given, { key: `${name}_key`, load: async () => table });
    return [name, target ? field[kind](() => models.get(target), given) : field[kind](given)];
  };
  for (const type of types) {
    // The child declares the parent's fields again without their marks and rules, which must change nothing.
    const inherited = type.fields.slice(0, type.fields.length >> 1);
    const own = type.fields.map((each) =>
      inherited.includes(each) ? { ...each, mark: undefined, guarded: false } : each,
    );
    const parent = model('Parent', Object.fromEntries(inherited.map(declare)), { open: type.open });
    const id = type.identified ? 'id' : undefined;
    models.set(type, model(type.name, Object.fromEntries(own.map(declare)), { extends: parent, id }));
  }
  try {
    return endpoint(models.get(root), { dialect, relations, defaults: defaults && spellList(defaults), ...options });
  } catch (error) {
    fc.pre(!error.message.includes('is built on itself'));
    throw error;
  }
}

/** A world in a few lines, for a failure's message. */
export function sketch({ types, dialect, relations, defaults }, ...queries) {
  const line = ({ name, kind, target, via, mark, guarded, defaults }) =>
    [name, kind, target?.name, via, mark, guarded && 'guarded', defaults && spellList(defaults)]
      .filter(Boolean)
      .join(' ');
  return [
    `${dialect}, relations ${relations}, defaults ${defaults && spellList(defaults)}`,
    ...types.map(({ name, open, fields }) => `${name}${open ? ' (open)' : ''}: ${fields.map(line).join('; ')}`),
    ...queries,
    '',
  ].join('\n');
}
