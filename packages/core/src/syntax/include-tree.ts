/**
 * One level of a parsed include. It knows no model: a name is only text.
 *
 * `[id,items[sku],-notes]` has the `fields` `id` and `items`, and `notes` in `omit`.
 */
export interface IncludeTree {
  /** The level starts from its bare set: it has no list, only negations, or comes from dotted paths. */
  readonly bare: boolean;
  /** `!all` or `*`. */
  readonly all: boolean;
  /** `!default`. */
  readonly default: boolean;
  readonly fields: ReadonlyMap<string, IncludeTree>;
  readonly omit: ReadonlySet<string>;
  /** `false` for `items` in the path `-items.sku`, which trims that field without asking for it. */
  readonly selected: boolean;
  /** In side-loading: this relation has a `fields:<path>` of its own, or lies on the way to one. */
  readonly expand: 'listed' | 'passed' | undefined;
}

/** A tree while a grammar is still adding to it. */
export interface Draft extends IncludeTree {
  bare: boolean;
  all: boolean;
  default: boolean;
  fields: Map<string, Draft>;
  omit: Set<string>;
  selected: boolean;
  expand: 'listed' | 'passed' | undefined;
}

// Most levels are leaves, which share these instead of allocating their own.
const NO_FIELDS = new Map<string, Draft>();
const NO_NAMES = new Set<string>();

export function draft(): Draft {
  return {
    bare: false,
    all: false,
    default: false,
    fields: NO_FIELDS,
    omit: NO_NAMES,
    selected: false,
    expand: undefined,
  };
}

export function addField(level: Draft, name: string): Draft {
  let child = level.fields.get(name);
  if (!child) {
    if (level.fields === NO_FIELDS) level.fields = new Map();
    child = draft();
    level.fields.set(name, child);
  }
  return child;
}

export function addOmission(level: Draft, name: string): void {
  if (level.omit === NO_NAMES) level.omit = new Set();
  level.omit.add(name);
}

/** A copy that shares nothing with other trees, for code outside this package. */
export function detach(tree: IncludeTree): IncludeTree {
  const fields = new Map([...tree.fields].map(([name, child]) => [name, detach(child)]));
  return Object.freeze({ ...tree, fields, omit: new Set(tree.omit) });
}

/** Whether anything was said about the inside of this field. */
export function hasList(tree: IncludeTree): boolean {
  return !tree.bare || tree.all || tree.default || tree.fields.size > 0 || tree.omit.size > 0;
}

export const BARE: IncludeTree = Object.freeze({ ...draft(), bare: true, selected: true });
