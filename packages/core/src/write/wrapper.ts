import { invalidData, isRow, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { declaredProperties, looseLayout } from '../select/layout.js';
import type { Place, Route } from '../select/place.js';
import { passAll } from '../select/resolve.js';
import { variantFor } from '../select/variant.js';
import { type Frame, objectFrame } from './frame.js';
import { writeLoose } from './plain.js';

/** Where the rows sit in a handler's payload, and how the rest of it is written. */
export interface Wrapper {
  readonly path: readonly string[];
  readonly others: Place;
}

export function createWrapper(route: Route, at: string): Wrapper {
  // No model describes the other keys. Should a row stray among them, it at least keeps its `never` fields back.
  const secrets = route.layouts.flatMap(({ model }) =>
    model ? [...declaredProperties(model, ({ options }) => options.include === 'never')] : [],
  );
  return { path: at.split('.'), others: passAll(looseLayout(route.layout.values, new Set(secrets))) };
}

export function rowsIn({ path }: Wrapper, payload: unknown): unknown {
  let value = payload;
  for (const key of path) {
    const held = isRow(value) ? value[key] : undefined;
    if (held === undefined) throw invalidData('The response', payload, `a wrapper with "${path.join('.')}"`);
    value = held;
  }
  return value;
}

/** The wrapper's keys with `rows` in their place, or without them if there are none to put back. */
export function wrapperEntries(
  wrapper: Wrapper,
  payload: unknown,
  rows: Frame | undefined,
  run: Run,
  level = 0,
): [string, Frame][] {
  const row = payload as Row;
  const key = wrapper.path[level] as string;
  const json: unknown = typeof row.toJSON === 'function' ? row.toJSON('') : row;
  if (!isRow(json)) throw invalidData("The wrapper's toJSON()", json, 'an object');

  // The rows are taken out before the wrapper is written, so that nothing reads them without their model.
  const names = new Set(Object.keys(json)).add(key);
  const stripped = Object.fromEntries([...names].map((name) => [name, name === key ? undefined : json[name]]));
  const place = variantFor(run.route, variantFor(run.route, wrapper.others, row), json);
  const others = writeLoose(stripped, '', 'The wrapper', place, run, 0) as Row;

  const inner =
    level + 1 < wrapper.path.length ? objectFrame(wrapperEntries(wrapper, row[key], rows, run, level + 1)) : rows;
  return [...new Set([...names, ...Object.keys(others)])].flatMap((name): [string, Frame][] => {
    if (name === key) return inner ? [[name, inner]] : [];
    return Object.hasOwn(others, name) ? [[name, { kind: 'value', value: others[name] }]] : [];
  });
}
