import type { Model } from '@popcorn/core';
import { bareTicks, isFixed, isReference, NO_TICKS, type Route, type Ticks, targetOf } from './ticks.js';

/** One level of the tree, beside what it would be if nothing were said of it. */
interface Level {
  readonly route: Route;
  readonly model: Model;
  readonly path: readonly string[];
  readonly ticks: Ticks;
  readonly bare: Ticks;
}

/** A short text, in the route's dialect, that selects exactly these fields. */
export function print(route: Route, ticks: Ticks): string {
  const root: Level = { route, model: route.model, path: [], ticks, bare: bareTicks(route, []) };
  const { dialect } = route.options;
  if (dialect === 'popcorn') return brackets(root);
  return dialect === 'rest' ? paths(root).join(',') : parameters(root).join('&');
}

function brackets(level: Level): string {
  if (isSame(level.ticks, level.bare)) return '';
  const items = namesIn(level, level.ticks).map((name) => {
    const inner = below(level, name);
    return inner ? name + brackets(inner) : name;
  });
  // An empty list would mean the bare set.
  return `[${(items.length > 0 ? items : removed(level).map((name) => `-${name}`)).join(',')}]`;
}

function paths(level: Level): string[] {
  const dotted = (name: string) => [...level.path, name].join('.');
  const added = namesIn(level, level.ticks).flatMap((name) => {
    const inner = below(level, name);
    const deeper = inner ? paths(inner) : [];
    const isImplied = level.bare.has(name) || deeper.some((path) => path[0] !== '-');
    return isImplied ? deeper : [dotted(name), ...deeper];
  });
  return [...added, ...removed(level).map((name) => `-${dotted(name)}`)];
}

function parameters(level: Level): string[] {
  const { route, model, path, ticks, bare } = level;
  const names: string[] = [];
  const deeper: string[] = [];
  for (const name of namesIn(level, ticks)) {
    const inner = below(level, name);
    if (inner && !isReference(route, inner.model, inner.ticks)) deeper.push(...parameters(inner));
    else if (!isFixed(route, model, name)) names.push(name);
  }
  const negations = removed(level).map((name) => `-${name}`);
  if (path.length === 0) {
    const changes = [...names.filter((name) => !bare.has(name)), ...negations];
    return changes.length > 0 ? [`fields=${changes.join(',')}`, ...deeper] : deeper;
  }
  // An empty list would mean the bare set, so it names the relations that lead on, or else takes that set away.
  const list = [names, namesIn(level, ticks).filter((name) => !isFixed(route, model, name))].find(
    ({ length }) => length,
  );
  return [`fields:${path.join('.')}=${(list ?? negations).join(',')}`, ...deeper];
}

function below({ route, model, path, ticks }: Level, name: string): Level | undefined {
  const target = targetOf(model.fields[name]);
  const inner = [...path, name];
  return (
    target && { route, model: target, path: inner, ticks: ticks.get(name) ?? NO_TICKS, bare: bareTicks(route, inner) }
  );
}

function namesIn({ model }: Level, ticks: Ticks): string[] {
  return Object.keys(model.fields).filter((name) => ticks.has(name));
}

function removed(level: Level): string[] {
  const { route, model, ticks, bare } = level;
  return namesIn(level, bare).filter((name) => !ticks.has(name) && !isFixed(route, model, name));
}

function isSame(a: Ticks, b: Ticks | undefined): boolean {
  return a.size === b?.size && [...a].every(([name, inner]) => isSame(inner, b.get(name)));
}
