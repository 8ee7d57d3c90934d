// An interceptor expects the handler's own rows, but a copy that it makes has no class, and so must already be
// serialized. It gets serialized stand-ins, which give and take the instance's own values when they are used by name.
import type { Origins, Row } from './origins.js';
import type { Rule, Rulebook, Rules } from './rules.js';

/**
 * The first key of a stand-in that has a `@Transform()`. Only code that reads every property reads this one. A Proxy
 * could tell without a key, but `structuredClone` refuses one.
 */
export const COPYING = '';
/** The last key that a spread reads. A loop over the keys skips it, and may well read each value twice. */
const COPIED = Symbol('popcorn.copied');

type Serialize = (source: Row, rule: Rule) => unknown;

/** Prepares the stand-ins among `origins`. The result makes them plain data again, with the changes made meanwhile. */
export function lend(origins: Origins, book: Rulebook, serialize: Serialize): () => Promise<unknown> | undefined {
  const loans = [...origins]
    .filter(
      ([data, { serialized, source }]) =>
        serialized && data instanceof source.constructor && source.constructor !== Object,
    )
    .map(([data, { source, type }]) => lendOne(data as Row, source, book.of(type), serialize));
  return () => {
    const pending = loans.splice(0).flatMap((takeBack) => takeBack());
    return pending.length > 0 ? Promise.all(pending) : undefined;
  };
}

function lendOne(data: Row, source: Row, rules: Rules, serialize: Serialize): () => Promise<unknown>[] {
  const visible = [...rules.properties.values()].filter(({ hidden, name }) => !hidden && Object.hasOwn(data, name));
  const derived = visible.filter(({ isComputed, name, property }) => isComputed || name !== property);
  const transformed = derived.filter(({ name, property, transforms }) => name === property && transforms.length > 0);
  const serialized = new Map(transformed.map(({ name }) => [name, data[name]]));
  let isCopying = false;
  const pending: Promise<unknown>[] = [];

  const members = Object.getOwnPropertyDescriptors(data);
  for (const name of serialized.keys()) {
    const get = () => (isCopying ? serialized.get(name) : source[name]);
    // A loop that assigns each value back to its key changes nothing.
    const set = (value: unknown) => Object.is(value, get()) || Reflect.set(source, name, value);
    members[name] = { get, set, configurable: true, enumerable: members[name]?.enumerable };
  }
  // What is hidden or renamed stays unlisted when it is assigned to, and is missed when it is deleted.
  for (const key of Object.keys(source)) members[key] ??= { value: source[key], writable: true, configurable: true };
  const startCopying = () => {
    update();
    isCopying = true;
    queueMicrotask(endCopying);
  };
  const endCopying = () => {
    isCopying = false;
  };
  for (const key of Object.keys(members)) delete data[key];
  if (serialized.size > 0)
    Object.defineProperties(data, { [COPYING]: signal(startCopying), [COPIED]: signal(endCopying) });
  Object.defineProperties(data, members);

  const stored = Object.keys(source).filter(
    (key) => !derived.some(({ name, property }) => name === key && property !== key),
  );
  const last = new Map(stored.map((key) => [key, data[key]]));
  let size = Object.keys(source).length;

  /** Passes the interceptor's changes to the instance, and works out again what depends on them. */
  function update(): void {
    isCopying = false;
    const changed = stored.filter((key) => !Object.is(ownValue(data, key), last.get(key)));
    if (changed.length === 0 && size === Object.keys(source).length) return;
    for (const key of changed) {
      last.set(key, ownValue(data, key));
      Reflect.set(source, key, last.get(key));
    }
    size = Object.keys(source).length;
    for (const rule of derived) {
      const put = (value: unknown) => {
        if (serialized.has(rule.name)) serialized.set(rule.name, value);
        else if (Object.hasOwn(data, rule.name)) Reflect.set(data, rule.name, value);
      };
      const isDeleted = last.has(rule.property) && !Object.hasOwn(data, rule.property);
      const value = isDeleted ? undefined : serialize(source, rule);
      put(value);
      if (!(value instanceof Promise)) continue;
      pending.push(value.then(put));
      // The interceptor may fail, and then nothing awaits it.
      pending.at(-1)?.catch(() => {});
    }
  }

  return () => {
    update();
    for (const key of [COPYING, COPIED]) Reflect.deleteProperty(data, key);
    for (const [name, value] of serialized) {
      if (Object.hasOwn(data, name)) Reflect.defineProperty(data, name, { value, writable: true });
    }
    serialized.clear();
    return pending;
  };
}

const ownValue = (data: Row, key: string) => (Object.hasOwn(data, key) ? data[key] : undefined);
const signal = (get: () => void) => ({ get, set() {}, enumerable: true, configurable: true });
