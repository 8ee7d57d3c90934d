// Unions and intersections of shapes.
import { keysOfAll } from './record-keys.js';
import { type Form, isObjectForm, type ObjectForm, type Reader, type Shape, unknown } from './shape.js';
import type { Node } from './standard.js';

/** What any of the members allows. */
export function unite(members: readonly Shape[]): Shape {
  const filled = members.filter((member) => member.forms.length > 0);
  const [first] = filled;
  const forms = simplify(members.flatMap((member) => member.forms));
  return {
    forms: forms.some(isObjectForm) ? forms.map(listed) : forms,
    nullable: members.some((member) => member.nullable),
    optional: members.some((member) => member.optional),
    writeOnly: members.some((member) => member.writeOnly),
    deprecated: first !== undefined && filled.every((member) => member.deprecated),
    ...(first?.description &&
      filled.every((member) => member.description === first.description) && { description: first.description }),
  };
}

/** Beside objects that list their properties, one that lists none adds none to the allow-list. */
function listed(form: Form): Form {
  return form.kind === 'someObject' ? { kind: 'object', properties: new Map(), required: form.required } : form;
}

/** `true | false` is one boolean, `'a' | string` one string, and `'a' | 'b'` one enum. */
export function simplify(all: readonly Form[]): Form[] {
  const has = (kind: string) => all.some((form) => form.kind === kind);
  const values = all.flatMap((form) => (form.kind === 'enum' ? form.values : [])).filter((one) => !has(typeof one));
  const forms = new Map<Form | string, Form>();
  for (const form of all) {
    if (form.kind === 'enum') continue;
    if (!isScalar(form)) forms.set(form, form);
    else {
      const known = forms.get(form.kind) as typeof form | undefined;
      forms.set(form.kind, known && known.constant !== form.constant ? { kind: form.kind } : form);
    }
  }
  if (values.length > 0) forms.set('enum', { kind: 'enum', values: [...new Set(values)] });
  return [...forms.values()];
}

export function isScalar(form: Form): form is Extract<Form, { constant?: boolean }> {
  return ['string', 'number', 'boolean', 'date', 'bigint', 'bytes'].includes(form.kind);
}

/** What both allow. */
export function intersect(read: Reader, first: Shape, second: Shape): Shape {
  const forms = simplify(first.forms.flatMap((a) => second.forms.flatMap((b) => meet(read, a, b) ?? [])));
  const both = (flag: 'nullable' | 'optional') =>
    Boolean(first[flag] || second[flag]) && [first, second].every((shape) => shape[flag] || allowsAnything(shape));
  const isContradiction = forms.length === 0 && first.forms.length > 0 && second.forms.length > 0 && !both('nullable');
  return {
    ...first,
    ...second,
    forms: isContradiction ? unknown('an intersection of different types').forms : forms,
    nullable: both('nullable'),
    optional: both('optional'),
    deprecated: first.deprecated || second.deprecated,
    writeOnly: first.writeOnly || second.writeOnly,
  };
}

function allowsAnything({ forms }: Shape): boolean {
  return forms.some((form) => form.kind === 'anything');
}

function meet(read: Reader, a: Form, b: Form): Form | undefined {
  if (a === b) return a;
  if (a.kind === 'object' && b.kind === 'object') {
    const properties = mergeProperties(read, 'allOf', [a, b]);
    return { ...a, ...b, properties, required: [...a.required, ...b.required] };
  }
  if ('values' in a && 'values' in b) return enumOf(a.values.filter((value) => b.values.includes(value)));
  if ('parts' in a && 'parts' in b && a.kind === b.kind && a.parts.length === b.parts.length) {
    const parts = a.parts.map((part, index) => read.join('allOf', [part, b.parts[index] as Node]));
    return { kind: a.kind, parts, keys: keysOfAll([a, b]) };
  }
  return narrowedBy(a, b) ?? narrowedBy(b, a);
}

/** The first form, if the second only says the same more broadly. */
function narrowedBy(form: Form, broad: Form): Form | undefined {
  if (broad.kind === 'anything' || form.kind === 'unknown') return form;
  switch (form.kind) {
    case 'object':
    case 'someObject':
      if (broad.kind === 'record' && form.kind === 'object') return form;
      if (broad.kind !== 'someObject') return undefined;
      return broad.required.length > 0 ? { ...form, required: [...form.required, ...broad.required] } : form;
    case 'record':
      return broad.kind === 'someObject' ? form : undefined;
    case 'tuple':
      return broad.kind === 'list' ? form : undefined;
    case 'enum':
      return enumOf(form.values.filter((value) => typeof value === broad.kind));
    case 'date':
      return broad.kind === 'string' || broad.kind === 'date' ? form : undefined;
    default:
      return isScalar(broad) && broad.kind === form.kind && broad.constant === undefined
        ? form
        : sameConstant(form, broad);
  }
}

function sameConstant(form: Form, other: Form): Form | undefined {
  return 'constant' in form && 'constant' in other && form.constant === other.constant ? form : undefined;
}

function enumOf(values: readonly (string | number)[]): Form | undefined {
  return values.length > 0 ? { kind: 'enum', values } : undefined;
}

/** The properties of all these objects. One that several have is what all of them say, or what any does. */
export function mergeProperties(
  read: Reader,
  keyword: 'allOf' | 'anyOf',
  objects: readonly ObjectForm[],
): Map<string, Node> {
  const nodes = new Map<string, Node[]>();
  for (const { properties } of objects) {
    for (const [name, node] of properties) nodes.set(name, [...(nodes.get(name) ?? []), node]);
  }
  return new Map([...nodes].map(([name, all]) => [name, read.join(keyword, all)]));
}
