import { type Field, type Model, model } from '@popcorn/core';
import { checkOptions } from './check-options.js';
import { type Built, checkReplaced, checkTwins, type Part } from './check-twins.js';
import { fieldOf, objectIn } from './field-of.js';
import { isField, type Override } from './options.js';
import { sameForm } from './same-form.js';
import type { ObjectForm, ReadShape } from './shape.js';

/** A model, which may still be in the making. */
interface Known {
  readonly form: ObjectForm;
  readonly target: () => Model;
}

/** The models that an object without options of its own may reuse. Reuse is what closes a cycle, marks and all. */
interface Reusable {
  /** The root and the objects with options on the way here, nearest first. */
  readonly above: readonly Known[];
  /** The objects without options below the nearest of those. */
  readonly plain: Known[];
}

/** Makes the model of an object's schema, and those of all the objects inside it. */
export function buildModel(read: ReadShape, name: string, root: ObjectForm, rootOptions: Override): Model {
  const all: Built[] = [];
  const replaced: Part[] = [];
  const done = new Set<Known>();

  const nest = (where: string, form: ObjectForm, options: Override, reusable: Reusable): (() => Model) => {
    const { above, plain } = reusable;
    const isPlain = above.length > 0 && Object.keys(options).length === 0;
    // Two finished objects that merely look alike keep a model each, with its own name and descriptions.
    const candidates = isPlain ? [...above, ...plain.filter((each) => each.form === form || !done.has(each))] : [];
    const reused = candidates.find((each) => sameForm(read, each.form, form));
    if (reused) return reused.target;

    const self: Known = { form, target: () => made };
    if (isPlain) plain.push(self);
    const made = build(where, form, options, isPlain ? reusable : { above: [self, ...above], plain: [] });
    done.add(self);
    return self.target;
  };

  const build = (where: string, form: ObjectForm, options: Override, reusable: Reusable): Model => {
    checkOptions(where, form, options);
    const overrides = new Map(Object.entries(options.fields ?? {}));
    const fields: [string, Field][] = [];
    for (const [key, node] of form.properties) {
      const property = {
        name: key,
        where: `${where}.${key}`,
        shape: read(node),
        required: form.required.includes(key),
      };
      const field = fieldOf(read, property, overrides.get(key), (inner, nested) =>
        nest(property.where, inner, nested, reusable),
      );
      if (field) fields.push([key, field]);
      const inner = field && 'target' in field && isField(overrides.get(key)) && objectIn(read, property.shape);
      if (inner) replaced.push({ where: property.where, form: inner });
    }
    const { id, description } = options;
    const made: Model = model(
      options.name ?? where,
      { ...Object.fromEntries(fields), ...options.add } as Model['fields'],
      { id, description },
    );
    all.push({ where, form, options, model: made });
    return made;
  };

  const made = nest(name, root, rootOptions, { above: [], plain: [] })();
  checkTwins(all);
  checkReplaced(
    all.filter(({ options }) => Object.keys(options).length === 0),
    replaced,
  );
  return made;
}
