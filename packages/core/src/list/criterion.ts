import { didYouMean } from '../did-you-mean.js';
import { entry } from '../entry.js';
import { aggregateIn, type DeclaredAggregate } from '../model/aggregate.js';
import type { TextFormat } from '../model/arguments.js';
import { isRelation } from '../model/field.js';
import { originOf } from '../model/origin.js';
import type { Field, ManyOptions, Model, ScalarField, Untyped } from '../model/types.js';
import type { Column, Table } from '../orm/table.js';
import { fieldFilling, membersOf, type Slot, slotOf } from '../select/slot.js';

/** A field that a list's rows are sorted, filtered or summed by: their own, or that of a related row. */
export interface Criterion {
  /** Dotted, for a related row's. */
  readonly name: string;
  /** The relations that lead to the row that has it. */
  readonly steps: readonly Slot[];
  /** Its kind, and how its values compare. In a union, that of the first member to have it. */
  readonly field: ScalarField;
  readonly format: TextFormat | undefined;
  /** The column that holds it as rows show it, if that is known. */
  readonly column?: Column | undefined;
  readonly property: string;
  /** The source properties that it is read from, dotted from the list's rows. */
  readonly properties: readonly string[];
  /** No one property holds it, so no loader can apply it. */
  readonly computed: boolean;
  /** How each member that has it reads it, by the value that picks the member. A plain model is under `undefined`. */
  readonly readers: ReadonlyMap<string | undefined, string | ((row: Untyped, context: Untyped) => unknown)>;
  /** The property that picks a union's member. */
  readonly by: string | undefined;
  readonly aggregate?: Aggregate | undefined;
  /** It is a column of a many-to-many relation's join table, which only the database sees. */
  readonly onJoinRow?: boolean;
}

/** A count or one of its kin, with what it names looked up. */
export interface Aggregate {
  readonly kind: DeclaredAggregate['kind'];
  readonly over: Slot;
  readonly of: Criterion | undefined;
  /** The declared field, with the kind of its result. */
  readonly field: ScalarField;
}

/** Looks up a name, which may be dotted. `where` is what errors blame, and `table` is that of the rows, if it is known. */
export function criterionAt(where: string, target: Model, name: string, table?: Table): Criterion {
  const fail = (problem: string): never => {
    throw new TypeError(`${where} names "${name}", ${problem}`);
  };
  const checkVisible = ({ options }: Field) => {
    if (options.include === 'never' || options.allow) {
      fail('which is hidden: the order or the count of a list would reveal it.');
    }
  };
  const steps: Slot[] = [];
  let [model, last] = [target, name];
  // A field's own name may hold a dot.
  for (let dot = last.indexOf('.'); dot > 0 && !fieldOf(model, last); dot = last.indexOf('.')) {
    const relation = fieldOf(model, last.slice(0, dot));
    if (!relation || !isRelation(relation)) break;
    checkVisible(relation);
    if (relation.options.compute) fail('which goes through a computed relation. Name a declared one.');
    const step = slotOf(model, last.slice(0, dot), relation, 0);
    steps.push(step);
    [model, last] = [step.target as Model, last.slice(dot + 1)];
  }

  let aggregate: Aggregate | undefined;
  const own = criterionOf(model, last, () => last, steps.length > 0 ? undefined : table);
  for (const member of membersOf(model)) {
    const described = fieldOf(member, last);
    if (!described) continue;
    checkVisible(described);
    aggregate = model.members ? undefined : aggregateOf(model, last, described);
    if (aggregate?.over.allow) checkVisible(aggregate.over.field);
    const { kind, options } = described;
    if (
      isRelation(described) ||
      kind === 'json' ||
      kind === 'bytes' ||
      described.options.list ||
      aggregate?.kind === 'cursor'
    ) {
      fail('which has no order. Name a single string, number, boolean, date, bigint or enum.');
    }
    if (options.load || (aggregateIn(described) && !aggregate) || leadsToLoader(member, options.needs)) {
      fail('which has to be loaded. Put it on the related rows, and declare it as a plain field.');
    }
    if (kind !== own?.field.kind) fail(`which is not of one kind in all members of ${model.name}.`);
  }
  const names = membersOf(model).flatMap(({ fields }) => Object.keys(fields));
  if (!own) return fail(`which is no field of ${model.name}.${didYouMean(last, names)}`);

  let { properties } = own;
  if (aggregate) properties = readThrough(aggregate.over, aggregate.over.load ? [] : aggregatedProperties(aggregate));
  properties = steps.reduceRight((below, step) => readThrough(step, below), properties);
  const result = aggregate && { aggregate, field: aggregate.field, format: aggregate.of?.format };
  return { ...own, ...result, name, steps, properties };
}

function readThrough({ key, source }: Slot, below: readonly string[]): string[] {
  return [...[key ?? []].flat(), ...below.map((property) => `${source}.${property}`)];
}

/** A list of no columns is not fetched at all, so a count goes by the id. */
function aggregatedProperties({ over, of }: Aggregate): readonly string[] {
  return (of ?? idCriterion(over.target as Model))?.properties ?? [];
}

export function idCriterion(target: Model, table?: Table): Criterion | undefined {
  return criterionOf(target, 'id', (member) => member.id, table);
}

function criterionOf(
  target: Model,
  name: string,
  nameIn: (member: Model) => string | undefined,
  table = originOf(target)?.table,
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
  const column = table?.columns.get(property ?? '');
  return {
    name: ownName,
    column: column?.opaque ? undefined : column,
    steps: [],
    field: { ...field, kind: own.kind },
    format: own.kind === 'string' ? (column ?? (own as { format?: TextFormat })).format : undefined,
    property: property ?? ownName,
    properties: [...properties],
    computed: property === undefined,
    readers,
    by: target.by,
  };
}

export function fieldOf({ fields }: Model, name: string): Field | undefined {
  return Object.hasOwn(fields, name) ? fields[name] : undefined;
}

/** A union's `by` is a field of every member, declared or not. */
function discriminator({ by, members = {} }: Model, name: string): ScalarField | undefined {
  return name === by ? { tag: 'popcorn.field', kind: 'enum', options: {}, values: Object.keys(members) } : undefined;
}

function leadsToLoader(model: Model, needs: readonly string[] = []): boolean {
  return needs.some((need) => {
    const [property, ...further] = need.split('.') as [string, ...string[]];
    const [, found] = fieldFilling(model, property, further.length > 0) ?? [];
    if (!found) return false;
    if (found.options.load || aggregateIn(found)) return true;
    const members = isRelation(found) && further.length > 0 ? membersOf(found.target()) : [];
    return members.some((member) => leadsToLoader(member, [further.join('.')]));
  });
}

// The same result field each time, since fields are told apart by identity.
const resultFields = new WeakMap<Field, ScalarField>();

export function aggregateOf(model: Model, name: string, described: Field): Aggregate | undefined {
  const declared = aggregateIn(described);
  if (!declared) return undefined;
  const { kind, relation, field: summed } = declared;
  const over = slotOf(model, relation, model.fields[relation] as Field, 0);
  if (summed === undefined) {
    const nullable = () => ({ ...described, options: { ...described.options, nullable: true } }) as ScalarField;
    return {
      kind,
      over,
      of: undefined,
      field: kind === 'count' ? (described as ScalarField) : entry(resultFields, described, nullable),
    };
  }

  const where = `${model.name}.${name}: field.${kind}()`;
  const target = over.target as Model;
  const own = fieldOf(target, summed);
  const of = !summed || (own && aggregateIn(own)) ? undefined : criterionAt(where, target, summed);
  if (!of || of.steps.length > 0)
    throw new TypeError(`${where} takes a list and a plain field of its rows, such as '${relation}.votes'.`);
  const { decimal } = of.field.options;
  if (/sum|avg/.test(kind) && !(decimal || /number|bigint/.test(of.field.kind))) {
    throw new TypeError(`${where} names "${summed}", which is no number, bigint or decimal.`);
  }
  const field = entry(resultFields, described, () => {
    const value = kind === 'avg' ? undefined : of.field;
    const options = { ...described.options, nullable: kind !== 'sum', ...(value && decimal && { decimal }) };
    return { ...described, kind: value?.kind ?? 'number', values: value?.values, options } as ScalarField;
  });
  return { kind, over, of, field };
}
