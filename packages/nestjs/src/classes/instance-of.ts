// The `type` option of `@SerializeOptions()`, where no serializer has to be followed.
import type { Class } from './marks.js';
import { isObject, type Row } from './origins.js';
import { classOf, type Rulebook, typeOf } from './rules.js';

/**
 * A row as an instance of a class. Unlike `plainToInstance`, it honours `toJSON`, leaves values as they are, and runs
 * only the `toClassOnly` transforms, since the others run when the instance is written.
 */
export function instanceOf(row: unknown, root: Class | undefined, book: Rulebook, options: object): unknown {
  const seen = new Map<unknown, Row>();

  function make(value: unknown, type: Class | undefined): unknown {
    if (!type || !isObject(value) || value instanceof type) return value;
    if (Array.isArray(value)) return value.map((each) => make(each, type));
    if (Symbol.iterator in value || typeof value.then === 'function') return value;
    const shown: unknown = typeof value.toJSON === 'function' ? value.toJSON('') : value;
    return isObject(shown) ? fill(value, shown, type) : value;
  }

  /** `plainToInstance` makes each instance inside a row anew, so the `toClassOnly` decorators of its class hide too. */
  function makeInside(value: unknown, type: Class | undefined): unknown {
    if (type && Array.isArray(value)) return value.map((each) => makeInside(each, type));
    const typed = make(value, type);
    if (typed !== value || !isObject(value) || !holdsInboundRules(value, book)) return typed;
    if (Array.isArray(value) || value instanceof Set) return [...value].map((each) => makeInside(each, type));
    return fill(value, value, classOf(value) ?? Object);
  }

  function fill(value: Row, shown: Row, type: Class): unknown {
    if (seen.get(value) instanceof type) return seen.get(value);
    const { properties, added } = book.of(type);
    const made = new (type as new () => Row)();
    seen.set(value, made);
    const renamed = [...properties.values()].filter(({ name, property }) => name !== property && !(property in value));
    for (const key of new Set([...Object.keys(shown), ...added])) {
      const rule = renamed.find(({ name }) => name === key) ?? properties.get(key);
      const property = rule?.property ?? key;
      if (rule?.inbound.excluded || key === '__proto__' || key === 'constructor' || key === 'toJSON') continue;
      let held = key in shown ? shown[key] : value[key];
      const nested = rule?.typing && !rule.typing.options?.discriminator ? typeOf(rule, value, made) : undefined;
      held = makeInside(held, book.of(nested).decorated ? nested : undefined);
      if (held === undefined && rule && rule.name !== key && rule.name in shown) continue;
      for (const transform of rule?.inbound.transforms ?? [])
        held = transform({ value: held, key: property, obj: value, type: 0, options });
      // A getter of the class has no setter, and then stands.
      if (held !== undefined) Reflect.set(made, property, held);
    }
    return made;
  }

  return make(row, root);
}

/** Whether a value is or holds an instance whose class has a `toClassOnly` exclusion or transform. */
function holdsInboundRules(value: unknown, book: Rulebook, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || ArrayBuffer.isView(value) || seen.has(value)) return false;
  const { properties, decorated } = book.of(classOf(value));
  if (typeof value.toJSON === 'function' && !decorated) return false;
  for (const { inbound } of properties.values()) if (inbound.excluded || inbound.transforms.length > 0) return true;
  seen.add(value);
  return (value instanceof Set ? [...value] : Object.values(value)).some((held) => holdsInboundRules(held, book, seen));
}

/** Whether a value is or holds an object that only its `toJSON` can write, such as a document or a decimal. */
export function holdsToJson(value: unknown, book: Rulebook, seen = new Set<unknown>()): boolean {
  if (!isObject(value) || value instanceof Date || ArrayBuffer.isView(value) || seen.has(value)) return false;
  if (typeof value.toJSON === 'function' && !book.of(classOf(value)).hasTransformerDecorators) return true;
  seen.add(value);
  return Object.values(value).some((held) => holdsToJson(held, book, seen));
}
