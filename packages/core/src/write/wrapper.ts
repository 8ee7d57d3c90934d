import { invalidData, isRow, type Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import { neverProperties, unmodelledLayout } from '../select/layout.js';
import { type Place, type Route, restPlace, withClassOf } from '../select/place.js';
import { passAll } from '../select/resolve.js';
import type { Plan } from '../select/selection.js';
import { type Frame, objectFrame } from './frame.js';
import { writeUnmodelled } from './plain.js';
import { strayFinder, withStrays } from './strays.js';

/** Where the rows sit in a handler's payload, and how the rest of it is written. */
export interface Wrapper {
  readonly path: readonly string[];
  readonly others: Place;
}

export function createWrapper(route: Route, at: string): Wrapper {
  // No model describes the other keys. Should a row stray among them, it at least keeps its `never` fields back.
  const secrets = route.layouts.flatMap(({ model }) => (model ? [...neverProperties(model)] : []));
  return { path: at.split('.'), others: passAll(unmodelledLayout(route.layout.values, new Set(secrets))) };
}

/** What a handler gave, and the rows in it. They are the same without a wrapper. */
export interface Payload {
  readonly wrapper: Wrapper | undefined;
  readonly value: unknown;
  readonly rows: unknown;
}

type RowsFrame = Extract<Frame, { kind: 'rows' }>;

export function payloadOf(wrapper: Wrapper | undefined, value: unknown): Payload {
  if (!wrapper || value === null || value === undefined) return { wrapper: undefined, value, rows: value };
  let rows: unknown = value;
  for (const key of wrapper.path) {
    rows = isRow(rows) ? rows[key] : undefined;
    if (rows === undefined) throw invalidData('The response', value, `a wrapper with "${wrapper.path.join('.')}"`);
  }
  return { wrapper, value, rows };
}

/** The payload in its own shape, with the rows where the handler put them. */
export function nestedFrame({ root }: Plan, { wrapper, value, rows }: Payload, run: Run): Frame {
  const frame = { kind: 'rows', place: root, value: rows } as const;
  return wrapper ? objectFrame(wrapperEntries(wrapper, value, frame, true, run)) : frame;
}

/** The wrapper's other keys, for a dialect that has a place of its own for the rows. */
export function besideRows({ wrapper, value }: Payload, rows: RowsFrame, run: Run): [string, Frame][] {
  return wrapper ? wrapperEntries(wrapper, value, rows, false, run) : [];
}

function wrapperEntries(
  wrapper: Wrapper,
  payload: unknown,
  rows: RowsFrame,
  withRows: boolean,
  run: Run,
  level = 0,
): [string, Frame][] {
  const row = payload as Row;
  const key = wrapper.path[level] as string;
  const json: unknown = typeof row.toJSON === 'function' ? row.toJSON('') : row;
  // Without the key, it has most likely put the rows under another, where no model would filter them.
  if (!isRow(json) || !(key in json)) throw invalidData("The wrapper's toJSON()", json, `an object with "${key}"`);

  const isLast = level + 1 === wrapper.path.length;
  const inner = isLast ? rows : objectFrame(wrapperEntries(wrapper, row[key], rows, withRows, run, level + 1));
  const names = [...new Set(Object.keys(json)).add(key)];
  const frames = new Map<string, Frame>([[key, inner]]);
  const strays = rows.place.layout.model && strayFinder(rows.place, rows.value, run);
  const others: [string, unknown][] = [];
  run.strays = strays;
  for (const name of names) {
    if (name === key) continue;
    const value = json !== row && strays ? withStrays(row[name], json[name], run, 1) : json[name];
    // The rows go through their model wherever else they turn up, as in the private field behind a getter.
    if (strays && value === row[key] && typeof value === 'object' && value !== null) frames.set(name, inner);
    else others.push([name, value]);
  }

  const place = withClassOf(run.route, withClassOf(run.route, wrapper.others, row), json);
  const written = writeUnmodelled(Object.fromEntries(others), '', 'The wrapper', place, run, 0) as Row;
  run.strays = undefined;
  for (const name of frames.keys()) if (name !== key && !restPlace(place, name)) frames.delete(name);
  for (const [name, value] of Object.entries(written)) if (name !== key) frames.set(name, { kind: 'value', value });
  if (isLast && !withRows) frames.delete(key);
  return [...new Set([...names, ...frames.keys()])].flatMap((name): [string, Frame][] => {
    const frame = frames.get(name);
    return frame ? [[name, frame]] : [];
  });
}
