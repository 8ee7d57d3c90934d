import { type Dialect, type Endpoint, endpoint, type Field, type Model, type SelectionView } from '@popcorn/core';
import { LIMITS } from '../dialects.js';
import { queryOf } from './query.js';

/** The ticked fields of one level, in declaration order. A scalar's entry is empty, as is a mere reference's. */
export interface Ticks extends ReadonlyMap<string, Ticks> {}

/** A model in a dialect. Popcorn itself reads the text here, so the tree always shows what the server would do. */
export type Route = Endpoint<Model>;

export const NO_TICKS: Ticks = new Map();

export function routeOf(model: Model, dialect: Dialect): Route {
  return endpoint(model, { dialect, limits: LIMITS, compile: false });
}

export function targetOf(field: Field | undefined): Model | undefined {
  return field && 'target' in field ? field.target() : undefined;
}

/** Whether a field comes with its object no matter what is asked. */
export function isFixed(route: Route, model: Model, name: string): boolean {
  return (
    model.fields[name]?.options.include === 'always' || (route.options.dialect === 'sideload' && name === model.id)
  );
}

/** Throws a `PopcornError` for a text that the server would refuse. */
export function select(route: Route, text: string) {
  return route.select({ query: queryOf(route.options.dialect, text) });
}

export function ticksOf(selection: SelectionView, model = selection.model as Model, prefix = ''): Ticks {
  const ticks = new Map<string, Ticks>();
  for (const [name, field] of Object.entries(model.fields)) {
    const target = targetOf(field);
    if (selection.has(prefix + name))
      ticks.set(name, target ? ticksOf(selection, target, `${prefix}${name}.`) : NO_TICKS);
  }
  return ticks;
}

/** What the field at `path` brings when it is asked for with no list of its own. */
export function bareTicks({ model, options: { dialect } }: Route, path: readonly string[]): Ticks {
  const asked = {
    popcorn: path.reduceRight((inner, name) => `[${name}${inner}]`, ''),
    rest: path.join('.'),
    sideload: path.length > 0 ? `fields:${path.join('.')}=basic` : '',
  };
  // Past the server's limits too: the tree may be ticked that far, and the response then says so.
  const unlimited = endpoint(model, { dialect, limits: { depth: 500, relations: Infinity }, compile: false });
  return path.reduce((ticks, name) => ticks.get(name) ?? NO_TICKS, ticksOf(select(unlimited, asked[dialect])));
}

/** The ticks with the field at `path` set to `value`, or cleared. */
export function withTick(ticks: Ticks, [name, ...rest]: readonly string[], value: Ticks | undefined): Ticks {
  const changed = new Map(ticks);
  const below = rest.length > 0 ? withTick(ticks.get(name as string) ?? NO_TICKS, rest, value) : value;
  if (below) changed.set(name as string, below);
  else changed.delete(name as string);
  return changed;
}

/** Whether the ticks below a relation stand for a side-loaded reference that is not expanded. */
export function isReference(route: Route, target: Model, ticks: Ticks): boolean {
  if (route.options.dialect !== 'sideload' || target.id === undefined) return false;
  return [...ticks.keys()].every((name) => name === target.id);
}

/** The same objects with every scalar field: what an API without selection would send. */
export function wholeObjects(route: Route, ticks: Ticks, model = route.model): Ticks {
  const whole = new Map<string, Ticks>();
  for (const [name, field] of Object.entries(model.fields)) {
    const target = targetOf(field);
    const below = ticks.get(name);
    if (!target) whole.set(name, NO_TICKS);
    else if (below) whole.set(name, isReference(route, target, below) ? below : wholeObjects(route, below, target));
  }
  return whole;
}
