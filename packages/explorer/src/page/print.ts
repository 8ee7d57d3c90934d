import { isFixed, type Shape } from './shape.js';
import { FOLDED, isReference, NO_TICKS, type Ticks } from './ticks.js';

/** One level of the tree, beside what it would be if nothing were said of it. */
export interface Level {
  readonly shape: Shape;
  readonly path: readonly string[];
  readonly ticks: Ticks;
  readonly bare: Ticks;
  bareAt(path: readonly string[]): Ticks;
}

export function brackets(level: Level): string {
  if (isSame(level.ticks, level.bare)) return '';
  const items = namesIn(level, level.ticks).map((name) => {
    const inner = below(level, name);
    return inner ? name + brackets(inner) : name;
  });
  // An empty list would mean the bare set.
  return `[${(items.length > 0 ? items : negations(level)).join(',')}]`;
}

export function paths(level: Level): string[] {
  const dotted = (name: string) => [...level.path, name].join('.');
  const added = namesIn(level, level.ticks).flatMap((name) => {
    const inner = below(level, name);
    const deeper = inner ? paths(inner) : [];
    const isBare = level.bare.has(name) && (!inner || isSame(inner.bare, level.bare.get(name)));
    return isBare || deeper.some((path) => path[0] !== '-') ? deeper : [dotted(name), ...deeper];
  });
  return [...added, ...removed(level).map((name) => `-${dotted(name)}`)];
}

export function parameters(level: Level, fields: string): string[] {
  const { shape, path, ticks, bare } = level;
  const names: string[] = [];
  const deeper: string[] = [];
  for (const name of namesIn(level, ticks)) {
    const inner = expanded(level, name);
    if (inner) deeper.push(...parameters(inner, fields));
    else if (!isFixed(shape, name)) names.push(name);
  }
  if (path.length === 0) {
    const changes = [...names.filter((name) => !bare.has(name)), ...negations(level)];
    return changes.length > 0 ? [`${fields}=${changes.join(',')}`, ...deeper] : deeper;
  }
  // An empty list would mean the bare set, so it names the relations that lead on, or else takes that set away.
  const list = [names, chosen(level)].find(({ length }) => length) ?? negations(level);
  return [`${fields}:${path.join('.')}=${list.join(',')}`, ...deeper];
}

/** The bracket list from which the typed client makes side-loading parameters. A name alone is a reference. */
export function bracketsForSideloading(level: Level): string {
  const items = chosen(level).map((name) => {
    const inner = expanded(level, name);
    return inner ? name + bracketsForSideloading(inner) : name;
  });
  const keepsBareSet = level.path.length === 0 || items.length === 0;
  return `[${[...items, ...(keepsBareSet ? negations(level) : [])].join(',')}]`;
}

function below({ shape, path, ticks, bareAt }: Level, name: string): Level | undefined {
  const target = shape.entries.get(name)?.below;
  const inner = ticks.get(name) ?? NO_TICKS;
  if (!target || inner === FOLDED) return undefined;
  return { shape: target, path: [...path, name], ticks: inner, bare: bareAt([...path, name]), bareAt };
}

/** The level below a relation, unless that is a mere reference. */
export function expanded(level: Level, name: string): Level | undefined {
  const inner = below(level, name);
  return inner && !isReference(inner.shape, inner.ticks) ? inner : undefined;
}

function namesIn({ shape }: Level, ticks: Ticks): string[] {
  return [...shape.entries.keys()].filter((name) => ticks.has(name));
}

/** The ticked fields that could have been left out. */
export function chosen(level: Level): string[] {
  return namesIn(level, level.ticks).filter((name) => !isFixed(level.shape, name));
}

function removed(level: Level): string[] {
  return namesIn(level, level.bare).filter((name) => !level.ticks.has(name) && !isFixed(level.shape, name));
}

function negations(level: Level): string[] {
  return removed(level).map((name) => `-${name}`);
}

function isSame(a: Ticks, b: Ticks | undefined): boolean {
  if (a === FOLDED || b === FOLDED) return a === b;
  return a.size === b?.size && [...a].every(([name, inner]) => isSame(inner, b.get(name)));
}
