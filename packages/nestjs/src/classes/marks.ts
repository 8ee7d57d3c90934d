import 'reflect-metadata';
import type { InjectionToken, Type } from '@nestjs/common';
import type { FieldOptions, Loader, ManyOptions } from '@popcorn/core';
import { carry } from './carried-marks.js';

/** Any class, abstract ones too. */
export type Class = Type<unknown> | (abstract new (...args: never[]) => unknown);

/** What Popcorn's decorators say of one property. */
export interface Marks {
  readonly include?: (typeof STRONGEST_FIRST)[number];
  readonly defaults?: string;
  readonly target?: () => Class;
  readonly map?: boolean;
  readonly list?: boolean;
  readonly arguments?: Arguments;
  readonly load?: Loader;
  readonly lookup?: Pick<ManyOptions, 'key' | 'keys' | 'batchSize' | 'foreignKey'>;
  /** All must hold. */
  readonly allow?: readonly NonNullable<FieldOptions['allow']>[];
  readonly needs?: readonly string[];
  readonly counts?: string;
  /** The providers that `load` and `allow` use. */
  readonly providers?: readonly (() => InjectionToken)[];
}

type Arguments = Pick<ManyOptions, 'limit' | 'maxLimit' | 'sort' | 'sortable' | 'filterable' | 'searchable'>;

interface RelationOptions extends Arguments {
  /** The property holds a plain object of them by key. */
  readonly map?: boolean;
  /** The property holds a list, where its declared type does not say so. */
  readonly list?: boolean;
}

/** The relations and routes that offer arguments. Their targets must declare the properties that those name. */
const withArguments: Marks[] = [];

const MARKS = Symbol.for('popcorn.nestjs.marks');
const STRONGEST_FIRST = ['never', 'always', 'default'] as const;

/**
 * Writes the property whenever its object is written. Even a lone one shrinks the default set to the marked properties.
 *
 * @example
 * class Order { @Always() id: number; }
 */
export function Always(): PropertyDecorator {
  return mark('Always', { include: 'always' });
}

/**
 * Puts the property in the default set, which then holds the marked properties only.
 *
 * @example
 * class Order { @Default() total: number; }
 */
export function Default(): PropertyDecorator {
  return mark('Default', { include: 'default' });
}

/**
 * Keeps the property out of every response. A subclass cannot undo it.
 *
 * @example
 * class Customer { @Never() passwordHash: string; }
 */
export function Never(): PropertyDecorator {
  return mark('Never', { include: 'never' });
}

/**
 * The fields of the property's objects to write when the client gives no sub-list.
 *
 * @example
 * class Order { @SubPropertyDefault('[sku,qty]') items: Item[]; }
 */
export function SubPropertyDefault(fields: string): PropertyDecorator {
  if (typeof fields !== 'string')
    throw new TypeError("@SubPropertyDefault() takes a bracket list, such as '[id,name]'.");
  return mark('SubPropertyDefault', { defaults: fields });
}

/**
 * Names the class of the property's objects, so that its marks hold for plain copies too. The property may hold one
 * object, a list or a Map. For a plain object of them by key, add `{ map: true }`. A list can offer arguments,
 * with the options of `field.many()`.
 *
 * @example
 * class Order { @Relation(() => Item) items: Item[]; }
 */
export function Relation(target: () => Class, options: RelationOptions = {}): PropertyDecorator {
  if (typeof target !== 'function' || /^class\b/.test(String(target))) {
    throw new TypeError('@Relation() takes a function that returns a class: @Relation(() => Item).');
  }
  const { map, list, ...given } = options;
  if (Object.keys(given).length === 0) return mark('Relation', { target, map, list });
  const marks = { target, map, list: true, arguments: given };
  withArguments.push(marks);
  return mark('Relation', marks);
}

export function mark(decorator: string, marks: Marks): PropertyDecorator {
  return (prototype, property) => {
    if (typeof prototype !== 'object' || typeof property !== 'string') {
      throw new TypeError(
        `@${decorator}() goes on an instance property or getter, and needs "experimentalDecorators".`,
      );
    }
    const all = new Map(ownMarks(prototype));
    Reflect.defineMetadata(MARKS, all.set(property, combine(all.get(property), marks)), prototype);
    carry(prototype, property, marks);
  };
}

export function combine(earlier: Marks | undefined, later: Marks): Marks {
  const include = STRONGEST_FIRST.find((each) => each === earlier?.include || each === later.include);
  const both = <Item>(first?: readonly Item[], second?: readonly Item[]) =>
    second ? [...(first ?? []), ...second] : first;
  return {
    ...earlier,
    ...later,
    include,
    allow: both(earlier?.allow, later.allow),
    needs: both(earlier?.needs, later.needs),
    providers: both(earlier?.providers, later.providers),
  };
}

/** The marks that a class's own decorators have left on its prototype. */
export function ownMarks(prototype: object): ReadonlyMap<string, Marks> | undefined {
  return Reflect.getOwnMetadata(MARKS, prototype);
}

/** Makes fields of the properties that a route's list of this class names. */
export function noteList(type: Class, list: Marks['arguments']): void {
  withArguments.push({ target: () => type, arguments: list });
}

/** The names by which any list sorts, filters or searches objects of this class, also as related rows. */
export function argumentNames(type: Class): string[] {
  return withArguments.flatMap((marks) =>
    namesIn(marks).flatMap((path) => {
      const steps = path.split('.');
      const name = steps.pop() as string;
      return steps.reduce(relatedClass, marks.target?.()) === type ? [name] : [];
    }),
  );
}

function relatedClass(owner: Class | undefined, property: string): Class | undefined {
  for (let prototype = owner?.prototype; prototype; prototype = Object.getPrototypeOf(prototype)) {
    const target = ownMarks(prototype)?.get(property)?.target;
    if (target) return target();
  }
  return undefined;
}

/** The same for one list. They may be dotted. */
export function namesIn({ arguments: given = {} }: Marks): string[] {
  const { sort, sortable = [], filterable = [], searchable = [] } = given;
  const sorted = sort?.split(',').map((term) => term.trim().replace(/^-/, '')) ?? [];
  return [...sorted, ...sortable, ...filterable, ...searchable];
}
