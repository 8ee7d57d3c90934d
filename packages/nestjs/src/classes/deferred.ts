// Properties that are worked out when they are read. All objects share one accessor for each name: with closures of
// its own, V8 would turn each object into a dictionary, which is slow to fill and to read.
import type { Row } from './origins.js';

/** Names can be data, as the keys of a Map are. */
const MOST_NAMES = 1000;
const READERS = Symbol('popcorn.deferred');

interface Reader {
  readonly name: string;
  readonly read: () => unknown;
  readonly next: Reader | undefined;
}

type Holder = Row & { [READERS]?: Reader };

const accessors = new Map<string, PropertyDescriptor>();

export function defer(data: Holder, name: string, read: () => unknown): void {
  const next = data[READERS];
  if (next) data[READERS] = { name, read, next };
  else Object.defineProperty(data, READERS, { value: { name, read, next }, writable: true });
  Object.defineProperty(data, name, accessors.get(name) ?? createAccessor(name));
}

function createAccessor(name: string): PropertyDescriptor {
  const accessor = {
    enumerable: true,
    configurable: true,
    get(this: Holder) {
      let reader = this[READERS];
      while (reader && reader.name !== name) reader = reader.next;
      return reader?.read();
    },
    set(this: Row, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true });
    },
  };
  if (accessors.size >= MOST_NAMES) accessors.clear();
  accessors.set(name, accessor);
  return accessor;
}
