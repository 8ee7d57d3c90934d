/**
 * Stands in for a payload while an application's `success` runs. An envelope that only places it leaves the rows to the
 * byte writers. The moment that anything looks inside, it turns into the real values.
 */
export class PlacedData {
  /** What the envelope is given. */
  readonly standIn: object;
  #write: (() => unknown) | undefined;
  #target: object;
  #marks: number | undefined;

  constructor(isList: boolean, write: () => unknown) {
    this.#write = write;
    this.#target = Object.setPrototypeOf(isList ? [] : {}, UNREAD);
    this.standIn = new Proxy(this.#target, Object.create(TRAPS, { data: { value: this } }));
  }

  get wasRead(): boolean {
    return this.#write === undefined;
  }

  read(): void {
    const write = this.#write;
    if (!write) return;
    const value = write() as object;
    this.#write = undefined;
    Object.defineProperties(
      Object.setPrototypeOf(this.#target, Object.getPrototypeOf(value)),
      Object.getOwnPropertyDescriptors(value),
    );
  }

  /** What `JSON.stringify` finds under `toJSON` while the envelope is being cut. */
  marker(): (() => string) | undefined {
    if (this.#marks === undefined || this.wasRead) return undefined;
    this.#marks++;
    return () => MARK;
  }

  /** The envelope's text before and after the payload, if it holds the payload just once and has not read it. */
  endsOf(envelope: unknown): [open: string, close: string] | undefined {
    this.#marks = 0;
    try {
      const ends = JSON.stringify(envelope)?.split(MARK_JSON);
      return ends?.length === 2 && this.#marks === 1 && !this.wasRead ? (ends as [string, string]) : undefined;
    } finally {
      this.#marks = undefined;
    }
  }
}

const MARK = '\0data';
const MARK_JSON = JSON.stringify(MARK);

/** Node's `console.log` goes past a proxy to its target, but asks this first. */
const UNREAD = {
  [Symbol.for('nodejs.util.inspect.custom')](this: object) {
    return Array.isArray(this) ? [...this] : { ...this };
  },
};

type Trap = (this: { readonly data: PlacedData }, ...given: never[]) => unknown;

const TRAPS: Record<string, Trap> = /* @__PURE__ */ Object.fromEntries(
  /* @__PURE__ */ Object.getOwnPropertyNames(Reflect).map((name): [string, Trap] => [
    name,
    function (...given) {
      const marker = name === 'get' && given[1] === 'toJSON' ? this.data.marker() : undefined;
      if (marker) return marker;
      this.data.read();
      return (Reflect[name as 'get'] as (...given: unknown[]) => unknown)(...given);
    },
  ]),
);
