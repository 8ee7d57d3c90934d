import { mergeProperties } from './combine.js';
import { isSelectable } from './keep-names.js';
import { constantsOf, type ModelForm, type ObjectForm, type Reader, type UnionForm } from './shape.js';

/** Objects of several kinds: a union if some property's text tells them apart, or else one object with all they have. */
export function modelFormOf(read: Reader, objects: readonly ObjectForm[]): ModelForm {
  const [first] = objects as [ObjectForm];
  for (const by of [first.by ?? [], ...first.properties.keys()].flat().filter(isSelectable)) {
    const union = unionBy(read, objects, by);
    if (union) return union;
  }
  return {
    kind: 'object',
    properties: mergeProperties(read, 'anyOf', objects),
    required: first.required.filter((name) => objects.every(({ required }) => required.includes(name))),
    variants: objects,
  };
}

function unionBy(read: Reader, objects: readonly ObjectForm[], by: string): UnionForm | undefined {
  const members = new Map<string, ObjectForm>();
  for (const object of objects) {
    const shape = read.shape(object.properties.get(by) ?? true);
    const values = constantsOf(shape);
    if (!values || shape.nullable || shape.optional || shape.writeOnly || !object.required.includes(by))
      return undefined;
    for (const value of values) {
      if (typeof value !== 'string' || members.has(value)) return undefined;
      members.set(value, object);
    }
  }
  return { kind: 'union', by, members };
}
