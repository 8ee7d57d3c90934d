// shape-reader.ts, for the compiler: the row that a JSON Schema describes, as far as its type spells the schema out.
// That is TypeBox, and a literal written in place or `as const`. What a wider type says is `unknown`.

export type JsonRow<Schema, Document> = Schema extends { readonly params: unknown[]; readonly static: unknown }
  ? (Schema & { params: [] })['static']
  : 0 extends 1 & Schema
    ? unknown
    : Value<Schema, Schema & Document>;

type Value<Node, Root> = Node extends false | { readonly '~kind': 'Never' }
  ? never
  : (Own<Node, Root> & Referred<Node, Root> & AnyOf<Node, Root> & AllOf<Node, Root>) | NullOf<Node>;

type NullOf<Node> = Node extends { readonly nullable: true } ? null : never;

type Own<Node, Root> = Node extends { readonly const: infer Constant }
  ? Constant
  : Node extends { readonly enum: readonly (infer Member)[] }
    ? Member
    : Node extends { readonly type: infer Type }
      ? OfType<Type extends readonly (infer Each)[] ? Each : Type, Node, Root>
      : Node extends { readonly properties: object }
        ? OfType<'object', Node, Root>
        : unknown;

interface Scalars {
  string: string;
  number: number;
  integer: number;
  boolean: boolean;
  null: null;
  bigint: bigint;
  undefined: undefined;
}

type OfType<Type, Node, Root> = Type extends keyof Scalars
  ? Scalars[Type]
  : Type extends 'array'
    ? ListOf<Node, Root>
    : Type extends 'object'
      ? ObjectOf<Node, Root>
      : unknown;

type ListOf<Node, Root> = Node extends
  | { readonly prefixItems: infer Items extends readonly unknown[] }
  | { readonly items: infer Items extends readonly unknown[] }
  ? { -readonly [Index in keyof Items]: Value<Items[Index], Root> }
  : Node extends { readonly items: infer Item }
    ? Value<Item, Root>[]
    : unknown[];

type ObjectOf<Node, Root> = Node extends { readonly properties: infer Properties }
  ? {
      -readonly [Name in keyof Properties as Properties[Name] extends { readonly writeOnly: true } ? never : Name]:
        | Value<Properties[Name], Root>
        | (Name extends RequiredIn<Node> ? never : undefined);
    }
  : Node extends { readonly additionalProperties: infer Held extends object | true }
    ? { [key: string]: Value<Held, Root> }
    : Node extends { readonly patternProperties: infer Patterns }
      ? { [key: string]: Value<Patterns[keyof Patterns], Root> }
      : unknown;

type RequiredIn<Node> = Node extends { readonly required: readonly (infer Name)[] } ? Name : never;

type Referred<Node, Root> = Node extends { readonly $ref: infer Reference extends string }
  ? Reference extends `#/${infer Pointer}`
    ? Value<At<Root, Pointer>, Root>
    : Reference extends '#'
      ? Value<Root, Root>
      : ById<Reference, Node extends { readonly $defs: object } ? Node : Root>
  : LeadsToRoot<Node, Root> extends true
    ? Value<Root, Root>
    : unknown;

/** The root is the outermost schema, so a dynamic reference to its anchor leads there. */
type LeadsToRoot<Node, Root> = Node extends { readonly $dynamicRef: `#${infer Anchor}` }
  ? Root extends { readonly $dynamicAnchor: Anchor }
    ? true
    : false
  : [Node, Root] extends [{ readonly $recursiveRef: '#' }, { readonly $recursiveAnchor: true }]
    ? true
    : false;

type ById<Id extends string, Root> = Value<At<Root, `$defs/${Id}`>, Root>;

type At<Holder, Pointer> = Pointer extends `${infer Step}/${infer Rest}`
  ? At<At<Holder, Step>, Rest>
  : Pointer extends keyof Holder
    ? Holder[Pointer]
    : unknown;

type AnyOf<Node, Root> = Node extends
  | { readonly anyOf: readonly (infer Member)[] }
  | { readonly oneOf: readonly (infer Member)[] }
  ? Value<Member, Root>
  : unknown;

type AllOf<Node, Root> = Node extends { readonly allOf: readonly [infer First, ...infer Rest] }
  ? Value<First, Root> & AllOf<{ allOf: Rest }, Root>
  : unknown;
