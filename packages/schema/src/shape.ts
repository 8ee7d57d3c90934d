import type { Node } from './standard.js';

export type ScalarKind = 'string' | 'number' | 'boolean' | 'date' | 'bigint' | 'bytes';

/** One level of a JSON Schema. Its parts stay unread until they are needed, since schemas may form cycles. */
export type Form =
  | { readonly kind: ScalarKind }
  | { readonly kind: 'enum'; readonly values: readonly (string | number)[] }
  /** A tuple has a part for each position. */
  | { readonly kind: 'list' | 'tuple' | 'record'; readonly parts: readonly Node[] }
  | { readonly kind: 'object'; readonly properties: ReadonlyMap<string, Node>; readonly required: readonly string[] }
  /** `what` completes "The schema is ...". */
  | { readonly kind: 'unknown'; readonly what: string };

export type ObjectForm = Extract<Form, { kind: 'object' }>;

/** What a schema allows: any one of its forms. With none, it allows at most `null` and `undefined`. */
export interface Shape {
  readonly forms: readonly Form[];
  readonly nullable?: boolean;
  readonly optional?: boolean;
  readonly description?: string;
  readonly deprecated?: boolean;
  readonly writeOnly?: boolean;
}

export type ReadShape = (node: Node) => Shape;

export function onlyForm({ forms }: Shape): Form | undefined {
  return forms.length === 1 ? forms[0] : undefined;
}
