import type { Node } from './standard.js';

export type ScalarKind = 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'bytes';

/** One level of a JSON Schema. Its parts stay unread until they are needed, since schemas may form cycles. */
export type Form =
  /** `constant` is for a boolean that has only one value. */
  | { readonly kind: ScalarKind; readonly constant?: boolean }
  | { readonly kind: 'enum'; readonly values: readonly (string | number)[] }
  | CollectionForm
  | ObjectForm
  /** The schema says nothing of the value, or only that it is an object, with these properties present. */
  | { readonly kind: 'anything' }
  | { readonly kind: 'someObject'; readonly required: readonly string[] }
  /** `what` completes "The schema is ...". */
  | { readonly kind: 'unknown'; readonly what: string };

export interface CollectionForm {
  readonly kind: 'list' | 'tuple' | 'record';
  /** A tuple has a part for each position, and the last stands for any that follow. */
  readonly parts: readonly Node[];
  /** For a record: patterns, one of which each key must fit. */
  readonly keys?: readonly string[] | undefined;
}

export interface ObjectForm {
  readonly kind: 'object';
  readonly properties: ReadonlyMap<string, Node>;
  readonly required: readonly string[];
  /** The property that an OpenAPI `discriminator` tells it apart by. */
  readonly by?: string;
  /** The members of the union that it was merged from. */
  readonly variants?: readonly ObjectForm[];
}

/** Objects that the text in one property tells apart. */
export interface UnionForm {
  readonly kind: 'union';
  readonly by: string;
  readonly members: ReadonlyMap<string, ObjectForm>;
}

/** What a model is made of. */
export type ModelForm = ObjectForm | UnionForm;

/** What a schema allows: any one of its forms. With none, it allows at most `null` and `undefined`. */
export interface Shape {
  readonly forms: readonly Form[];
  readonly nullable?: boolean;
  readonly optional?: boolean;
  readonly description?: string;
  readonly deprecated?: boolean;
  readonly writeOnly?: boolean;
}

/** Reads the nodes of one schema. The same question gets the same object, which is what lets a cycle be seen. */
export interface Reader {
  shape(node: Node): Shape;
  /** A node for all of these, or for any of them. */
  join(keyword: 'allOf' | 'anyOf', nodes: readonly Node[]): Node;
  /** The one model that stands for all the objects among these forms, if there are any. */
  objects(forms: readonly Form[]): ModelForm | undefined;
}

export const ANYTHING: Shape = { forms: [{ kind: 'anything' }] };

export function unknown(what: string): Shape {
  return { forms: [{ kind: 'unknown', what }] };
}

export function onlyForm({ forms }: Shape): Form | undefined {
  return forms.length === 1 ? forms[0] : undefined;
}

export function isObjectForm(form: Form): form is ObjectForm {
  return form.kind === 'object';
}

/** The objects that a model stands for. */
export function membersOf(form: ModelForm): ObjectForm[] {
  return form.kind === 'union' ? [...form.members.values()] : [form];
}

/** Every value that a shape allows besides null, if it lists them. */
export function constantsOf({ forms }: Shape): unknown[] | undefined {
  const lists = forms.map((form) => ('values' in form ? form.values : 'constant' in form && [form.constant]));
  return lists.length > 0 && lists.every(Boolean) ? lists.flat() : undefined;
}
