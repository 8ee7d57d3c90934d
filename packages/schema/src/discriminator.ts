import { constantsOf, isObjectForm, type ObjectForm, type Reader, type Shape } from './shape.js';
import type { Keywords, Node } from './standard.js';

interface Discriminator {
  readonly propertyName?: string;
  readonly mapping?: Readonly<Record<string, string>>;
}

/** A member of a union, with the values that the union's OpenAPI `discriminator` gives it written into its property. */
export function tagged(read: Reader, union: Keywords, member: Node): Shape {
  const shape = read.shape(member);
  const { propertyName: by, mapping = {} } = (union.discriminator ?? {}) as Discriminator;
  if (typeof by !== 'string') return shape;
  const reference = (member as Keywords).$ref;
  const name = typeof reference === 'string' ? reference.slice(reference.lastIndexOf('/') + 1) : undefined;
  const mapped = Object.keys(mapping).filter((value) => [reference, name].includes(mapping[value]));

  const tag = (form: ObjectForm): ObjectForm => {
    const declared = form.properties.get(by) ?? true;
    const own = constantsOf(read.shape(declared));
    // Without a mapping, a member goes by the name of its component, unless its property rules that out.
    const implied = name !== undefined && (!own || own.includes(name)) ? [name] : own;
    const values = mapped.length > 0 ? mapped : implied;
    if (!values) return form;
    const { description } = read.shape(declared);
    const properties = new Map(form.properties).set(by, { enum: values, description });
    return { ...form, by, properties, required: [...form.required, by] };
  };
  return { ...shape, forms: shape.forms.map((form) => (isObjectForm(form) ? tag(form) : form)) };
}
