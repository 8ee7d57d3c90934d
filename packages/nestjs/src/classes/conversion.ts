// What `instanceToPlain` does, several times faster, since the rules of a class are read once. It also keeps Popcorn's
// marks, awaits promises and survives cycles. conversion.test.ts holds it to the real one, oddities included.
import { Buffer } from 'node:buffer';
import { types } from 'node:util';
import { defer } from './deferred.js';
import { type Report, reportFunction, reportOwnClass, reportToJson } from './differences.js';
import { COPYING } from './lend.js';
import { isObject, Origins, type Row } from './origins.js';
import { discriminate, type Hint, hintOf, INSIDE, Reading } from './reading.js';
import { classOf, type Rule, type Rulebook, type Rules } from './rules.js';
import { asRow, standIn } from './views.js';
import type { Wanted } from './wanted.js';

export interface Settings {
  readonly book: Rulebook;
  /** What `@Transform()` receives. */
  readonly options: { readonly exposeUnsetFields?: boolean };
  /** In a serializer's place. Otherwise every `toJSON` is honoured, and what has no decorators stays as JSON would have it. */
  readonly exact?: boolean;
  /** For core, for a model of the application's, or for an interceptor that expects plain objects or instances. */
  readonly output: 'rows' | 'model' | 'plain' | 'instances';
  readonly written?: ReadonlySet<string>;
  readonly origins?: Origins;
  /** Bytes in an instance become base64, as under a model. */
  readonly encodesBytes?: boolean;
  /** The rows have been lent to an interceptor. */
  readonly wereLent?: boolean;
  /** The objects to leave as they are. */
  readonly keeps?: (value: object) => boolean;
  readonly report?: Report;
  /** The same, on a route whose bodies are expected to be class-transformer's. */
  readonly reportStricter?: Report;
}

const COERCIONS = new Map<unknown, (value: never) => unknown>([
  [String, String],
  [Number, Number],
  [Boolean, Boolean],
  [Date, (value) => new Date(value)],
  [Buffer, (value) => Buffer.from(value)],
]);

export class Conversion {
  /** Whether any decorator or promise was met. */
  isNeeded = false;
  /** The classes met that have Popcorn's marks. */
  readonly marked = new Set<Rules>();
  readonly #settings: Settings;
  readonly #origins: Origins;
  readonly #seen = new Map<Rules, Map<object, Row>>();
  readonly #pending: Promise<unknown>[] = [];

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#origins = settings.origins ?? new Origins();
  }

  /** Gives a promise only if the value holds one. */
  run(value: unknown, hint: Hint, wanted?: Wanted): unknown {
    return this.#settle(this.#value(value, hint, wanted));
  }

  /** The same for one property of an instance. */
  property(source: Row, rule: Rule, held: unknown): unknown {
    return this.#settle(this.#member(source, {}, rule.property, held, rule, INSIDE));
  }

  #value(value: unknown, hint: Hint, wanted: Wanted | undefined): unknown {
    if (value === null || value === undefined) return value;
    if (this.#settings.keeps && isObject(value) && this.#settings.keeps(value)) return value;
    if (Array.isArray(value) || (hint.isInside && value instanceof Set)) return this.#list(value, hint, wanted);
    const coerce = hint.type && !hint.isMap ? COERCIONS.get(hint.type) : undefined;
    // `String` would give a function's source code.
    if (coerce) return typeof value === 'function' ? undefined : coerce(value as never);
    const { exact, book, output, encodesBytes } = this.#settings;
    if (typeof value === 'bigint' && hint.isInside && output === 'rows') return String(value);
    if (!isObject(value)) return value;
    if (exact && hint.isMap) return this.#object(value, hint, wanted);
    if (encodesBytes && hint.isInside && value instanceof Uint8Array) return Buffer.from(value).toString('base64');
    if (value instanceof Date || value instanceof Buffer) return value;
    if (typeof value.then === 'function') {
      this.isNeeded = true;
      return Promise.resolve(value).then((held) => this.#value(held, { ...hint, isMap: false }, wanted));
    }
    if (value.constructor === undefined && isRawJson(value)) return value;
    if (exact || value.constructor === Object || book.of(classOf(value)).decorated)
      return this.#object(value, hint, wanted);
    if (ArrayBuffer.isView(value) || types.isBoxedPrimitive(value)) return value;
    if (value instanceof Map) return hint.isInside ? this.#object(value, hint, wanted) : value;
    const isList = hint.isInside && Symbol.iterator in value && !value.toJSON;
    return isList ? this.#list([...(value as Iterable<unknown>)], hint, wanted) : this.#object(value, hint, wanted);
  }

  #list(elements: unknown[] | Set<unknown>, hint: Hint, wanted: Wanted | undefined): unknown[] {
    const list: unknown[] = [];
    elements.forEach((element: unknown) => {
      const isMap = element instanceof Map;
      const own = isMap === Boolean(hint.isMap) ? hint : { ...hint, isMap };
      const converted = this.#value(element, own.discriminator ? discriminate(element, own) : own, wanted);
      list.push(converted);
      if (converted instanceof Promise) this.#await(list as unknown as Row, list.length - 1, converted);
    });
    return list;
  }

  #object(value: Row, hint: Hint, wanted: Wanted | undefined): unknown {
    const { exact, output, written, book, report } = this.#settings;
    const origin = this.#origins.size > 0 ? this.#origins.get(value) : undefined;
    if (origin?.isScalar) {
      this.isNeeded = true;
      return origin.source;
    }
    const reading = new Reading(value, hint, origin, this.#settings);
    const { rules, marks, source } = reading;
    const seen = this.#seen.get(rules) ?? (this.#seen.set(rules, new Map()).get(rules) as Map<object, Row>);
    const known = seen.get(value);
    if (known) return known;

    let shown: unknown = value;
    if (typeof value.toJSON === 'function' && !(value instanceof Buffer || value instanceof Date)) {
      if (!exact || !book.of(classOf(value)).hasTransformerDecorators) shown = value.toJSON('');
      else if (report && seen.size === 0) reportToJson(report, value, book);
    }
    if (shown !== value) {
      if (!isObject(shown)) return value;
      this.#origins.trace(shown, value, book, { serialized: false, faithful: true });
      if (classOf(shown)) return this.#value(shown, hint, wanted);
    }
    if (marks.marked) this.marked.add(marks);
    if (rules.decorated || reading.others) this.isNeeded = true;
    const data: Row = {};
    const type = marks.type ?? reading.own;
    // Core would apply a wrapper's class to it a second time.
    const keepsClass = output === 'model' && !hint.path ? type && !(value instanceof Map) : marks.marked;
    const isRow = keepsClass && (output === 'rows' || output === 'model');
    const result = isRow ? asRow(source, { data, type }, written) : data;
    seen.set(value, result);
    this.#fill(data, shown as Row, reading, hint, wanted);
    return type && (output === 'plain' || output === 'instances') ? this.#handOn(data, reading) : result;
  }

  #fill(data: Row, shown: Row, reading: Reading, hint: Hint, wanted: Wanted | undefined): void {
    const { exact, output, options, wereLent } = this.#settings;
    const { source, isSerialized } = reading;
    const entries = shown instanceof Map ? shown : undefined;
    const isCopy = shown !== source && !isSerialized;
    for (const key of reading.keysOf(shown)) {
      const rule = reading.ruleFor(key);
      if (rule === false || (exact && (key === '__proto__' || key === 'constructor'))) continue;
      if (wereLent && key === COPYING) continue;
      // Core calls such a getter, once its needs are loaded.
      if (rule?.marks?.needs && rule.isComputed && output !== 'plain' && output !== 'instances') continue;
      // A `toJSON` may have transformed the value already, and knows nothing of getters.
      const owner =
        isCopy && rule && (rule.isComputed || (rule.named && !(key in shown))) && key in source ? source : shown;
      const name = rule ? rule.name : key;
      const below = reading.hintFor(key, rule);
      const isComputed = rule?.isComputed === true && !entries;
      let value = isComputed ? undefined : entries ? entries.get(key) : owner[key];
      if (isComputed || isHolder(value) || below.type || rule?.typing || rule?.isComputed) {
        const inWrapper = hint.path?.[0] === key ? wanted : undefined;
        const place = hint.path ? inWrapper : reading.isUnforeseen(rule) ? undefined : wanted?.at(name);
        if (place?.selected === false) {
          this.#defer(owner, data, key, value, isComputed, rule, below);
          continue;
        }
        value = this.#member(owner, data, key, isComputed ? owner[key] : value, rule, below, place);
        if (value instanceof Promise) this.#await(data, name, value);
      }
      if (value === undefined && options.exposeUnsetFields === false) continue;
      if (name === '__proto__') Object.defineProperty(data, name, { enumerable: true, writable: true, value });
      else data[name] = value;
    }
  }

  /** Leaves an unselected property for later, since a mark or another path may still ask for it. */
  #defer(owner: Row, data: Row, key: string, held: unknown, isComputed: boolean, rule: Rule | undefined, below: Hint) {
    defer(data, rule ? rule.name : key, () =>
      this.#member(owner, data, key, isComputed ? owner[key] : held, rule, below),
    );
  }

  #member(owner: Row, data: Row, key: string, held: unknown, rule: Rule | undefined, below: Hint, wanted?: Wanted) {
    const { exact, options, book, report, reportStricter } = this.#settings;
    const isEntry = owner instanceof Map;
    const isFunction = typeof held === 'function' && !isEntry;
    const plain: unknown = isFunction && rule?.named ? held.call(owner) : held;
    if (exact && report && isFunction && !rule?.named) reportFunction(report, key);
    if (reportStricter && isEntry && (below.type ?? Map) === Map && isObject(held) && book.of(classOf(held)).decorated)
      reportOwnClass(reportStricter, book.of(classOf(held)));
    const stray = isEntry ? below.stray : below.stray?.at(key, owner);
    const isMap = plain instanceof Map;
    const hint = isMap || stray !== below.stray ? { ...below, stray, isMap } : below;
    if (!rule) return this.#value(plain, hint, wanted);
    const typed = hintOf(rule, hint, plain, owner, data, book);
    const given = isEntry ? undefined : held;
    let value = given;
    for (const transform of rule.transforms) value = transform({ value, key, obj: owner, type: 1, options });
    return this.#value(value === given ? plain : value, typed, wanted);
  }

  /** For another interceptor, which may copy it before core has applied the marks. */
  #handOn(data: Row, { source, marks, rules, own }: Reading): Row {
    this.#origins.set(data, { source, type: marks.type ?? own, serialized: true });
    for (const name of marks.guarded) if (name in data) Object.defineProperty(data, name, { enumerable: false });
    if (this.#settings.output === 'plain' || !classOf(source) || source instanceof Map) return data;
    // class-transformer, given a stand-in, must not find a `@Transform()` to run again.
    const isTransformed = [...rules.properties.values()].some(({ transforms }) => transforms.length > 0);
    return standIn(data, source, undefined, { toJSON: undefined, ...(isTransformed && { constructor: Object }) });
  }

  #await(holder: Row, key: string | number, promise: Promise<unknown>): void {
    const settled = promise.then((value) => {
      if (holder[key] === promise) holder[key] = value;
    });
    // An earlier failure may keep it from being awaited.
    settled.catch(() => {});
    this.#pending.push(settled);
  }

  #settle(value: unknown): unknown {
    if (this.#pending.length > 0)
      return Promise.all([value, ...this.#pending.splice(0)]).then(([held]) => this.#settle(held));
    return value instanceof Promise ? value.then((held) => this.#settle(held)) : value;
  }
}

const isHolder = (value: unknown) => isObject(value) || typeof value === 'function' || typeof value === 'bigint';
const isRawJson = (value: object) => (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value);
