import { primaryKeyOf } from './mikro-orm.js';

/** A Map key under which equal keys meet even when they are distinct objects: ObjectId, Date, Buffer, a tuple. */
export function keyToken(key: unknown): unknown {
  if (typeof key !== 'object' || key === null) return key;
  if (Array.isArray(key) && key.every((part) => typeof part === 'number')) return `\0[${key.join()}]`;
  if (ArrayBuffer.isView(key)) return `\0${new Uint8Array(key.buffer, key.byteOffset, key.byteLength).join()}`;
  const primary = primaryKeyOf(key);
  if (primary !== key) return keyToken(primary);
  const { toJSON, toString: print } = key as { toJSON?: unknown; toString?: unknown };
  const json: unknown = typeof toJSON === 'function' ? toJSON.call(key) : key;
  if (typeof json !== 'object' || json === null) return json;

  const entries = Object.entries(json).sort(([a], [b]) => (a < b ? -1 : 1));
  if (entries.length > 0 || Array.isArray(json)) {
    const tokens = entries.map(([, part]) => keyToken(part));
    // A part that shows no value is equal only to itself, and so is a key that holds one.
    if (tokens.some((token) => typeof token === 'object' && token !== null)) return key;
    return `\0${JSON.stringify(entries.map(([name, part], at) => [name, typeof part, String(tokens[at])]))}`;
  }
  // An instance with private state shows its value only through `toString`, if at all.
  return typeof print === 'function' && print !== Object.prototype.toString ? String(key) : key;
}
