import type { Row } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Frame } from '../write/frame.js';
import { writeMerged } from '../write/included.js';
import { isIdentifying, isMemberName } from './identity.js';
import type { Resource } from './outline.js';

/** A resource's `attributes`, or `undefined` if it has none selected. */
export function attributesFrame(resource: Resource, run: Run): Frame | undefined {
  const { value, place, shape } = resource;
  if (!place.rest && !run.route.modelOf && coversOthers(resource)) {
    return shape.attributes.choices.length > 0 ? { kind: 'rows', place: shape.attributes, value } : undefined;
  }
  // Only writing it whole shows which names it has.
  const related = new Set<string>();
  for (let part: Resource | undefined = resource; part; part = part.next) {
    for (const { slot } of part.shape.relationships) related.add(slot.name);
  }
  const attributes = Object.entries(writeMerged(resource, run) as Row).filter(
    ([name]) => !isIdentifying(name) && !related.has(name) && isMemberName(name) && shape.listed?.has(name) !== false,
  );
  return attributes.length > 0 ? { kind: 'value', value: Object.fromEntries(attributes) } : undefined;
}

/** Whether the later paths to a resource would add nothing to the attributes of the first. */
function coversOthers({ value, place, next }: Resource): boolean {
  for (let part = next; part; part = part.next) {
    if (part.value !== value || part.place.layout !== place.layout || part.place.rest) return false;
    for (const choice of part.shape.attributes.choices) {
      const own = place.bySlot[choice.slot.index];
      if (!own || own.place !== choice.place) return false;
    }
  }
  return true;
}
