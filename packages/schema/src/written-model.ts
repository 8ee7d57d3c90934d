// The objects in "an id or the object" have been through their models by the time that a sub-list is applied.
import { type Field, field, type Model, type ScalarField } from '@popcorn/core';
import { modelKeepingNames } from './keep-names.js';
import { SetMap } from './set-map.js';

type Target = () => Model;

/** Whether a whole value has this field. One that needs a loader cannot be written there. */
export function isInWholeValue(each: Field): boolean {
  return !each.options.load && !('counts' in each) && !('aggregates' in each);
}

/** Lets a json field, whose objects these models have written, take a sub-list. */
export function withInside(json: Field, targets: readonly Target[], known = new SetMap<Model, Model>()): Field {
  if (targets.length === 0) return json;
  let made: Model | undefined;
  const make = () => {
    const models = targets.map((each) => each());
    return known.get(models) ?? known.set(models, writtenModel(models, known));
  };
  return Object.freeze({ ...json, inside: { target: () => (made ??= make()) } });
}

/** A model of what these models write: their names and `always` marks, with nothing left to compute or to hide. */
function writtenModel(models: readonly Model[], known: SetMap<Model, Model>): Model {
  const members = models.flatMap((each) => Object.values(each.members ?? { each }));
  const byName = new Map<string, Field[]>();
  for (const [name, each] of members.flatMap(({ fields }) => Object.entries(fields))) {
    if (each.options.include !== 'never' && isInWholeValue(each)) byName.set(name, [...(byName.get(name) ?? []), each]);
  }
  const fields = new Map<string, Field>();
  for (const [name, alike] of byName) {
    const include = alike.some(({ options }) => options.include === 'always') ? 'always' : 'default';
    fields.set(name, withInside(field.json({ include }), alike.flatMap(targetsOf), known));
  }
  // What tells a union's members apart, and the marker of a cycle.
  for (const name of [...models.flatMap(({ by }) => by ?? []), '$ref']) {
    if (name !== '$ref' || !fields.has(name)) fields.set(name, field.json({ include: 'always' }));
  }
  return modelKeepingNames(models[0]?.name as string, fields, {}, { open: members.some(({ open }) => open) });
}

/** Once written, a map cannot be told from an object, so it stays whole. */
function targetsOf(each: Field): Target[] {
  if ('target' in each) return each.kind === 'map' ? [] : [each.target];
  const { inside } = each as ScalarField;
  return inside ? [inside.target] : [];
}
