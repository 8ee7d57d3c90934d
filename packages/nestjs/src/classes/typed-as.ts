import type { Class } from './marks.js';

/** On a view made by `typedAs`: the class whose marks hold on top of the object's own. */
export const TYPED_AS = Symbol('popcorn.typedAs');

// One view for each object, so that a cycle is still seen as one.
const views = new WeakMap<Class, WeakMap<object, object>>();

/**
 * Applies class-transformer's `@Type()` to a property's value. Unlike a `@Relation()`, it makes no demands of the
 * value, which may as well be an id that was never populated.
 */
export function typedAs(type: Class, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value) || value instanceof Set) return Array.from(value, (element) => typedAs(type, element));
  if (value instanceof Map) return new Map(Array.from(value, ([key, held]) => [key, typedAs(type, held)]));
  if (value instanceof Date || ArrayBuffer.isView(value)) return value;

  const known = views.get(type) ?? new WeakMap<object, object>();
  const view =
    known.get(value) ?? new Proxy(value, { get: (target, key) => (key === TYPED_AS ? type : read(target, key)) });
  views.set(type, known.set(value, view));
  return view;
}

/** Getters and methods get the object itself, since a proxy has none of its private fields. */
function read(target: object, key: string | symbol): unknown {
  const held: unknown = Reflect.get(target, key);
  return typeof held === 'function' && key !== 'constructor' && !Object.hasOwn(target, key) ? held.bind(target) : held;
}
