import type { Row } from './rows.js';

const NOTHING = new Map();

/**
 * A view of a row with further properties. The row is not changed, and its getters and methods see them too. `onRead` sees
 * each property that is read, and gives what the reader gets.
 */
export function overlayRow(
  row: Row,
  added: ReadonlyMap<string | symbol, unknown> = NOTHING,
  onRead?: (name: string | symbol, value: unknown) => unknown,
): Row {
  // Private members exist on the row alone.
  const onEither = (use: (self: Row) => unknown) => {
    try {
      return use(view);
    } catch (error) {
      if (/private/i.test(String(error))) return use(row);
      throw error;
    }
  };
  const get = (name: string | symbol) => {
    if (added.has(name)) return added.get(name);
    const value = onEither((self) => Reflect.get(row, name, self));
    if (typeof value !== 'function' || name === 'constructor' || Object.hasOwn(row, name)) return value;
    return (...given: unknown[]) => onEither((self) => value.apply(self, given));
  };
  // The target is not the row, since a proxy may not differ from a frozen target.
  const view: Row = new Proxy(
    {},
    {
      get: (_, name) => (onRead ? onRead(name, get(name)) : get(name)),
      set: (_, name, value) => Reflect.set(row, name, value),
      has: (_, name) => added.has(name) || name in row,
      ownKeys: () => [...new Set([...Reflect.ownKeys(row), ...added.keys()])],
      getPrototypeOf: () => Object.getPrototypeOf(row),
      getOwnPropertyDescriptor(_, name) {
        const own = added.has(name) ? { enumerable: true } : Reflect.getOwnPropertyDescriptor(row, name);
        return own && { get: () => get(name), enumerable: own.enumerable, configurable: true };
      },
    },
  );
  return view;
}
