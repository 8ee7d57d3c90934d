// Random requests as data, and the many ways to spell one.
//
// A list is an array of items: `{ wildcard }`, `{ name, negated }` or `{ name, list }`. A request is `{ list }`,
// `{ paths }` (each `{ through, item }`) or `{ parameters }` (each `{ through, list }`, for side-loading).

const UNDECLARED = { open: true, fields: [] };
const isProtocolName = (name) => /^[a-z]\w+$/i.test(name);

export const supports = (relations, path) => !relations || relations.some((each) => `${each}.`.startsWith(`${path}.`));

/** A field to name. `known`: one on offer. `anyName`: also one that may be refused as an invalid name. */
function randomField(dice, type, { known, anyName, relations, prefix = '' }, fits = () => true) {
  const offered = ({ name, mark, target }) => mark !== 'never' && (!target || supports(relations, prefix + name));
  const undeclared = ['whoops', 'extra', 'aa', 'bb'].filter((name) => !type.fields.some((each) => each.name === name));
  const choices = [
    ...type.fields.filter((each) => offered(each) || anyName || (!known && isProtocolName(each.name))),
    ...(known && !type.open ? [] : undeclared.slice(0, type === UNDECLARED ? 4 : 2).map((name) => ({ name }))),
  ].filter(({ name }) => fits(name));
  const related = choices.filter(({ target }) => target);
  return choices.length > 0 ? dice.pick(related.length > 0 && dice.oneIn(2) ? related : choices) : undefined;
}

const inside = (where, { name }) => ({ ...where, prefix: `${where.prefix ?? ''}${name}.` });

function randomItem(dice, type, where, fits, wildcards = ['!all', '*', '!default']) {
  const chosen = dice.oneIn(7) ? undefined : randomField(dice, type, where, fits);
  return chosen ? { name: chosen.name, negated: dice.oneIn(6), chosen } : { wildcard: dice.pick(wildcards) };
}

export function randomList(dice, type, where, levels = where.known ? 1 : 3) {
  return dice.some(4, () => {
    const { chosen, ...item } = randomItem(dice, type, where);
    if (!chosen || item.negated || levels === 0 || !dice.oneIn(chosen.target ? 2 : 5)) return item;
    return { ...item, list: randomList(dice, chosen.target ?? UNDECLARED, inside(where, chosen), levels - 1) };
  });
}

const undotted = (name) => !name.includes('.');
const unreserved = (name) => name !== 'all' && name !== 'basic';

/** The names that lead to a place, its type, and where that is. */
function randomWalk(dice, root, start) {
  const walk = { through: [], type: root, where: start };
  for (let steps = dice.upTo(3); steps > 0; steps--) {
    const relations = { ...walk.type, fields: walk.type.fields.filter(({ target }) => target) };
    const chosen = dice.oneIn(6)
      ? randomField(dice, walk.type, walk.where, undotted)
      : randomField(dice, { ...relations, open: false }, { ...walk.where, known: true });
    if (!chosen) break;
    walk.through.push(chosen.name);
    Object.assign(walk, { type: chosen.target ?? UNDECLARED, where: inside(walk.where, chosen) });
  }
  return walk;
}

export function randomRequest(dice, { root, dialect, relations }, anyName = false) {
  const start = { relations, anyName };
  if (dialect === 'sideload') {
    const parameters = dice.some(4, () => {
      const { through, type, where } = randomWalk(dice, root, start);
      return { through, list: dice.some(3, () => randomItem(dice, type, where, unreserved, ['all', 'basic'])) };
    });
    return { parameters };
  }
  if (!dice.oneIn(3)) return { list: randomList(dice, root, start) };
  const paths = dice.some(4, () => {
    const { through, type, where } = randomWalk(dice, root, start);
    return { through, item: randomItem(dice, type, where, undotted) };
  });
  return { paths };
}

const TIDY = { order: (list) => list, gap: () => '', encode: encodeURIComponent };

export function spellList(list, style = TIDY) {
  return `[${spellItems(list, style)}]`;
}

function spellItems(items, style) {
  const spell = ({ wildcard, name, negated, list, through = [] }) =>
    `${negated ? '-' : ''}${[...through, wildcard ?? name].join('.')}${list ? style.gap() + spellList(list, style) : ''}`;
  return style
    .order(items)
    .map((item) => style.gap() + spell(item) + style.gap())
    .join();
}

/** A request's query string. */
export function spell({ list, paths, parameters }, style = TIDY) {
  const pair = (name, value) => `${style.encode(name)}=${style.encode(value)}`;
  if (list) return pair('include', style.gap() + spellList(list, style));
  if (paths) {
    const items = paths.map(({ through, item }) => ({ ...item, through }));
    return pair('include', spellItems(items, style));
  }
  const nameOf = (through) => (through.length > 0 ? `fields:${through.join('.')}` : 'fields');
  return style
    .order(parameters)
    .map((each) => pair(nameOf(each.through), spellItems(each.list, style)))
    .join('&');
}

/** Any order, stray white space, and any mix of raw and percent-encoded characters. */
export function untidy(dice) {
  const encodeCharacter = (character) => {
    if (character === ' ') return dice.pick(['+', '%20', ' ']);
    if (!'%&=+#'.includes(character) && !dice.oneIn(4)) return character;
    const escapes = Buffer.from(character).toString('hex').replace(/../g, '%$&');
    return dice.oneIn(2) ? escapes.toUpperCase() : escapes;
  };
  return {
    order: dice.shuffle,
    gap: () => dice.pick(['', '', ' ', '\t', '\r\n ']),
    encode: (text) => Array.from(text, encodeCharacter).join(''),
  };
}
