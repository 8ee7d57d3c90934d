import { types } from 'node:util';
import { type Report, reportCopy, reportFunction, reportSubclass, reportToJson } from './differences.js';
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
  /** The code is a serializer, which lists an object's properties where it should ask its `toJSON`. */
  readonly isForSerializer?: boolean;
  /** The class that the serializer is told to read the rows as. */
  readonly typed?: Class;
  readonly report?: Report;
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
export function conceal(result: unknown, concealment: Concealment): unknown {
  const { book, origins, hides, declared: root, path, isForSerializer, report } = concealment;
  const compared = new Set<unknown>();
  const seen = new Map<unknown, unknown>();

  function visit(value: unknown, place: Place): unknown {
    if (!isObject(value) || ArrayBuffer.isView(value) || value instanceof Date) return value;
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
    const listsJson = isForSerializer && hasJson && !book.of(own).hasTransformerDecorators;
    const listed: unknown = listsJson ? toJSON.call(value, '') : value;
    if (!isObject(listed)) return value;
    if (listed !== value) {
      origins.trace(listed, value, book, { serialized: false, faithful: true });
      if (Array.isArray(listed)) return visit(listed, place);
    } else if (report && hasJson && compared.size < compared.add(own).size) reportToJson(report, value, book);
    // A date, a decimal or a document: its insides are its own business.
    if (own && hasJson && !listsJson && !isDecorated && !holdsDecorated(value, RELATED_DEPTH)) return value;

    const data: Row = {};
    const stricter = isForSerializer ? all.filter(({ isStricter }) => isStricter) : [];
    if (report) for (const rules of stricter) reportSubclass(report, rules);
    const conceals = (key: string) => {
      if (stray?.hides(key, declared)) {
        if (report && stray.isInInstance) reportCopy(report, stray.rules, key);
        return true;
      }
      if (stricter.some(({ properties }) => !properties.get(key)?.named)) return true;
      return all.some(({ properties, closed }) => {
        const rule = properties.get(key) ?? (closed ? { ...blankRule(key), hidden: true } : undefined);
        return rule !== undefined && hides(rule);
      });
    };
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
      const related = isForSerializer && rule?.marks?.target ? Stray.of(book, rule.marks.target()) : undefined;
      if (target || type) return { declared: rule?.marks?.map ? undefined : target, typed: type, stray: related };
      if (!stray && !retyped && step === undefined) return { stray: rule ? undefined : place.stray?.inInstance };
      return { stray: (retyped || step !== undefined ? place.stray : stray)?.at(key, value) };
    };
    // A copy that a `toJSON` has made gets back the class of its instance.
    const isCopy = isForSerializer && own !== classOf(value);
    let isChanged = Boolean(retyped || listsJson || isCopy) || (isDecorated && hasJson);
    const overrides: Row = hasJson ? { toJSON: shownBy } : {};
    const hasGetters = all.some(({ added, properties }) => added.some((key) => properties.get(key)?.isComputed));
    const members: PropertyDescriptorMap = Object.create(null);
    if (isCopy) standIn(data, origins.get(value)?.source ?? value, retyped, overrides);
    else if (retyped || classOf(value)) standIn(data, value, retyped, overrides);
    seen.set(value, data);
    for (const [key, held] of Object.entries(listed)) {
      const isFunction = isForSerializer && typeof held === 'function' && !book.of(own).properties.get(key)?.named;
      if (isFunction && report && key !== 'toJSON') reportFunction(report, key);
      if (isFunction || conceals(key)) {
        isChanged = true;
        continue;
      }
      const kept = isObject(held) ? visit(held, placeOf(key)) : held;
      members[key] = {
        enumerable: true,
        configurable: true,
        ...(hasGetters ? shared(value, key, kept) : { value: kept, writable: true }),
      };
      // Once it is deleted, the instance's own must not show through.
      if (key !== 'toJSON') overrides[key] = undefined;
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

  return visit(result, {
    declared: root,
    typed: path ? undefined : concealment.typed,
    path,
    stray: root && Stray.of(book, root, result, path),
  });
}

/** A property whose changes reach the instance, since its getters read that and not the stand-in. */
function shared(source: Row, key: string, first: unknown): PropertyDescriptor {
  let held = first;
  const set = (value: unknown) => {
    if (value !== held) Reflect.set(source, key, value);
    held = value;
  };
  return { get: () => held, set };
}
