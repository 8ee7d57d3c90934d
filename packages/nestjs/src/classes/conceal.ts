import type { Class } from './marks.js';
import { isObject, type Origins, type Row } from './origins.js';
import { classOf, type Rule, type Rulebook, typeOf } from './rules.js';
import { standIn } from './views.js';

interface Concealment {
  readonly book: Rulebook;
  readonly origins: Origins;
  readonly hides: (rule: Rule) => boolean;
  /** Gives the rows this class, at this path. */
  readonly declared?: Class;
  readonly path?: readonly string[];
}

/**
 * Prepares a result for code that may copy it: each instance with something to hide is replaced by a stand-in that
 * does not list it. All else keeps its identity.
 */
export function conceal(result: unknown, { book, origins, hides, declared: root, path = [] }: Concealment): unknown {
  const seen = new Map<unknown, unknown>();

  function visit(
    value: unknown,
    declared: Class | undefined,
    typed: Class | undefined,
    at: readonly string[],
  ): unknown {
    if (!isObject(value) || ArrayBuffer.isView(value)) return value;
    if (value instanceof Promise) return value;
    if (seen.has(value) && !declared) return seen.get(value);
    if (!Array.isArray(value) && !(value instanceof Set) && !(value instanceof Map)) {
      return visitObject(value, declared, typed, at);
    }
    const entries = [...value.entries()];
    const held = entries.map(([, element]) => visit(element, declared, typed, at));
    if (held.every((element, index) => Object.is(element, entries[index]?.[1]))) return value;
    if (value instanceof Map) return new Map(entries.map(([key], index) => [key, held[index]]));
    return value instanceof Set ? new Set(held) : held;
  }

  function visitObject(value: Row, declared: Class | undefined, typed: Class | undefined, at: readonly string[]) {
    const own = origins.get(value)?.type ?? classOf(value);
    const retyped = at.length === 0 && declared && !(value instanceof declared) ? declared : undefined;
    if (seen.has(value) && (!retyped || seen.get(value) instanceof retyped)) return seen.get(value);
    const all = [retyped, own, typed].flatMap((type) => (type ? [book.of(type)] : []));
    const { toJSON } = value;
    const isDecorated = all.some(({ decorated }) => decorated);
    // A date, a decimal or a document: its insides are its own business.
    if (own && typeof toJSON === 'function' && !isDecorated) return value;

    const data: Row = {};
    const conceals = (key: string) => {
      const origin = { property: key, hidden: true } as Rule;
      return all.some(({ properties, closed }) => {
        const rule = properties.get(key) ?? (closed ? origin : undefined);
        return rule !== undefined && hides(rule);
      });
    };
    const shownBy = (key: unknown) => {
      const shown = (toJSON as (key: unknown) => unknown).call(value, key);
      origins.trace(shown, value, book, { serialized: false, faithful: true });
      return visit(shown, undefined, undefined, []);
    };
    let isChanged = Boolean(retyped) || (isDecorated && typeof toJSON === 'function');
    const members: PropertyDescriptorMap = Object.create(null);
    if (retyped || classOf(value))
      standIn(data, value, retyped, typeof toJSON === 'function' ? { toJSON: shownBy } : {});
    seen.set(value, data);
    for (const [key, held] of Object.entries(value)) {
      if (conceals(key)) {
        isChanged = true;
        continue;
      }
      const rule = all.map(({ properties }) => properties.get(key)).find(Boolean);
      const below = key === at[0] ? declared : rule?.marks?.map ? undefined : rule?.marks?.target?.();
      const kept = visit(held, below, rule && typeOf(rule, value, data), key === at[0] ? at.slice(1) : []);
      members[key] = { value: kept, enumerable: true, writable: true, configurable: true };
      isChanged ||= !Object.is(kept, held);
    }
    Object.defineProperties(data, members);
    if (!isChanged) seen.set(value, value);
    return isChanged ? data : value;
  }

  return visit(result, root, undefined, path);
}
