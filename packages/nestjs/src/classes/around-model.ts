// A closed model reads its rows as they are. What it does not describe by itself is still its classes' to write: the rest
// of a wrapper, and the objects under a `modelOf()`. Core cannot wait for their transforms, so they are converted first.
import type { Model } from '@popcorn/core';
import { baseClassOf, reachable } from './class-models.js';
import { Conversion, type Settings } from './conversion.js';
import { isObject, type Row } from './origins.js';
import { INSIDE } from './reading.js';
import { classOf } from './rules.js';
import { then } from './then.js';
import { standIn } from './views.js';
import type { Wanted } from './wanted.js';

type Given = Omit<Settings, 'output'>;

/** Gives a promise only if a transform does. */
export function convertAroundModel(
  result: unknown,
  model: Model,
  path: readonly string[] | undefined,
  settings: Given,
  wanted: () => Wanted | undefined,
): unknown {
  const [key, ...rest] = path ?? [];
  if (key === undefined) {
    return leadsToClass(model) ? convertRelated(result, model, settings, wanted()) : result;
  }
  // Core knows where a `toJSON` has copied the rows to, and how to ask `@AllowIf()`.
  if (!isObject(result) || result.toJSON || settings.book.of(classOf(result)).marked) return result;
  const rows = result[key];
  // Core recognises the rows and their related objects where a wrapper repeats them, but would not recognise a copy.
  let inRows: Set<unknown> | undefined;
  const isOfRows = (value: unknown) => {
    inRows ??= objectsIn(rows);
    return inRows.has(value);
  };
  const besideRows = (wrapper: unknown) => [...objectsIn({ ...(wrapper as Row), [key]: undefined })];
  const keeps = (value: object) => value !== result && (value === rows || 'toJSON' in value || isOfRows(value));
  const isPlain = !classOf(result) && !settings.book.audience.excludePrefixes && besideRows(result).every(isPlainData);
  const converted = isPlain ? result : new Conversion({ ...settings, output: 'rows', keeps }).run(result, INSIDE);

  return then(converted, (wrapper) => {
    const mayCopy = leadsToClass(model) ? !besideRows(wrapper).some(isOfRows) : rest.length > 0;
    const inner = mayCopy ? convertAroundModel(rows, model, rest, settings, wanted) : rows;
    return then(inner, (held) => (wrapper === result && held === rows ? result : { ...(wrapper as Row), [key]: held }));
  });
}

const isPlainData = (value: unknown) => Array.isArray(value) || value instanceof Date || !classOf(value as object);

function objectsIn(rows: unknown): Set<unknown> {
  // A Set visits what is added while it is being iterated.
  const found = new Set([rows]);
  for (const value of found) {
    if (!isObject(value) || ArrayBuffer.isView(value)) continue;
    const held = value instanceof Map || value instanceof Set ? value.values() : Object.values(value);
    for (const each of held) if (isObject(each)) found.add(each);
  }
  return found;
}

const leading = new WeakMap<Model, boolean>();

function leadsToClass(model: Model): boolean {
  if (!leading.has(model)) leading.set(model, [...reachable(model)].some(baseClassOf));
  return leading.get(model) as boolean;
}

/** The rows, with stand-ins on the way to each selected object that a class describes. */
function convertRelated(rows: unknown, root: Model, settings: Given, selected: Wanted | undefined): unknown {
  const conversion = new Conversion({ ...settings, exact: false, output: 'model' });
  const pending: Promise<unknown>[] = [];
  const seen = new Map<Model, Map<object, Row>>();

  function put(holder: object, key: string | number, value: unknown): void {
    Object.defineProperty(holder, key, { value, enumerable: true, writable: true, configurable: true });
    if (value instanceof Promise) pending.push(value.then((settled) => Reflect.set(holder, key, settled)));
    // A later transform may throw, and then nothing awaits it.
    pending.at(-1)?.catch(() => {});
  }

  function visit(value: unknown, model: Model, wanted: Wanted | undefined): unknown {
    if (!isObject(value) || typeof value.then === 'function') return value;
    if (Array.isArray(value)) {
      const list: unknown[] = [];
      for (const [index, each] of value.entries()) put(list, index, visit(each, model, wanted));
      return list;
    }
    if (Symbol.iterator in value) return value;
    const declared = baseClassOf(model);
    if (declared) return conversion.run(value, { declared, isInside: true }, wanted);
    const known = seen.get(model) ?? new Map<object, Row>();
    if (known.has(value)) return known.get(value);
    const data = classOf(value) ? standIn({ ...value }, value, undefined, {}) : { ...value };
    seen.set(model, known.set(value, data));
    for (const [name, described] of Object.entries(model.fields)) {
      if (!('target' in described) || described.kind === 'map' || described.options.compute) continue;
      const key = described.options.from ?? name;
      const below = wanted?.at(name);
      if (described.options.include === 'never' || below?.selected === false || !Object.hasOwn(value, key)) continue;
      const target = described.target();
      if (leadsToClass(target)) put(data, key, visit(value[key], target, below));
    }
    return data;
  }

  const converted = visit(rows, root, selected);
  return pending.length > 0 ? Promise.all(pending).then(() => converted) : converted;
}
