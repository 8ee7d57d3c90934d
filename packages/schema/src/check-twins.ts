import type { Model } from '@popcorn/core';
import type { SchemaOptions } from './options.js';
import type { ObjectForm } from './shape.js';

/** An object somewhere in the schema. */
export interface Part {
  readonly where: string;
  readonly form: ObjectForm;
}

export interface Built extends Part {
  readonly options: SchemaOptions;
  readonly model: Model;
}

/**
 * One schema is often used in several places, whole or through `extend` and `pick`, and a mark goes on one place.
 * Throws where a property is hidden in one such place and nothing is said of it in another.
 */
export function checkTwins(all: readonly Built[]): void {
  for (const marked of all) {
    for (const name of marked.form.properties.keys()) {
      const options = marked.model.fields[name]?.options;
      if (options?.include !== 'never' && !options?.allow) continue;
      const twin = all.find(
        ({ form, options, model }) =>
          form.properties.has(name) &&
          Object.hasOwn(model.fields, name) &&
          !Object.hasOwn(options.fields ?? {}, name) &&
          (isWithin(form, marked.form) || isWithin(marked.form, form)),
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
    const twin = plain.find((each) => isWithin(form, each.form) && isWithin(each.form, form));
    if (twin) {
      throw new TypeError(
        `${twin.where}: it looks like ${where}, which was given a model. Give it a field too, or the options { fields: {} } to show all that its schema has.`,
      );
    }
  }
}

function isWithin(part: ObjectForm, whole: ObjectForm): boolean {
  return [...part.properties.keys()].every((name) => whole.properties.has(name));
}
