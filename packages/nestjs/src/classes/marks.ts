import 'reflect-metadata';
import type { Type } from '@nestjs/common';

/** Any class, abstract ones too. */
export type Class = Type<unknown> | (abstract new (...args: never[]) => unknown);

/** What Popcorn's decorators say of one property. */
export interface Marks {
  readonly include?: (typeof STRONGEST_FIRST)[number];
  readonly defaults?: string;
  readonly target?: () => Class;
  readonly map?: boolean;
}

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
 * object, a list or a Map. For a plain object of them by key, add `{ map: true }`.
 *
 * @example
 * class Order { @Relation(() => Item) items: Item[]; }
 */
export function Relation(target: () => Class, { map = false }: { readonly map?: boolean } = {}): PropertyDecorator {
  if (typeof target !== 'function' || /^class\b/.test(String(target))) {
    throw new TypeError('@Relation() takes a function that returns a class: @Relation(() => Item).');
  }
  return mark('Relation', { target, map });
}

function mark(decorator: string, marks: Marks): PropertyDecorator {
  return (prototype, property) => {
    if (typeof prototype !== 'object' || typeof property !== 'string') {
      throw new TypeError(
        `@${decorator}() goes on an instance property or getter, and needs "experimentalDecorators".`,
      );
    }
    const all = new Map<string, Marks>(Reflect.getOwnMetadata(MARKS, prototype));
    Reflect.defineMetadata(MARKS, all.set(property, combine(all.get(property), marks)), prototype);
  };
}

function combine(earlier: Marks | undefined, later: Marks): Marks {
  const include = STRONGEST_FIRST.find((each) => each === earlier?.include || each === later.include);
  return { ...earlier, ...later, include };
}

/** The marks of a line of classes, given as their prototypes with the base class first. */
export function marksOf(lineage: readonly object[]): Map<string, Marks> {
  const all = new Map<string, Marks>();
  for (const prototype of lineage) {
    for (const [property, marks] of new Map<string, Marks>(Reflect.getOwnMetadata(MARKS, prototype))) {
      all.set(property, combine(all.get(property), marks));
    }
  }
  return all;
}
