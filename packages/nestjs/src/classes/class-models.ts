import type { Model } from '@popcorn/core';
import { type ClassOptions, compileClass } from './compile-class.js';
import type { Class } from './marks.js';
import { TYPED_AS } from './typed-as.js';

type Compiled = ReturnType<typeof compileClass>;

/** The models of classes, each compiled once. */
export class ClassModels {
  readonly #options: ClassOptions;
  /** Where the declared classes are closed, they say what is exposed, and a value's own class only what is hidden. */
  readonly #ownClasses: ClassModels | undefined;
  readonly #byPrototype = new WeakMap<object, Compiled>();
  readonly #byPair = new WeakMap<Class, WeakMap<object, Compiled>>();

  constructor(options: ClassOptions) {
    this.#options = options;
    if (options.closed && !options.inline) this.#ownClasses = classModels({ ...options, closed: false });
  }

  readonly ofClass = (type: Class): Model => this.#ofPrototype(type.prototype).model;

  /** The model of a value's own class, if that has any marks. It runs for every object of every response. */
  readonly ofValue = (value: object): Model | undefined => {
    const prototype: object = Object.getPrototypeOf(value) ?? Object.prototype;
    const type = (value as { [TYPED_AS]?: Class })[TYPED_AS];
    if (type === undefined && this.#ownClasses) return this.#ownClasses.ofValue(value);
    if (type === undefined && prototype === Object.prototype && !this.#options.closed) return undefined;
    const { model, decorated } = type ? this.#ofPair(prototype, type) : this.#ofPrototype(prototype);
    return decorated ? model : undefined;
  };

  #ofPrototype(prototype: object): Compiled {
    let compiled = this.#byPrototype.get(prototype);
    if (!compiled) {
      compiled = this.#compile(lineageOf(prototype));
      this.#byPrototype.set(prototype, compiled);
    }
    return compiled;
  }

  /** As if the class that `@Type()` names extended the value's own. */
  #ofPair(prototype: object, type: Class): Compiled {
    const known = this.#byPair.get(type) ?? new WeakMap<object, Compiled>();
    const compiled = known.get(prototype) ?? this.#compile([...lineageOf(prototype), ...lineageOf(type.prototype)]);
    this.#byPair.set(type, known.set(prototype, compiled));
    return compiled;
  }

  #compile(lineage: object[]): Compiled {
    const name = lineage
      .map(({ constructor: type }) => type?.name)
      .findLast((each) => each && typeof each === 'string');
    const compilation = { lineage: [...new Set(lineage)], options: this.#options, modelOfClass: this.ofClass };
    return compileClass(name ?? 'Object', compilation);
  }
}

function lineageOf(prototype: object | null): object[] {
  return prototype && prototype !== Object.prototype ? [...lineageOf(Object.getPrototypeOf(prototype)), prototype] : [];
}

// One entry for each set of options that a route's decorators give.
const shared = new Map<string, ClassModels>();

export function classModels({ groups, version, closed, inline, documented }: ClassOptions = {}): ClassModels {
  const key = JSON.stringify([groups, version, !closed, !inline, !documented]);
  const models = shared.get(key) ?? new ClassModels({ groups, version, closed, inline, documented });
  shared.set(key, models);
  return models;
}

/**
 * The core model that a class's decorators describe, to extend with loaders or to pass to `project`.
 *
 * @example
 * const customer = field.one(() => modelOf(Customer), { key: 'customerId', load: loadCustomers });
 * const OrderModel = model('Order', { customer }, { extends: modelOf(Order) });
 */
export function modelOf(type: Class): Model {
  if (typeof type !== 'function' || !type.prototype) throw new TypeError('modelOf() takes a class.');
  return classModels().ofClass(type);
}
