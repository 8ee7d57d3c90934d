import { didYouMean } from '../did-you-mean.js';
import { isRelation } from '../model/field.js';
import type { Field, ManyOptions, Model, ScalarField, Untyped } from '../model/types.js';
import { type Arguments, argumentsOf, type Term } from './arguments.js';
import { needsOf } from './needs.js';
import { countedBy, membersOf, type Slot } from './slot.js';

/** A field of the related model that lists are sorted or filtered by. */
export interface Criterion {
  readonly name: string;
  /** Its kind, and how its values compare. In a union, that of the first member to have it. */
  readonly field: ScalarField;
  readonly property: string;
  /** The source properties that it is read from. */
  readonly properties: readonly string[];
  /** No one property holds it, so no loader can apply it. */
  readonly computed: boolean;
  /** How each member that has it reads it, by the value that picks the member. A plain model is under `undefined`. */
  readonly readers: ReadonlyMap<string | undefined, string | ((row: Untyped, context: Untyped) => unknown)>;
}

/** What a list does by itself, and what a client may ask of it. */
export interface Offer {
  /** Present where `limit:` and `offset:` are on offer. */
  readonly maxLimit: number | undefined;
  readonly sortable: ReadonlyMap<string, Criterion>;
  readonly filterable: ReadonlyMap<string, Criterion>;
  /** Breaks ties. */
  readonly id: Criterion | undefined;
  /** What holds when the client says nothing. */
  readonly usual: Arguments | undefined;
}

export function offerOf({ field, label, target }: Slot): Offer | undefined {
  const { limit, maxLimit = limit, sort, sortable = [], filterable = [] }: ManyOptions = field.options;
  if (!target || (maxLimit === undefined && !sort && sortable.length + filterable.length === 0)) return undefined;
  const checked = (option: string, name: string) => checkedCriterion(`${label}: "${option}"`, target, name);
  const id = criterionOf(target, 'id', (member) => member.id);
  const terms = (sort ? sort.split(',') : []).map((text): Term => {
    const term = text.trim();
    return { criterion: checked('sort', term.replace(/^-/, '')), descending: term[0] === '-' };
  });
  return {
    maxLimit,
    sortable: new Map(sortable.map((name) => [name, checked('sortable', name)])),
    filterable: new Map(filterable.map((name) => [name, checked('filterable', name)])),
    id,
    usual: terms.length > 0 || maxLimit !== undefined ? argumentsOf([], terms, 0, limit ?? maxLimit, id) : undefined,
  };
}

/** Whether a client may give the list any argument. */
export function takesArguments({ offer }: Slot): boolean {
  return offer !== undefined && (offer.maxLimit !== undefined || offer.sortable.size + offer.filterable.size > 0);
}

function checkedCriterion(where: string, target: Model, name: string): Criterion {
  const fail = (problem: string): never => {
    throw new TypeError(`${where} names "${name}", ${problem}`);
  };
  const criterion = criterionOf(target, name, () => name);
  for (const member of membersOf(target)) {
    const own = fieldOf(member, name);
    if (!own) continue;
    const { include, allow, load, needs } = own.options;
    if (include === 'never' || allow) fail('which is hidden: the order or the count of a list would reveal it.');
    if (isRelation(own) || own.kind === 'json' || own.kind === 'bytes' || own.options.list) {
      fail('which has no order. Name a single string, number, boolean, date, bigint or enum.');
    }
    if (load || countedBy(own) !== undefined || needsOf(member, needs)) {
      fail('which has to be loaded. Put it on the related rows, and declare it as a plain field.');
    }
    if (own.kind !== criterion?.field.kind) fail(`which is not of one kind in all members of ${target.name}.`);
  }
  const names = membersOf(target).flatMap(({ fields }) => Object.keys(fields));
  return criterion ?? fail(`which is no field of ${target.name}.${didYouMean(name, names)}`);
}

function criterionOf(
  target: Model,
  name: string,
  nameIn: (member: Model) => string | undefined,
): Criterion | undefined {
  const readers = new Map<string | undefined, string | NonNullable<ManyOptions['compute']>>();
  const properties = new Set<string>();
  let first: [name: string, field: ScalarField] | undefined;
  for (const [value, member] of target.members ? Object.entries(target.members) : [[undefined, target] as const]) {
    const ownName = nameIn(member);
    const own = ownName === undefined ? undefined : (fieldOf(member, ownName) ?? discriminator(target, ownName));
    if (ownName === undefined || !own) continue;
    const { compute, needs = [], from = ownName } = own.options;
    first ??= [ownName, own as ScalarField];
    readers.set(value, compute ?? from);
    for (const property of compute ? needs : [from]) properties.add(property);
  }
  if (!first) return undefined;
  const [reader] = readers.values();
  const isShared = readers.size === membersOf(target).length && new Set(readers.values()).size === 1;
  const property = isShared && typeof reader === 'string' ? reader : undefined;
  const [ownName, own] = first;
  // Members may each list their own value alone.
  const field = name === target.by && own.kind !== 'string' ? (discriminator(target, name) as ScalarField) : own;
  return {
    name: ownName,
    field: { ...field, kind: own.kind },
    property: property ?? ownName,
    properties: [...properties],
    computed: property === undefined,
    readers,
  };
}

function fieldOf({ fields }: Model, name: string): Field | undefined {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** A union's `by` is a field of every member, declared or not. */
function discriminator({ by, members = {} }: Model, name: string): ScalarField | undefined {
  return name === by ? { tag: 'popcorn.field', kind: 'enum', options: {}, values: Object.keys(members) } : undefined;
}
