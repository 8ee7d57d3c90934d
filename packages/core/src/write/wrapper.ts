import { invalidData, isRow, listOf, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { looseLayout, neverProperties } from '../select/layout.js';
import { type Place, type Route, restPlace } from '../select/place.js';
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
  const secrets = route.layouts.flatMap(({ model }) => (model ? [...neverProperties(model)] : []));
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

/** The wrapper's keys with the rows in their place. Side-loading has a place of its own for them. */
export function wrapperEntries(
  wrapper: Wrapper,
  payload: unknown,
  rows: Extract<Frame, { kind: 'rows' }>,
  run: Run,
  level = 0,
): [string, Frame][] {
  const row = payload as Row;
  const key = wrapper.path[level] as string;
  const json: unknown = typeof row.toJSON === 'function' ? row.toJSON('') : row;
  // Without the key, it has most likely put the rows under another, where no model would filter them.
  if (!isRow(json) || !(key in json)) throw invalidData("The wrapper's toJSON()", json, `an object with "${key}"`);

  const isLast = level + 1 === wrapper.path.length;
  const inner = isLast ? rows : objectFrame(wrapperEntries(wrapper, row[key], rows, run, level + 1));
  const names = [...new Set(Object.keys(json)).add(key)];
  const frames = new Map<string, Frame>([[key, inner]]);
  const others: [string, unknown][] = [];
  for (const name of names) {
    if (name === key) continue;
    const value = json[name];
    // The rows go through their model wherever else they turn up, as in the private field behind a getter.
    if (!rows.place.layout.model || typeof value !== 'object' || value === null) others.push([name, value]);
    else if (value === row[key]) frames.set(name, inner);
    else if (isAmong(Array.isArray(value) ? value[0] : value, rows.value, run)) frames.set(name, { ...rows, value });
    else others.push([name, value]);
  }

  const place = variantFor(run.route, variantFor(run.route, wrapper.others, row), json);
  const written = writeLoose(Object.fromEntries(others), '', 'The wrapper', place, run, 0) as Row;
  for (const name of frames.keys()) if (name !== key && !restPlace(place, name)) frames.delete(name);
  for (const [name, value] of Object.entries(written)) if (name !== key) frames.set(name, { kind: 'value', value });
  if (isLast && run.route.dialect === 'sideload') frames.delete(key);
  return [...new Set([...names, ...frames.keys()])].flatMap((name): [string, Frame][] => {
    const frame = frames.get(name);
    return frame ? [[name, frame]] : [];
  });
}

function isAmong(value: unknown, rows: unknown, run: Run): boolean {
  return isRow(value) && (listOf(rows, run) ?? [rows]).includes(value);
}
