// The stages that work out what a query filters or sorts by.
import type { Operand, QueryCondition, QueryStep } from '@popcorn/core/orm';
import type { MongooseRelation, MongooseTable } from '../schema/table.js';
import { allOf, type Document, type Visible } from './hooks.js';
import { filterFor } from './tests.js';

export type Step = QueryStep<MongooseTable>;
export type Condition = QueryCondition<MongooseTable>;
export type Value = Operand<MongooseTable>;

/** Holds all that a pipeline puts on a document. */
export const OWN = '__popcorn';
export const JOIN_ROW = `${OWN}.joinRow`;

/** `$lookup` would match a missing key with every document that lacks one too. */
const NO_KEY = { $literal: { [OWN]: true } };

export const matching = (filter: Document): Document[] => (Object.keys(filter).length > 0 ? [{ $match: filter }] : []);

export const referenceOf = ({ relation }: Step) => relation.references?.[0] as string;

/** Of several documents that a `justOne` finds, it gives the first in this order. */
export const orderOfOne = ({ sort }: MongooseRelation) => ({
  $sort: { ...sort, _id: (sort as Document | undefined)?._id ?? 1 },
});

/** Gathers the stages for the documents of one collection. Each method gives what refers to their results. */
export class Stages {
  readonly #visible: (step: Step) => Visible;
  #pending: Document[] = [];
  #count = 0;

  constructor(visible: (step: Step) => Visible) {
    this.#visible = visible;
  }

  /** The stages that have been added since the last call. */
  take(): Document[] {
    return this.#pending.splice(0);
  }

  /** Gives the path that has the expression's value. */
  set(expression: unknown): string {
    const path = `${OWN}.v${this.#count++}`;
    this.#pending.push({ $set: { [path]: expression } });
    return path;
  }

  /** Keeps what may be seen of the documents that a step finds. */
  #visibleStages(step: Step): Document[] {
    const { filter, projection } = this.#visible(step);
    const isFirstOfSeveral = step.relation.kind === 'one' && referenceOf(step) !== '_id';
    return [
      ...matching(filter),
      ...(isFirstOfSeveral ? [orderOfOne(step.relation), { $limit: 1 }] : []),
      ...projection,
    ];
  }

  /** Gives the path of a list, which has what `pipeline` makes of the documents at the end of the steps. */
  #lookUp([step, second]: readonly Step[], prefix: string, pipeline: readonly Document[]): string {
    const { relation, table } = step as Step;
    const key = prefix + relation.key[0];
    const foreignField = referenceOf(step as Step);
    const localField = foreignField === '_id' || key === '_id' ? key : this.set({ $ifNull: [`$${key}`, NO_KEY] });
    // A list that has a key twice has its document twice.
    const copies = { $filter: { input: '$$keys', cond: { $eq: ['$$this', '$_id'] } } };
    const stages = [
      ...this.#visibleStages(step as Step),
      ...(relation.listsKeys ? [{ $set: { [`${OWN}.copy`]: copies } }, { $unwind: `$${OWN}.copy` }] : []),
      ...(second ? this.through(second) : []),
      ...pipeline,
    ];
    const as = `${OWN}.v${this.#count++}`;
    const variables = relation.listsKeys && {
      let: { keys: { $cond: [{ $isArray: `$${key}` }, `$${key}`, [`$${key}`]] } },
    };
    this.#pending.push({
      $lookup: { from: table.model.collection.name, localField, foreignField, ...variables, pipeline: stages, as },
    });
    return as;
  }

  /** Stages that turn each row of a join table into the document that it leads to. */
  through(step: Step): Document[] {
    const inner = new Stages(this.#visible);
    const found = inner.#lookUp([step], '', []);
    const joined = { $mergeObjects: [`$${found}`, { [OWN]: { joinRow: '$$ROOT' } }] };
    return [...inner.take(), { $unwind: `$${found}` }, { $replaceWith: joined }];
  }

  /** The path of a value. `prefix` leads to the nested object that it starts from. */
  pathOf(operand: Value, prefix = ''): string {
    const { via, aggregate, property, table, column, onJoinRow } = operand;
    const [step, ...further] = via;
    if (onJoinRow) return this.pathOf({ ...operand, onJoinRow: false }, `${JOIN_ROW}.`);
    if (step?.relation.isNested) return this.pathOf({ ...operand, via: further }, `${prefix}${step.name}.`);
    if (step) {
      const inner = new Stages(this.#visible);
      const value = `$${inner.pathOf({ ...operand, via: further })}`;
      return this.set({ $first: `$${this.#lookUp([step], prefix, [...inner.take(), { $project: { value } }])}.value` });
    }
    if (!aggregate) {
      return property === table.variants?.by
        ? this.set({ $ifNull: [`$${prefix}${property}`, { $literal: table.name }] })
        : prefix + property;
    }

    const { kind, path } = aggregate;
    const first = path[0] as Step;
    const orNone = (value: Document) =>
      kind === 'avg' ? { $toDouble: value } : column.nullable ? value : { $ifNull: [value, 0] };
    if (first.relation.isNested) {
      const list = { $ifNull: [`$${prefix}${first.name}`, []] };
      const values = { $map: { input: list, in: summand(kind, operand, '$$this.') } };
      return this.set(orNone({ [kind === 'count' ? '$sum' : `$${kind}`]: values }));
    }
    const found = this.#lookUp(path, prefix, [{ $group: { _id: null, value: accumulator(kind, operand) } }]);
    return this.set(orNone({ $first: `$${found}.value` }));
  }

  filter(condition: Condition, prefix = ''): Document {
    if (condition.kind === 'test') return filterFor(condition, this.pathOf(condition.operand, prefix));
    if ('conditions' in condition)
      return { [`$${condition.kind}`]: condition.conditions.map((each) => this.filter(each, prefix)) };
    const some = this.#some(condition.path, condition.condition, prefix);
    return condition.kind === 'some' ? some : { $nor: [some] };
  }

  #some(path: readonly Step[], condition: Condition | undefined, prefix: string): Document {
    const { name, relation } = path[0] as Step;
    if (relation.isNested && relation.kind === 'many')
      return { [prefix + name]: { $elemMatch: condition ? this.filter(condition) : {} } };
    if (relation.isNested)
      return allOf([
        { [prefix + name]: { $type: 'object' } },
        condition ? this.filter(condition, `${prefix}${name}.`) : {},
      ]);
    const inner = new Stages(this.#visible);
    const found = this.#lookUp(path, prefix, [...inner.match(condition), { $limit: 1 }, { $project: { _id: 1 } }]);
    // A test of the related id is one of the key too, which an index can serve.
    const testsKey =
      condition?.kind === 'test' &&
      /^(eq|in)$/.test(condition.operator) &&
      !condition.operand.aggregate &&
      condition.operand.property === '_id' &&
      path.length === 1 &&
      relation.references?.[0] === '_id';
    return { ...(testsKey && filterFor(condition, prefix + relation.key[0])), [`${found}.0`]: { $exists: true } };
  }

  match(condition: Condition | undefined): Document[] {
    const filter = condition ? this.filter(condition) : {};
    return [...this.take(), ...matching(filter)];
  }
}

type Kind = NonNullable<Value['aggregate']>['kind'];

/** A sum of 64-bit integers would overflow into a float. */
function summand(kind: Kind, operand: Value | undefined, prefix: string): unknown {
  if (!operand?.property) return 1;
  const value = `${prefix}${operand.property}`;
  if (kind === 'count') return { $cond: [{ $gt: [value, null] }, 1, 0] };
  return kind === 'sum' && operand.column.storage !== 'float' ? { $toDecimal: value } : value;
}

export const accumulator = (kind: Kind, operand: Value | undefined) => ({
  [kind === 'count' ? '$sum' : `$${kind}`]: summand(kind, operand, '$'),
});
