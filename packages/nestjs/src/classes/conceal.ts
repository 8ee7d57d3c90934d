import { types } from 'node:util';
import type { Class } from './marks.js';
import { isObject, type Origins, type Row } from './origins.js';
import { blankRule, classOf, type Rule, type Rulebook, typeOf } from './rules.js';
import { Stray } from './stray.js';
import { standIn } from './views.js';

interface Concealment {
  readonly book: Rulebook;
  readonly origins: Origins;
  readonly hides: (rule: Rule) => boolean;
  /** Gives the rows this class, at this path. */
  readonly declared?: Class;
  readonly path?: readonly string[];
}

/** What a value's owner says of it. */
interface Place {
  readonly declared?: Class;
  /** From `@Type()`. */
  readonly typed?: Class;
  /** The value is a wrapper, and `declared` is for the rows at this path. */
  readonly path?: readonly string[];
  readonly stray?: Stray;
}

/** From an entity, through a collection and its list, to a related one. */
const RELATED_DEPTH = 3;

/**
 * Prepares a result for code that may copy it: each instance with something to hide is replaced by a stand-in that
 * does not list it. All else keeps its identity.
 */
export function conceal(result: unknown, { book, origins, hides, declared: root, path }: Concealment): unknown {
  const seen = new Map<unknown, unknown>();

  function visit(value: unknown, place: Place): unknown {
    if (!isObject(value) || ArrayBuffer.isView(value)) return value;
    if (types.isPromise(value)) {
      const later = value.then((held) => visit(held, place));
      // Nobody may come to await it.
      later.catch(() => {});
      return later;
    }
    if (!Array.isArray(value) && !(value instanceof Set) && !(value instanceof Map)) return visitObject(value, place);
    const entries = [...value.entries()];
    const held = entries.map(([, element]) => visit(element, place));
    if (held.every((element, index) => Object.is(element, entries[index]?.[1]))) return value;
    if (value instanceof Map) return new Map(entries.map(([key], index) => [key, held[index]]));
    return value instanceof Set ? new Set(held) : held;
  }

  function visitObject(value: Row, place: Place) {
    const { typed, path: [step, ...rest] = [] } = place;
    const own = origins.get(value)?.type ?? classOf(value);
    const stray = book.of(own).decorated ? undefined : place.stray;
    const declared = step === undefined ? (place.declared ?? stray?.classOf(value)) : undefined;
    const retyped = declared && !(value instanceof declared) ? declared : undefined;
    if (seen.has(value) && (!retyped || seen.get(value) instanceof retyped)) return seen.get(value);
    const all = [retyped, own, typed].flatMap((type) => (type ? [book.of(type)] : []));
    const { toJSON } = value;
    const isDecorated = all.some(({ decorated }) => decorated);
    const hasJson = typeof toJSON === 'function';
    // A date, a decimal or a document: its insides are its own business.
    if (own && hasJson && !isDecorated && !holdsDecorated(value, RELATED_DEPTH)) return value;

    const data: Row = {};
    const conceals = (key: string) =>
      stray?.hides(key, declared) ||
      all.some(({ properties, closed }) => {
        const rule = properties.get(key) ?? (closed ? { ...blankRule(key), hidden: true } : undefined);
        return rule !== undefined && hides(rule);
      });
    const shownBy = (key: unknown) => {
      const shown = (toJSON as (key: unknown) => unknown).call(value, key);
      origins.trace(shown, value, book, { serialized: false, faithful: true });
      return visit(shown, {});
    };
    const placeOf = (key: string): Place => {
      if (key === step) return { ...place, path: rest };
      const rule = all.map(({ properties }) => properties.get(key)).find(Boolean);
      const type = rule && typeOf(rule, value, data);
      // class-transformer knows nothing of marks, so a plain copy has to carry the class that has them.
      const target = rule?.marks?.target?.() ?? (book.of(type).marked ? type : undefined);
      if (target || type) return { declared: rule?.marks?.map ? undefined : target, typed: type };
      return { stray: (retyped || step !== undefined ? place.stray : stray)?.at(key, value) };
    };
    let isChanged = Boolean(retyped) || (isDecorated && hasJson);
    const members: PropertyDescriptorMap = Object.create(null);
    if (retyped || classOf(value)) standIn(data, value, retyped, hasJson ? { toJSON: shownBy } : {});
    seen.set(value, data);
    for (const [key, held] of Object.entries(value)) {
      if (conceals(key)) {
        isChanged = true;
        continue;
      }
      const kept = isObject(held) ? visit(held, placeOf(key)) : held;
      members[key] = { value: kept, enumerable: true, writable: true, configurable: true };
      isChanged ||= !Object.is(kept, held);
    }
    Object.defineProperties(data, members);
    if (!isChanged) seen.set(value, value);
    return isChanged ? data : value;
  }

  function holdsDecorated(value: object, depth: number): boolean {
    const isOrHolds = (held: object) =>
      book.of(classOf(held)).decorated || (depth > 1 && !ArrayBuffer.isView(held) && holdsDecorated(held, depth - 1));
    return (value instanceof Set ? [...value] : Object.values(value)).filter(isObject).some(isOrHolds);
  }

  return visit(result, { declared: root, path, stray: root && Stray.of(book, root, result, path) });
}
