import { formsOf } from './forms.js';
import { type Form, type ObjectForm, onlyForm, type ReadShape, type Shape } from './shape.js';
import type { Node } from './standard.js';

const unknown = (what: string): Shape => ({ forms: [{ kind: 'unknown', what }] });
const UNTYPED = unknown('of no known type, as with any(), a transform or a class');

/** Reads the nodes of one JSON Schema, through references, unions and intersections. A node has one shape. */
export function shapeReader(root: Node): ReadShape {
  const shapes = new Map<Node, Shape>();

  const read: ReadShape = (node) => {
    let shape = shapes.get(node);
    if (!shape) {
      shapes.set(node, unknown('defined by itself alone'));
      shape = { ...combine(node), ...notesOf(node) };
      shapes.set(node, shape);
    }
    return shape;
  };

  const combine = (node: Node): Shape => {
    if (typeof node === 'boolean') return formsOf(node, read) ?? UNTYPED;
    const members = (node.anyOf ?? node.oneOf) as Node[] | undefined;
    const own = formsOf(node, read);
    const parts = ((node.allOf ?? []) as Node[]).map(read);
    if (typeof node.$ref === 'string') {
      const target = resolve(root, node.$ref);
      parts.push(target === undefined ? unknown(`a reference to "${node.$ref}", outside itself`) : read(target));
    }
    if (members) parts.push(union(members.map(read)));
    // Beside a reference or a union, a bare `type` only repeats what they say.
    if (own && (parts.length === 0 || node.properties)) parts.push(own);
    return parts.length > 0 ? parts.reduce(intersect) : UNTYPED;
  };
  return read;
}

function resolve(root: Node, reference: string): Node | undefined {
  if (reference !== '#' && !reference.startsWith('#/')) return undefined;
  let node: unknown = root;
  for (const step of reference.split('/').slice(1)) {
    const holder = Object(node);
    // Libraries differ on whether they escape the names of their definitions.
    const plain = step.replaceAll('~1', '/').replaceAll('~0', '~');
    const key = Object.hasOwn(holder, plain)
      ? plain
      : Object.keys(holder).find((name) => encodeURIComponent(name) === plain || encodeURI(name) === plain);
    node = key === undefined ? undefined : holder[key];
  }
  return node as Node | undefined;
}

function notesOf(node: Node): Partial<Shape> {
  if (typeof node === 'boolean') return {};
  return {
    ...(typeof node.description === 'string' && { description: node.description }),
    ...(node.deprecated === true && { deprecated: true }),
    ...(node.writeOnly === true && { writeOnly: true }),
  };
}

function union(members: readonly Shape[]): Shape {
  const all = members.flatMap(({ forms }) => forms);
  const has = (kind: string) => all.some((form) => form.kind === kind);
  const values = new Set(
    all.flatMap((form) => (form.kind === 'enum' ? form.values : [])).filter((value) => !has(typeof value)),
  );
  // `true | false` is one boolean, and `'a' | string` one string.
  const forms = all.filter(
    (form, index) =>
      form.kind !== 'enum' &&
      index === all.findIndex((other) => other === form || (isBare(form) && other.kind === form.kind)),
  );
  const filled = members.filter((member) => member.forms.length > 0);
  return {
    ...(filled.length === 1 && filled[0]),
    forms: values.size > 0 ? [...forms, { kind: 'enum', values: [...values] }] : forms,
    nullable: members.some((member) => member.nullable),
    optional: members.some((member) => member.optional),
    writeOnly: members.some((member) => member.writeOnly),
  };
}

function isBare(form: Form): boolean {
  return Object.keys(form).length === 1;
}

function intersect(first: Shape, second: Shape): Shape {
  const [a, b] = [first, second].map(onlyForm);
  let form: Form | undefined;
  if (a?.kind === 'object' && b?.kind === 'object') form = mergeObjects(a, b);
  else if (a && b && isBare(a) && a.kind === b.kind) form = a;
  if (!form) return unknown('an intersection of different types');
  return {
    ...first,
    ...second,
    forms: [form],
    nullable: first.nullable && second.nullable,
    writeOnly: first.writeOnly || second.writeOnly,
  };
}

function mergeObjects(first: ObjectForm, second: ObjectForm): ObjectForm {
  const properties = new Map(first.properties);
  for (const [name, node] of second.properties) {
    const known = properties.get(name);
    const isSame = known === undefined || JSON.stringify(known) === JSON.stringify(node);
    properties.set(name, isSame ? node : { allOf: [known, node] });
  }
  return { kind: 'object', properties, required: [...first.required, ...second.required] };
}
