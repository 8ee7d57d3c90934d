import { type Field, type Model, model, union } from '@popcorn/core';
import { compileClass, type Purpose } from './compile-class.js';
import type { Class } from './marks.js';
import { classOf, Rulebook, type Rules } from './rules.js';
import { shownOf } from './views.js';

const classes = new WeakMap<Model, Class>();
const shared = new WeakMap<Rulebook, Map<string, ClassModels>>();

/** The models of classes for one audience and purpose, each compiled once. */
export class ClassModels {
  readonly #book: Rulebook;
  readonly #purpose: Purpose;
  readonly #models = new WeakMap<Class | Model, Model>();

  static for(book: Rulebook, purpose: Purpose = {}): ClassModels {
    const key = JSON.stringify([!purpose.converted, !purpose.inline, !purpose.documented]);
    const known = shared.get(book) ?? new Map<string, ClassModels>();
    shared.set(book, known.set(key, known.get(key) ?? new ClassModels(book, purpose)));
    return known.get(key) as ClassModels;
  }

  private constructor(book: Rulebook, purpose: Purpose) {
    this.#book = book;
    this.#purpose = purpose;
  }

  /** The model of a class. A model that extends or relates to `modelOf()` is rebuilt on this audience's. */
  readonly of = (given: Class | Model): Model => {
    let made = this.#models.get(given);
    if (!made) {
      made = typeof given === 'function' ? this.#compile(given) : this.#rebuild(given);
      this.#models.set(given, made);
    }
    return made;
  };

  /** The model of a value's own class, if that has anything to apply. It runs for every object of every response. */
  readonly ofValue = (value: object): Model | undefined => {
    const type = classOf(value);
    if (!type || !this.#book.of(type).decorated) return undefined;
    return this.#purpose.converted && !shownOf(value) ? ClassModels.for(this.#book).of(type) : this.of(type);
  };

  #compile(type: Class): Model {
    const made = compileClass(type, { ...this.#purpose, book: this.#book, ofClass: this.of });
    classes.set(made, type);
    return made;
  }

  #rebuild(given: Model): Model {
    const type = classes.get(given);
    if (type) return this.of(type);
    const isDefault = this === ClassModels.for(Rulebook.for({}));
    if (isDefault || ![...reachable(given)].some(baseClassOf)) return given;
    const { name, fields, options, members, by } = given;
    if (members && by) return union(name, mapValues(members, this.of), { ...options, by }) as Model;
    const parent = options.extends;
    const own = Object.entries(fields).filter(([key, described]) => described !== parent?.fields[key]);
    const rebuilt = mapValues(Object.fromEntries(own), (described): Field => {
      return 'target' in described ? { ...described, target: () => this.of(described.target()) } : described;
    });
    return model(name, rebuilt, { ...options, ...(parent && { extends: this.of(parent) }) } as object) as Model;
  }
}

function mapValues<Value>(record: Readonly<Record<string, Value>>, change: (value: Value) => Value) {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));
}

/** The class that a model is that of, or extends. */
export function baseClassOf(given: Model): Class | undefined {
  return classes.get(given) ?? (given.options.extends && baseClassOf(given.options.extends));
}

/** The classes that a model or a class leads to. */
export function classesOf(root: Model | Class | undefined, book: Rulebook): Rules[] {
  const types = [...reachable(root && ClassModels.for(book).of(root))].map(baseClassOf);
  return types.flatMap((type) => (type ? [book.of(type)] : []));
}

/** A model, and every model that a response of it can hold. */
export function reachable(root: Model | undefined): Set<Model> {
  // A Set visits what is added while it is being iterated. A function may build its model anew on each call.
  const models = new Set(root && [root]);
  const followed = new Set<string>();
  for (const { fields, members = {}, name } of models) {
    for (const member of Object.values(members)) models.add(member);
    for (const [key, described] of Object.entries(fields)) {
      if (!('target' in described) || described.options.include === 'never') continue;
      const target = described.target();
      if (target === described.target() || !followed.has(`${name}.${key}`)) models.add(target);
      followed.add(`${name}.${key}`);
    }
  }
  return models;
}

/**
 * The core model that a class's decorators describe, to extend or to pass to `project`. On a route, it follows that
 * route's `@SerializeOptions()` and groups.
 *
 * @example
 * const customer = field.one(() => modelOf(Customer), { key: 'customerId', load: loadCustomers });
 * const OrderModel = model('Order', { customer }, { extends: modelOf(Order) });
 */
export function modelOf(type: Class): Model {
  if (typeof type !== 'function' || !type.prototype) throw new TypeError('modelOf() takes a class.');
  return ClassModels.for(Rulebook.for({})).of(type);
}
