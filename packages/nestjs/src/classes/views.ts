// Two ways to let a plain object keep the class that it was made from. Making one does not change the instance.
import type { Class } from './marks.js';
import type { Row } from './origins.js';

const SHOWN = Symbol('popcorn.shown');

interface Shown {
  readonly data: Row;
  readonly type: Class | undefined;
}

/**
 * For core: the instance, with `data` as its JSON. So `compute`, `allow` and a loader's key see what is hidden, and
 * nothing writes it. The `written` properties are read from `data` in any case.
 */
export function asRow(source: Row, shown: Shown, written?: ReadonlySet<unknown>): Row {
  const toJSON = () => shown.data;
  return viewOf(source, shown.type, (key, read) => {
    if (key === SHOWN) return shown;
    if (key === 'toJSON') return toJSON;
    return written?.has(key) || !(key in source) ? shown.data[key as string] : read();
  });
}

export function shownOf(row: object): Shown | undefined {
  return (row as { [SHOWN]?: Shown })[SHOWN];
}

/**
 * For another interceptor: makes `data` pass for the instance, with its class, methods and hidden properties.
 * A copy, however it is made, takes only what `data` has.
 */
export function standIn(data: Row, source: Row, type: Class | undefined, overrides: Row): Row {
  const heir = viewOf(source, type, (key, read) => (Object.hasOwn(overrides, key) ? overrides[key as string] : read()));
  return Object.setPrototypeOf(data, heir);
}

/** Getters and methods get the instance itself, since nothing else has its private fields. */
function viewOf(
  source: Row,
  type: Class | undefined,
  get: (key: string | symbol, read: () => unknown) => unknown,
): Row {
  let methods: Map<unknown, unknown> | undefined;
  const read = (key: string | symbol) => {
    if (key === 'constructor') return type ?? source.constructor;
    const held = source[key as string];
    if (typeof held !== 'function' || held === (Object.prototype as Row)[key as string]) return held;
    methods ??= new Map();
    return methods.get(held) ?? methods.set(held, held.bind(source)).get(held);
  };
  const prototype = type && !(source instanceof type) ? type.prototype : Object.getPrototypeOf(source);
  return new Proxy(Object.create(prototype), {
    get: (_, key) => get(key, () => read(key)),
    has: (_, key) => key in source,
    // The instance's getters and methods would have seen a property that is added, as a discriminator is.
    set: (target, key, value, receiver) => {
      if (!(key in source)) Reflect.set(source, key, value);
      return Reflect.set(target, key, value, receiver);
    },
  });
}
