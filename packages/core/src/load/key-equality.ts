// When two keys are the same. Each function gives a primitive that stands for the key in a Map.
import { entry } from '../entry.js';
import { isPlain } from './kinds.js';
import { primaryKeyOf } from './mikro-orm.js';

/** For applications' loaders: equal keys meet even as distinct objects (ObjectId, Date, Buffer, a tuple), but `1` is not `'1'`. */
export function keyToken(key: unknown): unknown {
  return typeof key === 'object' && key !== null ? tokenOf(key, true) : key;
}

/** For drivers, which match across types too, since an integer column may well refer to a bigint one. */
export function valueToken(key: unknown): string {
  return String(tokenOf(key, false));
}

function tokenOf(key: unknown, isStrict: boolean): unknown {
  if (typeof key !== 'object' || key === null) return key;
  if (isStrict && Array.isArray(key) && key.every((part) => typeof part === 'number')) return `\0[${key.join()}]`;
  if (ArrayBuffer.isView(key)) return `\0${new Uint8Array(key.buffer, key.byteOffset, key.byteLength).join()}`;
  const primary = primaryKeyOf(key);
  if (primary !== key) return tokenOf(primary, isStrict);
  const { toJSON } = key as { toJSON?: unknown };
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(key) : key;
  if (typeof json !== 'object' || json === null) return json;

  const parts = Object.entries(json).sort(([a], [b]) => (a < b ? -1 : 1));
  if (!Array.isArray(json) && (parts.length === 0 || !isPlain(json) || parts.some(isClosure))) {
    // An instance may keep its value in a private field, and show it only through `toString` or a getter.
    const hasText = typeof json.toString === 'function' && json.toString !== Object.prototype.toString;
    if (parts.length === 0) return hasText ? String(json) : identityOf(key);
    if (!hasText && (parts.some(isClosure) || hasHiddenFields(json, parts.length))) return identityOf(key);
    parts.push(['', hasText && String(json)], ...(isPlain(json) ? [] : gettersOf(json)));
  }
  const texts = parts.map(([name, part]) => [name, isStrict && typeof part, String(tokenOf(part, isStrict))]);
  return `\0${JSON.stringify(texts)}`;
}

/** Such a function can only give what it has closed over, and its source is the same for every key. */
function isClosure([, part]: [string, unknown]): boolean {
  return typeof part === 'function' && part.length === 0;
}

/** Fields under a symbol, or private ones of its class or of any that this extends. */
function hasHiddenFields(instance: object, shown: number): boolean {
  for (let owner = Object.getPrototypeOf(instance); owner; owner = Object.getPrototypeOf(owner)) {
    if (/[\s;{]#\w/.test(String(owner.constructor))) return true;
  }
  return Reflect.ownKeys(instance).length > shown;
}

/** Those that give a primitive. Another may lead to a new instance without end. */
function gettersOf(instance: object): [string, unknown][] {
  const found: [string, unknown][] = [];
  for (
    let owner = Object.getPrototypeOf(instance);
    Object.getPrototypeOf(owner);
    owner = Object.getPrototypeOf(owner)
  ) {
    for (const [name, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const value: unknown = get?.call(instance);
      if (value !== undefined && typeof value !== 'object') found.push([name, value]);
    }
  }
  return found;
}

const identities = new WeakMap<object, string>();
let lastIdentity = 0;

/** A key that shows no value is equal only to itself. */
function identityOf(key: object): string {
  return entry(identities, key, () => `\0#${++lastIdentity}`);
}
