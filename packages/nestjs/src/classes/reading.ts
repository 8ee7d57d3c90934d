// How one object is read: as which class, from where, and which of its keys.
import { type Report, reportCopy, reportOwnClass, reportSubclass } from './differences.js';
import type { Class } from './marks.js';
import type { Origin, Row } from './origins.js';
import { blankRule, classOf, type Rule, type Rulebook, type Rules, typeOf } from './rules.js';
import { Stray } from './stray.js';
import type { Discriminator } from './transformer-storage.js';

/** What a value's owner says of it. */
export interface Hint {
  /** From `@Type()`. It replaces the value's own class. */
  readonly type?: Class;
  readonly discriminator?: Discriminator;
  /** From `@UsePopcorn()` or `@Relation()`. It gives way to a subclass. */
  readonly declared?: Class;
  readonly isMap?: boolean;
  /** Where class-transformer has a say, a Map or a Set is written. Elsewhere JSON leaves it empty. */
  readonly isInside?: boolean;
  /** The value is a wrapper, and the rest of this hint is for the rows at this path. */
  readonly path?: readonly string[];
  readonly stray?: Stray;
}

interface Settings {
  readonly book: Rulebook;
  readonly report?: Report;
  readonly reportStricter?: Report;
}

export const INSIDE: Hint = { isInside: true };
const OUTSIDE: Hint = {};

export class Reading {
  /** The class of the instance. */
  declare readonly own: Class | undefined;
  /** The rules of the class that it is read as. */
  declare readonly rules: Rules;
  /** Those of its own class, if that is another. */
  declare readonly others: Rules | undefined;
  /** Whichever of the two has the marks that core is to apply. */
  declare readonly marks: Rules;
  /** The instance, of which the object may be a copy. */
  declare readonly source: Row;
  declare readonly isSerialized: boolean;
  /** The hint for its properties. */
  declare readonly below: Hint;
  /** It is an instance of a class with decorators. */
  declare readonly isInstance: boolean;
  /** Set if it may be a row gone astray. */
  declare private readonly stray: Stray | undefined;
  declare private readonly book: Rulebook;
  declare private readonly hint: Hint;
  declare private readonly settings: Settings;

  constructor(value: Row, hint: Hint, origin: Origin | undefined, settings: Settings) {
    const { book } = settings;
    const actual = classOf(value);
    const own = origin?.type ?? actual;
    const isEntries = hint.isMap || actual === Map;
    const isInstance = book.of(own).decorated;
    const stray = isInstance ? undefined : hint.stray;
    const declared = hint.path || isEntries ? undefined : (hint.declared ?? stray?.classOf(value));
    const isForeign = declared !== undefined && own !== declared && !(own?.prototype instanceof declared);
    // class-transformer reads the values of a Map with no `@Type()` as `Map`s, and so writes all that their classes hide.
    const typed = hint.type === Map && isInstance ? undefined : hint.type;
    const type = origin?.serialized ? undefined : (typed ?? (isForeign ? declared : (actual ?? own)));
    const rules = book.of(type);
    const others = own && own !== type ? book.open.of(own) : undefined;
    this.book = book;
    this.hint = hint;
    this.settings = settings;
    this.isInstance = isInstance;
    this.stray = isEntries ? undefined : stray;
    this.own = own;
    this.rules = rules;
    this.others = others?.decorated ? others : undefined;
    this.marks = others?.marked && (!rules.marked || others.lineage.includes(type?.prototype)) ? others : rules;
    this.source = origin && (origin.serialized || !actual) ? origin.source : value;
    this.isSerialized = origin?.serialized === true;

    const inherited = isForeign || hint.path ? hint.stray : (stray ?? hint.stray?.inInstance);
    const isInside = hint.isInside || rules.decorated || isInstance;
    // Under `excludeExtraneousValues`, being read as a `Map` empties a plain object.
    const valueType = hint.isMap && (type !== Map || (book.isClosed && !hint.declared)) ? type : undefined;
    if (isEntries) this.below = { isInside, type: valueType, declared: hint.declared, stray };
    else this.below = inherited ? { isInside, stray: inherited } : isInside ? INSIDE : OUTSIDE;
  }

  /** The keys to consider, in class-transformer's order. */
  keysOf(shown: Row): readonly string[] {
    const { rules, hint, settings } = this;
    if (rules.isStricter) {
      const report = this.book.isClosed ? settings.report : settings.reportStricter;
      if (report) reportSubclass(report, rules);
    }
    if (rules.closed && !hint.isMap && !hint.path) return rules.added;
    const keys: string[] = shown instanceof Map ? [...shown.keys()] : Object.keys(shown);
    if (hint.isMap) return keys;
    // A serialized object does not list what `@AllowIf()` guards.
    const added = this.isSerialized ? this.marks.guarded : rules.added;
    if (added.length === 0 && !hint.path) return keys;
    return [...new Set([...(rules.closed ? [] : keys), ...added, ...(hint.path?.slice(0, 1) ?? [])])];
  }

  /** The rule for a key, which it need not have, or `false` if the key is not written. */
  ruleFor(key: string): Rule | undefined | false {
    const { rules, others, book, stray } = this;
    const { report, reportStricter } = this.settings;
    const rule = rules.decorated ? rules.properties.get(key) : undefined;
    if (!this.hint.isMap && (rule ? rule.hidden : book.hasExcludedPrefix(key))) return false;
    if (stray?.hides(key, rules.type)) {
      if (report && stray.isInInstance) reportCopy(report, stray.rules, key);
      return false;
    }
    if (!others) return rule;

    // What an object's own class hides stays hidden, whichever class it is read as.
    const own = others.properties.get(key) ?? [...others.properties.values()].find(({ name }) => name === key);
    if (own?.marks?.include === 'never' || (own?.marks?.allow && others !== this.marks)) return false;
    if (this.isSerialized) return this.hasSlipped(key, others) ? false : rule;
    const isHidden = own ? own.hidden : others.closed;
    const transforms = own?.property === key ? own.transforms : [];
    if (!isHidden && transforms.length <= (rule?.transforms.length ?? 0)) return rule;
    if (reportStricter) reportOwnClass(reportStricter, others);
    return isHidden ? false : { ...(rule ?? blankRule(key)), transforms, isComputed: true };
  }

  /**
   * Whether the application's serializer has written a property that the instance's class hides from every audience.
   * It may know of groups that Popcorn does not, and may add keys of its own.
   */
  private hasSlipped(key: string, own: Rules): boolean {
    const rule = own.properties.get(key);
    if (!rule?.excluded || !(key in this.source)) return false;
    if ([...own.properties.values()].some((each) => each !== rule && each.name === key)) return false;
    if (this.settings.report) reportOwnClass(this.settings.report, own);
    return true;
  }

  /** Whether core may write a property although the selection, which knows only the declared class, does not have it. */
  isUnforeseen(rule: Rule | undefined): boolean {
    if (this.isSerialized) return this.marks.marked;
    const include = rule?.marks?.include;
    const { declared } = this.hint;
    return include !== undefined && this.marks.type !== declared && (include === 'always' || declared !== undefined);
  }

  hintFor(key: string, rule: Rule | undefined): Hint {
    const { path } = this.hint;
    if (path?.[0] === key) return { ...this.hint, path: path[1] ? path.slice(1) : undefined };
    // A decorator says that the property's value is meant to be written.
    return rule && this.isInstance && this.below.stray?.isInInstance ? INSIDE : this.below;
  }
}

/** Adds what a property's `@Type()` and `@Relation()` say of its value. */
export function hintOf(rule: Rule, below: Hint, value: unknown, owner: Row, data: Row, book: Rulebook): Hint {
  const { typing, marks } = rule;
  if (!marks?.target && (!typing || below.type)) return below;
  const { discriminator } = typing?.options ?? {};
  const target = marks?.target?.();
  const hint: Hint = {
    type: below.type ?? typeOf(rule, owner, data),
    discriminator: !below.type && discriminator?.property && discriminator.subTypes ? discriminator : undefined,
    stray: target && Stray.of(book, target),
    declared: target ?? below.declared,
    isMap: below.isMap || marks?.map || (!below.type && typing?.reflectedType === Map),
    isInside: true,
    path: below.path,
  };
  return hint.discriminator && !Array.isArray(value) ? discriminate(value, hint) : hint;
}

/** Names the object's class on the object itself, as class-transformer does. A plain one goes by the name that it has. */
export function discriminate(value: unknown, { discriminator, ...hint }: Hint): Hint {
  const { property = '', subTypes = [] } = discriminator ?? {};
  if (Object(value) !== value) return { ...hint, type: undefined };
  const own = subTypes.find((each) => each.value === classOf(value as Row));
  if (own) Reflect.set(value as Row, property, own.name);
  const named = subTypes.find((each) => each.name === (value as Row)[property])?.value as Class | undefined;
  return { ...hint, type: own ? undefined : (named ?? hint.type) };
}
