import type { Model } from '../model/types.js';
import { membersOf, targetOf } from './slot.js';

const verdicts = new WeakMap<Model, boolean>();

/** The models at the end of a model's visible relations. A union is found as its members. */
function relatedTo({ name: owner, fields }: Model): Model[] {
  return Object.entries(fields).flatMap(([name, described]) => {
    const target = described.options.include === 'never' ? undefined : targetOf(`${owner}.${name}`, described);
    return target ? membersOf(target) : [];
  });
}

/**
 * Whether visible relations lead from a model back to itself. One walk settles it for every model on the way, by finding
 * the groups of models that all reach each other. It keeps its own stack, since a schema may be thousands of tables deep.
 */
export function isRecursive(start: Model): boolean {
  const open: Model[] = [];
  const indexes = new Map<Model, number>();
  const path: { model: Model; index: number; earliest: number; next: Model[]; leadsToItself: boolean }[] = [];
  const enter = (model: Model) => {
    const next = relatedTo(model);
    const index = open.push(model) - 1;
    indexes.set(model, index);
    path.push({ model, index, earliest: index, next, leadsToItself: next.includes(model) });
  };
  if (!verdicts.has(start)) enter(start);
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.next.pop();
    if (next) {
      if (verdicts.has(next)) continue;
      if (indexes.has(next)) top.earliest = Math.min(top.earliest, indexes.get(next) as number);
      else enter(next);
      continue;
    }
    path.pop();
    const above = path.at(-1);
    if (above) above.earliest = Math.min(above.earliest, top.earliest);
    if (top.earliest < top.index) continue;
    const group = open.splice(top.index);
    for (const model of group) verdicts.set(model, group.length > 1 || top.leadsToItself);
  }
  return verdicts.get(start) as boolean;
}
