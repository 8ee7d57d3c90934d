import type { Random } from './random.ts';
import type { Outline } from './random-models.ts';

const NAMES = ['aa', 'bb', 'cc', 'dd', 'ee', 'nn', 'rr', 'ss', 'whoops'];

/** Favours relations, where most of the rules are. Unless `sloppy`, it keeps to the names on offer. */
function randomName(random: Random, outline: Outline | undefined, sloppy: boolean): string {
  const offered = [...(outline?.keys() ?? [])];
  const relations = offered.filter((name) => outline?.get(name));
  if (sloppy && (offered.length === 0 || random.chance(0.15))) return random.pick(NAMES);
  return random.pick(relations.length > 0 && random.chance(0.45) ? relations : offered);
}

export function randomList(random: Random, outline: Outline | undefined, depth: number, sloppy: boolean): string {
  const space = () => (random.chance(0.1) ? ' ' : '');
  const items = Array.from({ length: sloppy || outline?.size ? random.below(5) : 0 }, () => {
    if (random.chance(0.15)) return random.pick(['!all', '*', '!default', '!default', '']);
    const name = randomName(random, outline, sloppy);
    if (random.chance(0.2)) return `-${space()}${name}`;
    const below = outline?.get(name);
    const nests = depth > 1 && (below ? random.chance(0.7) : sloppy && outline?.has(name) && random.chance(0.05));
    return nests ? name + space() + randomList(random, below, depth - 1, sloppy) : name;
  });
  return `[${items.map((item) => space() + item + space())}]`;
}

export function randomPaths(random: Random, root: Outline, depth: number): string {
  const path = () => {
    const names: string[] = [];
    let outline: Outline | undefined = root;
    do {
      names.push(randomName(random, outline, true));
      outline = outline.get(names.at(-1) as string);
    } while (outline && names.length < depth && random.chance(0.7));
    if (random.chance(0.15)) return [...names.slice(0, -1), random.pick(['*', '!all', '!default'])].join('.');
    if (random.chance(0.15)) return [...names.slice(0, -1), `-${names.at(-1)}`].join('.');
    return (random.chance(0.2) ? '-' : '') + names.join('.');
  };
  return Array.from({ length: random.below(5) }, path).join(random.pick([',', ', ', ',,']));
}

export function randomObject(random: Random, outline: Outline, depth: number): object {
  const entries = Array.from({ length: outline.size ? random.below(5) : 0 }, () => {
    if (random.chance(0.15)) return [random.pick(['!all', '!default']), random.chance(0.8)];
    const name = randomName(random, outline, false);
    const below = outline.get(name);
    return [
      name,
      below && depth > 1 && random.chance(0.7) ? randomObject(random, below, depth - 1) : random.chance(0.75),
    ];
  });
  return Object.fromEntries(entries);
}

/** Paths for a route's `relations` option. */
export function randomRelations(random: Random, outline: Outline, depth: number): string[] {
  return [...outline].flatMap(([name, below]) => {
    if (!below || random.chance(0.3)) return [];
    const deeper = depth > 1 ? randomRelations(random, below, depth - 1) : [];
    return deeper.length > 0 ? deeper.map((path) => `${name}.${path}`) : [name];
  });
}
