import { types } from 'node:util';
import type { Class } from './marks.js';
import { classOf, type Rulebook } from './rules.js';

export type Row = Record<string, unknown>;

/** The instance that a copy was made of. */
export interface Origin {
  readonly source: Row;
  readonly type: Class | undefined;
  /** class-transformer's rules have been applied, so only Popcorn's marks are left. */
  readonly serialized: boolean;
  /** The copy holds the insides of a value such as a decimal, which its `toJSON` writes as text. */
  readonly isScalar?: boolean;
}

export const isObject = (value: unknown): value is Row => typeof value === 'object' && value !== null;

/** Remembers, for one response, the classes that a `toJSON`, a serializer or an interceptor has copied away. */
export class Origins extends Map<object, Origin> {
  /**
   * Pairs the objects of a copy with those at the same places of the original. Unless the copy is `faithful`, its rows
   * may have been reordered, so that a partner gives its class and none of its data.
   */
  trace(copy: unknown, original: unknown, book: Rulebook, how: { serialized: boolean; faithful: boolean }): void {
    const seen = new Set<object>();
    const pair = (made: unknown, held: unknown, faithful: boolean): void => {
      const source = unwrap(held);
      if (!isObject(made) || !isObject(source) || made === source || seen.has(made) || this.has(made)) return;
      if (made instanceof Date || ArrayBuffer.isView(made)) return;
      seen.add(made);
      if (types.isPromise(made) && types.isPromise(source)) {
        // The copy's promise follows the original's, and these callbacks run before those of whoever awaits it.
        let settled: unknown;
        source.then((value) => {
          settled = value;
        }, ignore);
        made.then((value) => pair(value, settled, faithful)).catch(ignore);
        return;
      }
      if (Array.isArray(made)) {
        const list = made.length > 0 && Symbol.iterator in source ? [...(source as Iterable<unknown>)] : [];
        for (const [index, element] of made.entries()) {
          pair(element, list[index] ?? list[0], faithful && list.length === made.length);
        }
        return;
      }
      const known = this.get(source);
      const type = known?.type ?? classOf(source);
      const { decorated, hasTransformerDecorators, properties } = book.of(type);
      if (how.serialized && faithful && !hasTransformerDecorators && isScalarCopy(made, source)) {
        this.set(made, { source, type, serialized: true, isScalar: true });
        return;
      }
      if (decorated) {
        this.set(made, { source: faithful ? (known?.source ?? source) : made, type, serialized: how.serialized });
      }
      const renamed = how.serialized && !known ? [...properties.values()].filter(({ hidden }) => !hidden) : [];
      for (const [key, value] of Object.entries(made)) {
        if (!isObject(value)) continue;
        const property = renamed.find(({ name }) => name === key)?.property ?? key;
        const held = source instanceof Map ? source.get(key) : source[property];
        // A `@Transform()` may have put something else in its place.
        if (!how.serialized && properties.get(key)?.transforms.length && !isAlike(value, held)) continue;
        if (held === undefined) pair(value, renamedIn(source, made, value), false);
        else pair(value, held, faithful);
      }
    };
    pair(copy, original, how.faithful);
  }
}

function isScalarCopy(made: Row, source: Row): boolean {
  if (typeof source.toJSON !== 'function' || source instanceof Date) return false;
  return Object.keys(made).every((key) => key in source) && !isObject(source.toJSON(''));
}

function isAlike(made: Row, held: unknown): boolean {
  return Array.isArray(made) || Object.keys(made).some((key) => key in Object(unwrap(held) ?? made));
}

/** A rejection is reported where the promise is awaited. */
function ignore(): void {}

/** MikroORM holds a related entity in a reference. */
function unwrap(value: unknown): unknown {
  const { unwrap, isInitialized } = Object(value);
  return typeof unwrap === 'function' && typeof isInitialized === 'function' ? unwrap.call(value) : value;
}

/** A `toJSON` may give a relation another name. It is then known by its id, or that of its first object. */
function renamedIn(source: Row, made: Row, value: Row): unknown {
  const idOf = (held: unknown) => Object(unwrap(Array.isArray(held) ? held[0] : held)).id;
  const id = idOf(value);
  const isIt = (key: string) => !(key in made) && isObject(source[key]) && idOf(source[key]) === id;
  return id === undefined ? undefined : source[Object.keys(source).find(isIt) ?? ''];
}
