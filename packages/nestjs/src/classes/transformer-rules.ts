import { type DecoratorOptions, loadedStorages, type Storage, type TransformEntry } from './transformer-storage.js';

/** The parts of `@SerializeOptions()` that decide which decorators apply. */
export interface Audience {
  readonly groups?: readonly string[];
  readonly version?: number;
}

/** What class-transformer's decorators say of one property on its way out. */
export interface Rule {
  excluded?: boolean;
  exposed?: boolean;
  /** Its `@Expose()` is for other groups or versions. */
  withheld?: boolean;
  name?: string;
  transforms: TransformEntry['transformFn'][];
  type?: (help: object) => unknown;
}

export interface Rules {
  /** The class has `@Exclude()` itself, so only exposed properties are written. */
  closed: boolean;
  readonly properties: Map<string, Rule>;
}

/** The rules of a line of classes, given as their prototypes with the base class first. */
export function rulesOf(lineage: readonly object[], audience: Audience): Rules {
  const rules: Rules = { closed: false, properties: new Map() };
  const storages = loadedStorages();
  for (const { constructor: type } of lineage) for (const storage of storages) add(rules, storage, type, audience);
  return rules;
}

function add(rules: Rules, storage: Storage, type: unknown, audience: Audience): void {
  const excludes = storage._excludeMetadatas.get(type);
  const exposes = storage._exposeMetadatas.get(type);
  // class-transformer itself does not inherit a class's `@Exclude()`, which would let a subclass show everything.
  if (excludes?.has(undefined) || exposes?.has(undefined)) rules.closed = excludes?.has(undefined) === true;

  const each = <Entry>(entries: ReadonlyMap<unknown, Entry> | undefined, note: (rule: Rule, entry: Entry) => void) => {
    for (const [property, entry] of entries ?? []) {
      if (typeof property !== 'string') continue;
      const rule = rules.properties.get(property) ?? { transforms: [] };
      note(rule, entry);
      rules.properties.set(property, rule);
    }
  };
  each(excludes, (rule, { options }) => {
    rule.excluded ||= isOutbound(options);
  });
  each(exposes, (rule, { options }) => {
    rule.exposed ||= isOutbound(options);
    rule.withheld = !isFor(audience, options);
    rule.name = options?.name;
  });
  each(storage._transformMetadatas.get(type), (rule, entries) => {
    const applying = entries.filter(({ options }) => isOutbound(options) && isFor(audience, options));
    rule.transforms.push(...applying.map(({ transformFn }) => transformFn).reverse());
  });
  each(storage._typeMetadatas.get(type), (rule, { typeFunction }) => {
    rule.type = typeFunction;
  });
}

function isOutbound({ toClassOnly, toPlainOnly }: DecoratorOptions = {}): boolean {
  return toClassOnly !== true || toPlainOnly === true;
}

function isFor(
  { groups: ours = [], version }: Audience,
  { groups = [], since, until }: DecoratorOptions = {},
): boolean {
  if (version !== undefined && ((since && version < since) || (until && version >= until))) return false;
  return groups.length === 0 || groups.some((group) => ours.includes(group));
}
