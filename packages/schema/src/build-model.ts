import { type Field, type Model, union } from '@popcorn/core';
import { checkOptions } from './check-options.js';
import { type Built, checkReplaced, checkTwins, type Part } from './check-twins.js';
import { fieldOf, type Mapping } from './field-of.js';
import { modelKeepingNames } from './keep-names.js';
import { type AnyField, isField, type Override } from './options.js';
import { sameForm } from './same-form.js';
import { type ModelForm, membersOf, type ObjectForm, type UnionForm } from './shape.js';
import { guardVariants } from './variants.js';
import { wholeValue } from './whole-value.js';

/** A model, which may still be in the making. */
interface Known {
  readonly form: ModelForm;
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
export function buildModel(mapping: Mapping, name: string, root: ModelForm, rootOptions: Override): Model {
  const { read } = mapping;
  const all: Built[] = [];
  const replaced: Part[] = [];
  const done = new Set<Known>();

  const nest = (where: string, form: ModelForm, options: Override, reusable: Reusable): (() => Model) => {
    const { above, plain } = reusable;
    const isPlain = above.length > 0 && Object.keys(options).length === 0;
    // Two finished objects that merely look alike keep a model each, with its own name and descriptions.
    const candidates = isPlain ? [...above, ...plain.filter((each) => each.form === form || !done.has(each))] : [];
    const reused = candidates.find((each) => sameForm(read, each.form, form));
    if (reused) return reused.target;

    let made: Model;
    const self: Known = { form, target: () => (made ??= finish()) };
    if (isPlain) plain.push(self);
    checkOptions(where, form, options);
    const below = isPlain ? reusable : { above: [self, ...above], plain: [] };
    const finish = form.kind === 'union' ? unionOf(where, form, options, below) : objectOf(where, form, options, below);
    done.add(self);
    return self.target;
  };

  // A union takes its members themselves, and one of them may be a model that it lies inside. So it is made last.
  const unions: (() => Model)[] = [];
  const unionOf = (where: string, form: UnionForm, options: Override, reusable: Reusable): (() => Model) => {
    const { id, description, name: own = where } = options;
    if (id !== undefined && !membersOf(form).some((member) => hasField(member, options, id))) {
      throw new TypeError(`${own}: the id "${id}" names no field.`);
    }
    const members = [...form.members].map(
      ([value, member]) =>
        [value, nest(`${own}.${value}`, member, memberOptions(options, value, member), reusable)] as const,
    );
    const finish = () =>
      union(own, Object.fromEntries(members.map(([value, target]) => [value, target()])), { by: form.by, description });
    unions.push(finish);
    return finish;
  };

  const objectOf = (where: string, form: ObjectForm, options: Override, reusable: Reusable): (() => Model) => {
    const overrides = new Map(Object.entries(options.fields ?? {}));
    const fields = new Map<string, Field>();
    for (const [key, node] of form.properties) {
      const given = overrides.get(key);
      const shape = read.shape(node);
      const property = { name: key, where: `${where}.${key}`, shape, required: form.required.includes(key) };
      const field = fieldOf(mapping, property, given, (inner, nested) => nest(property.where, inner, nested, reusable));
      if (field) fields.set(key, field);
      if (!isField(given) || !('target' in given)) continue;
      for (const inner of wholeValue(read, shape.forms).objects.flatMap(membersOf)) {
        replaced.push({ where: property.where, form: inner });
      }
    }
    const guarded = guardVariants(read, form, fields, (key) => sourceOf(key, overrides.get(key)));
    const { id, description, add = {} } = options;
    const made = modelKeepingNames(options.name ?? where, guarded, add as Model['fields'], { id, description });
    all.push({ where, form, options, fields });
    return () => made;
  };

  const made = nest(name, root, rootOptions, { above: [], plain: [] })();
  // For its checks, which would otherwise wait for the first route.
  for (const finish of unions) finish();
  checkTwins(all);
  checkReplaced(
    all.filter(({ options }) => Object.keys(options).length === 0),
    replaced,
  );
  return made;
}

function hasField({ properties }: ObjectForm, { add = {} }: Override, name: string): boolean {
  return properties.has(name) || Object.hasOwn(add, name);
}

/** Those of a union's options that fit one member, and that member's own. */
function memberOptions(shared: Override, value: string, member: ObjectForm): Override {
  const { id, fields, add, members = {} } = shared;
  const own = (Object.hasOwn(members, value) && members[value]) || {};
  const fitting = Object.entries(fields ?? {}).filter(([name]) => member.properties.has(name));
  return {
    ...(id !== undefined && hasField(member, shared, id) && { id }),
    ...own,
    ...(fields && { fields: { ...Object.fromEntries(fitting), ...own.fields } }),
    ...(add && { add: { ...add, ...own.add } }),
  };
}

/** The property of a row that holds a field's value, unless it comes from elsewhere. */
function sourceOf(name: string, given: Override | AnyField = {}): string | undefined {
  const { from = name, load, compute } = isField(given) ? (given as Field).options : given;
  return load || compute ? undefined : from;
}
