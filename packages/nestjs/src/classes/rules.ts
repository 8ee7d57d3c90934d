import { carriedBy } from './carried-marks.js';
import { type Class, combine, type Marks, ownMarks } from './marks.js';
import {
  type DecoratorOptions,
  loadedTransformers,
  type TransformEntry,
  type Transformer,
  type TypeEntry,
} from './transformer-storage.js';

/** The options of class-transformer that decide which properties it writes. */
export interface Audience {
  readonly groups?: readonly string[];
  /** For documentation: any group may turn out to be the caller's. */
  readonly anyGroup?: boolean;
  readonly version?: number;
  readonly strategy?: string;
  readonly excludeExtraneousValues?: boolean;
  readonly excludePrefixes?: readonly string[];
}

/** What the decorators say of one property on its way out. */
export interface Rule {
  readonly property: string;
  name: string;
  hidden: boolean;
  /** It has `@Exclude()`, which holds for every audience. */
  excluded: boolean;
  /** It has `@Expose()` or a mark, so it is read even if it is a getter or a method. */
  named: boolean;
  /** Reading it runs code of the application's: a getter, a method or a transform. */
  isComputed: boolean;
  readonly transforms: TransformEntry['transformFn'][];
  /** What the `toClassOnly` decorators say, for a row that the `type` option makes an instance of. */
  readonly inbound: { excluded: boolean; readonly transforms: TransformEntry['transformFn'][] };
  typing: TypeEntry | undefined;
  marks: Marks | undefined;
}

/** The same for one class and audience. */
export interface Rules {
  readonly type: Class | undefined;
  /** The prototypes of the class and its ancestors, the base class first. */
  readonly lineage: readonly object[];
  /** Only exposed properties are written. */
  readonly closed: boolean;
  /** That is so although class-transformer would write them all, as for a subclass of a class with `@Exclude()`. */
  readonly isStricter: boolean;
  readonly properties: ReadonlyMap<string, Rule>;
  /** The named properties that are written, in class-transformer's order. */
  readonly added: readonly string[];
  /** The names that `@AllowIf()` guards. */
  readonly guarded: readonly string[];
  readonly decorated: boolean;
  /** Some of the decorators are class-transformer's. */
  readonly hasTransformerDecorators: boolean;
  /** It has marks that only core can apply, as all but `@Never()` are. */
  readonly marked: boolean;
  /** It has a loader or a test, whose outcome may depend on the caller. */
  readonly personal: boolean;
  readonly loaders: readonly unknown[];
}

// Groups and versions may come from a request.
const MOST_BOOKS = 200;
const books = new Map<string, Rulebook>();

/** The rules of every class for one audience. */
export class Rulebook {
  readonly key: string;
  readonly audience: Audience;
  #transformers: Transformer[] = [];
  #open: Rulebook | undefined;
  readonly #byClass = new WeakMap<object, Rules>();

  static for(given: Audience): Rulebook {
    const { groups, anyGroup, version, strategy, excludeExtraneousValues, excludePrefixes } = given;
    const audience = { groups, anyGroup, version, strategy, excludeExtraneousValues, excludePrefixes };
    const key = JSON.stringify(audience);
    if (books.size > MOST_BOOKS) books.clear();
    if (!books.has(key)) books.set(key, new Rulebook(key, structuredClone(audience)));
    return books.get(key) as Rulebook;
  }

  private constructor(key: string, audience: Audience) {
    this.key = key;
    this.audience = audience;
  }

  /** Nest 12 loads class-transformer late, if no class has. */
  get transformers(): Transformer[] {
    if (this.#transformers.length === 0) this.#transformers = loadedTransformers();
    return this.#transformers;
  }

  /** The same audience, without the options that close every class. */
  get open(): Rulebook {
    this.#open ??= Rulebook.for({ ...this.audience, strategy: undefined, excludeExtraneousValues: undefined });
    return this.#open;
  }

  /** For what has been serialized, to which no option may apply a second time. */
  get settled(): Rulebook {
    return Rulebook.for({ groups: this.audience.groups, version: this.audience.version });
  }

  of(type: Class | undefined): Rules {
    let rules = this.#byClass.get(type ?? this);
    if (!rules) {
      rules = readRules(type, this);
      this.#byClass.set(type ?? this, rules);
    }
    return rules;
  }

  /** Whether the options alone leave only exposed properties. */
  get isClosed(): boolean {
    return this.audience.strategy === 'excludeAll' || this.audience.excludeExtraneousValues === true;
  }

  hasExcludedPrefix(property: string): boolean {
    return this.audience.excludePrefixes?.some((prefix) => String(property).startsWith(prefix)) === true;
  }
}

function readRules(type: Class | undefined, book: Rulebook): Rules {
  const { audience } = book;
  const lineage = lineageOf(type?.prototype);
  const storages = (type ? loadedTransformers() : []).map(({ storage }) => storage);
  const properties = new Map<string, Rule>();
  const ruleOf = (property: string): Rule => {
    if (!properties.has(property)) properties.set(property, blankRule(property));
    return properties.get(property) as Rule;
  };
  const each = <Entry>(entries: ReadonlyMap<unknown, Entry> | undefined, note: (rule: Rule, entry: Entry) => void) => {
    for (const [property, entry] of entries ?? []) if (typeof property === 'string') note(ruleOf(property), entry);
  };

  const exposed: Rule[][] = [];
  const withheld = new Map<Rule, boolean>();
  let inherited: string | undefined;
  let strategy: string | undefined;
  let hasTransformerDecorators = false;
  const marks = new Map<string, Marks>();
  const addMarks = (property: string, more: Marks) => marks.set(property, combine(marks.get(property), more));
  for (const prototype of lineage) {
    const level = prototype.constructor;
    const own = ownMarks(prototype);
    for (const [property, more] of own ?? []) addMarks(property, more);
    const here: Rule[] = [];
    exposed.push(here);
    strategy = undefined;
    for (const storage of storages) {
      const excludes = storage._excludeMetadatas.get(level);
      const exposes = storage._exposeMetadatas.get(level);
      const transforms = storage._transformMetadatas.get(level);
      const typings = storage._typeMetadatas.get(level);
      hasTransformerDecorators ||=
        Boolean(excludes ?? exposes ?? typings) ||
        [...(transforms?.values() ?? [])].flat().some((entry) => !carriedBy(entry));
      if (excludes?.has(undefined) || exposes?.has(undefined)) {
        inherited = excludes?.has(undefined) ? 'excludeAll' : 'exposeAll';
        if (!excludes?.has(undefined) || !exposes?.has(undefined)) strategy = inherited;
      }
      each(excludes, (rule, { options }) => {
        rule.excluded ||= isOutbound(options);
        rule.inbound.excluded ||= !isOutbound(options);
      });
      each(exposes, (rule, { options }) => {
        if (isOutbound(options)) here.push(rule);
        withheld.set(rule, !isFor(audience, options));
        rule.name = options?.name || rule.property;
      });
      each(transforms, (rule, entries) => {
        // Only a mapped type has carried marks that are not also its own.
        if (!own?.has(rule.property))
          for (const more of entries.map(carriedBy)) if (more) addMarks(rule.property, more);
        const applying = entries.filter((entry) => !carriedBy(entry) && isFor(audience, entry.options));
        for (const { options, transformFn } of applying.reverse())
          (isOutbound(options) ? rule : rule.inbound).transforms.push(transformFn);
      });
      each(typings, (rule, typing) => {
        rule.typing = typing;
      });
    }
  }

  const isClosedToTransformer =
    (strategy ?? (audience.strategy || 'exposeAll')) !== 'exposeAll' ||
    Boolean(type && audience.excludeExtraneousValues);
  const closed = isClosedToTransformer || inherited === 'excludeAll' || audience.strategy === 'excludeAll';
  const isStricter = closed && !isClosedToTransformer;
  // The nearest ancestor's come first, and the class's own last.
  const named = new Set([...exposed.slice(0, -1).reverse(), ...exposed.slice(-1)].flat());
  each(marks, (rule, own) => {
    rule.marks = own;
    if (!closed) named.add(rule);
  });
  for (const rule of properties.values()) {
    rule.named = named.has(rule);
    rule.isComputed = rule.transforms.length > 0 || rule.property in Object(type?.prototype);
    rule.hidden =
      rule.excluded || Boolean(withheld.get(rule)) || (closed && !rule.named) || rule.marks?.include === 'never';
    rule.hidden ||= book.hasExcludedPrefix(rule.property);
  }
  const shown = [...named].filter(({ hidden }) => !hidden);
  const added = shown.map(({ property }) => property);
  const guarded = shown.filter((rule) => rule.marks?.allow).map(({ name }) => name);
  const decorated = properties.size > 0 || inherited !== undefined;
  const marked = [...marks.values()].some(({ include }) => include !== 'never');
  const loaders = [...marks.values()].flatMap(({ load }) => load ?? []);
  const personal = loaders.length > 0 || [...marks.values()].some(({ allow }) => allow);
  return {
    type,
    lineage,
    closed,
    isStricter,
    properties,
    added,
    guarded,
    decorated,
    hasTransformerDecorators,
    marked,
    personal,
    loaders,
  };
}

export function blankRule(property: string): Rule {
  const none = { hidden: false, excluded: false, named: false, isComputed: false, typing: undefined, marks: undefined };
  return { property, name: property, transforms: [], inbound: { excluded: false, transforms: [] }, ...none };
}

function lineageOf(prototype: object | null | undefined): object[] {
  return prototype && Object.getPrototypeOf(prototype)
    ? [...lineageOf(Object.getPrototypeOf(prototype)), prototype]
    : [];
}

function isOutbound({ toClassOnly, toPlainOnly }: DecoratorOptions = {}): boolean {
  return toClassOnly !== true || toPlainOnly === true;
}

function isFor(
  { groups: ours, anyGroup, version }: Audience,
  { groups, since, until }: DecoratorOptions = {},
): boolean {
  if (version !== undefined && ((since && !(version >= since)) || (until && !(version < until)))) return false;
  if (anyGroup) return true;
  return ours?.length ? !groups || ours.some((group) => groups.includes(group)) : !groups?.length;
}

/** The class of an instance. A plain object has none. */
export function classOf(value: object): Class | undefined {
  const type: unknown = value.constructor;
  return typeof type === 'function' && type !== Object ? (type as Class) : undefined;
}

/** The class that a property's `@Type()` names. */
export function typeOf({ typing, property }: Rule, object: object, newObject: object): Class | undefined {
  const type = typing?.typeFunction ? typing.typeFunction({ newObject, object, property }) : typing?.reflectedType;
  return typeof type === 'function' ? (type as Class) : undefined;
}
