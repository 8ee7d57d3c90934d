// The warnings for where Popcorn writes less than class-transformer would, or more than a `toJSON` does.
import { isObject, type Row } from './origins.js';
import { classOf, type Rulebook, type Rules } from './rules.js';

/** Runs `check` once for each route and topic, and warns of the problem that it gives, after the route's name. */
export type Report = (topic: string, check: () => string | undefined) => void;

export function reportSubclass(report: Report, { type }: Rules): void {
  report(`subclass ${type?.name}`, () => {
    const name = type?.name ?? 'an object';
    return `writes only the exposed properties of ${name}, as a parent's @Exclude() or the "excludeAll" strategy asks, where class-transformer would write all. Put @Exclude() on ${name}, and @Expose() on each property to send.`;
  });
}

export function reportOwnClass(report: Report, { type }: Rules): void {
  report(
    `own class ${type?.name}`,
    () =>
      `applies the decorators of ${type?.name} where class-transformer would not: in a Map, under another @Type(), or with "ignoreDecorators". Name ${type?.name} in the property's @Type(), or return a copy.`,
  );
}

export function reportCopy(report: Report, { type }: Rules, key: string): void {
  report(
    `copy ${type?.name}.${key}`,
    () =>
      `leaves "${key}" out of a nested object, which may be a copy of a ${type?.name}. To say what it is, put @Type() or @Relation() on the property that holds it: @Type(() => Object) for plain JSON.`,
  );
}

export function reportFunction(report: Report, key: string): void {
  report(
    'function',
    () => `does not call the function in "${key}", as class-transformer would. Put @Expose() or @Exclude() on it.`,
  );
}

/** For an instance that is written by its decorators, although it has a `toJSON`. */
export function reportToJson(report: Report, instance: Row, book: Rulebook): void {
  const { type, properties, closed } = book.of(classOf(instance));
  const filled = Object.keys(instance).filter((key) => instance[key] !== undefined && instance[key] !== null);
  // Another instance may have a secret where this one has nothing.
  report(`toJSON ${type?.name} ${filled.length}`, () => {
    const shown = jsonOf(instance);
    const { groups, version } = book.audience;
    const revealed = filled.filter((key) => {
      const rule = properties.get(key);
      if (!shown || (rule ? rule.hidden : closed || book.hasExcludedPrefix(key))) return false;
      // A `toJSON` that calls class-transformer knows nothing of the route's options.
      if (rule?.named && (groups || version !== undefined)) return false;
      const held = shown[rule?.name ?? key] ?? shown[key];
      const isPlainText = typeof instance[key] === 'string' && !rule?.isComputed && !rule?.typing;
      return held === undefined ? !rule?.isComputed : isPlainText && held !== instance[key];
    });
    if (revealed.length === 0) return undefined;
    return `SENDS what ${type?.name}.toJSON() hides: ${revealed.join(', ')}. A class with class-transformer's decorators is written by those alone. Put @Exclude() or @Transform() on each of these properties.`;
  });
}

/** It is asked only for the sake of a warning, so its failure must not be the request's. */
function jsonOf(instance: Row): Row | undefined {
  try {
    const shown: unknown = (instance.toJSON as (key: string) => unknown)('');
    ignoreRejections(shown, new Set());
    return isObject(shown) ? shown : {};
  } catch {
    return undefined;
  }
}

function ignoreRejections(value: unknown, seen: Set<unknown>): void {
  if (value instanceof Promise) value.catch(() => {});
  else if (isObject(value) && (Array.isArray(value) || !classOf(value)) && seen.size < seen.add(value).size)
    for (const held of Object.values(value)) ignoreRejections(held, seen);
}
