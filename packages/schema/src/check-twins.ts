import type { Field } from '@popcorn/core';
import type { Override } from './options.js';
import type { ObjectForm } from './shape.js';

/** An object somewhere in the schema. */
export interface Part {
  readonly where: string;
  readonly form: ObjectForm;
}

export interface Built extends Part {
  readonly options: Override;
  /** As the schema and the options make them, without the rules of a merged union. */
  readonly fields: ReadonlyMap<string, Field>;
}

/**
 * One schema is often used in several places, whole or through `extend` and `pick`, and a mark goes on one place.
 * Throws where a property is hidden in one such place and nothing is said of it in another.
 */
export function checkTwins(all: readonly Built[]): void {
  for (const marked of all) {
    for (const name of marked.form.properties.keys()) {
      const options = marked.fields.get(name)?.options;
      const isGiven = Object.hasOwn(marked.options.fields ?? {}, name);
      if (!isGiven || (options?.include !== 'never' && !options?.allow)) continue;
      const twin = all.find(
        ({ form, options, fields }) =>
          fields.has(name) &&
          fields.get(name)?.options.include !== 'never' &&
          !Object.hasOwn(options.fields ?? {}, name) &&
          variantsOf(form).some((one) => variantsOf(marked.form).some((other) => areAlike(one, other, name))),
      );
      if (twin) {
        throw new TypeError(
          `${twin.where}.${name}: it looks like ${marked.where}.${name}, which is hidden. Hide it here too, or give it the options {} to show it.`,
        );
      }
    }
  }
}

/** Throws where one use of a schema was given a model, which may hide something, and another was left as it is. */
export function checkReplaced(plain: readonly Part[], replaced: readonly Part[]): void {
  for (const { where, form } of replaced) {
    const twin = plain.find((each) =>
      variantsOf(each.form).some((one) =>
        variantsOf(form).some((other) => one.properties.size > 0 && isWithin(one, other) && isWithin(other, one)),
      ),
    );
    if (twin) {
      throw new TypeError(
        `${twin.where}: it looks like ${where}, which was given a model. Give it a field too, or the options { fields: {} } to show all that its schema has.`,
      );
    }
  }
}

function variantsOf(form: ObjectForm): readonly ObjectForm[] {
  return form.variants ?? [form];
}

function areAlike(one: ObjectForm, other: ObjectForm, name: string): boolean {
  return one.properties.has(name) && other.properties.has(name) && (isWithin(one, other) || isWithin(other, one));
}

function isWithin(part: ObjectForm, whole: ObjectForm): boolean {
  return [...part.properties.keys()].every((name) => whole.properties.has(name));
}
