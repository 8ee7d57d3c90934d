import { aBoolean, aString, checkOptions } from '../check-options.js';
import type { AsGiven, Exact, KnownId, KnownLists, NoOptions } from '../types/exact.js';
import type { WithInherited } from '../types/inherited.js';
import { aggregateIn } from './aggregate.js';
import { checkField } from './check-field.js';
import { isRelation } from './field.js';
import { inherit } from './inherit.js';
import type { Field, Model, ModelOptions } from './types.js';

export function isModel(value: unknown): value is Model {
  return (value as Model | undefined)?.tag === 'popcorn.model';
}

/**
 * Declares what clients may see of an object. Only the fields named here are ever read.
 *
 * @example
 * const Order = model('Order', {
 *   id: field.number({ include: 'always' }),
 *   cardToken: field.string({ include: 'never' }),
 *   items: field.many(() => Item, { include: 'default' }),
 * }, { id: 'id' });
 */
export function model<
  const Name extends string,
  Fields extends Record<string, { readonly tag: 'popcorn.field' }>,
  const Options extends ModelOptions = NoOptions,
>(
  name: Name & KnownLists<Options, Fields>,
  fields: Fields,
  options?: Options & Exact<Options, ModelOptions> & KnownId<Options, Fields>,
): Model<Name, WithInherited<Fields, Options>, AsGiven<Options>>;
export function model(name: string, own: Record<string, Field>, options: ModelOptions = {}): Model {
  if (typeof name !== 'string' || !name || typeof own !== 'object' || !own) {
    throw new TypeError("model() takes a name and fields: model('Order', { id: field.number() }).");
  }
  checkOptions(name, options, { id: aString, extends: ['a model', isModel], open: aBoolean, description: aString });
  if ('extends' in options && !options.extends) {
    throw new TypeError(`${name}: "extends" is undefined. Is the parent imported in a cycle?`);
  }
  for (const [fieldName, field] of Object.entries(own)) checkField(name, fieldName, field);

  const parent = options.extends;
  if (parent?.members) throw new TypeError(`${name}: a union cannot be extended. Extend one of its members.`);
  const described: Model = Object.freeze({
    tag: 'popcorn.model',
    name,
    fields: Object.freeze(inherit(parent?.fields ?? {}, own)),
    id: options.id ?? parent?.id,
    open: options.open ?? parent?.open ?? false,
    options: Object.freeze({ ...options }),
  });
  checkId(described);
  checkAggregates(described);
  return described;
}

function checkId({ name, fields, id }: Model): void {
  if (id !== undefined) {
    const field = Object.hasOwn(fields, id) ? fields[id] : undefined;
    if (!field) throw new TypeError(`${name}: the id "${id}" names no field.`);
    if (isRelation(field) || field.options.load || aggregateIn(field)) {
      throw new TypeError(`${name}.${id}: an id must be a scalar without a loader.`);
    }
    return;
  }
  for (const [fieldName, { options }] of Object.entries(fields)) {
    if (options.load && options.key === undefined && !('keys' in options && options.keys)) {
      throw new TypeError(`${name}.${fieldName}: a loader needs a "key", or a model with an "id".`);
    }
  }
}

function checkAggregates({ name, fields }: Model): void {
  for (const [fieldName, field] of Object.entries(fields)) {
    const declared = aggregateIn(field);
    if (!declared || fields[declared.relation]?.kind === 'many') continue;
    const verb = declared.kind === 'count' ? 'counts' : 'names';
    throw new TypeError(
      `${name}.${fieldName}: it ${verb} "${declared.relation}", which is no field.many() of this model.`,
    );
  }
}
