import type { Model, Projected } from '@popcorn/core';

/** A row of a model as a JSON:API resource object. `fields[type]` can leave out any of its fields. */
export type Resource<M> = M extends { readonly members: infer Members }
  ? Resource<Members[keyof Members]>
  : M extends Model
    ? Identifier & Parts<M['fields'], Projected<M, string, { dialect: 'rest' }>>
    : never;

/** One of any model, as `included` holds them. */
export type AnyResource = Identifier & {
  attributes?: Record<string, unknown>;
  relationships?: Record<string, { data: Identifier | Identifier[] | null }>;
};

type Identifier = { type: string; id: string };

type Parts<Fields, Row> = {
  attributes?: { [Name in Exclude<keyof Row, 'type' | 'id' | Relationships<Fields>>]?: Row[Name] };
  relationships?: { [Name in keyof Row & Relationships<Fields>]?: { data: Linkage<Exclude<Row[Name], undefined>> } };
};

type Linkage<Value> = Value extends null ? null : Value extends readonly unknown[] ? Identifier[] : Identifier;

/** The relations to models with an id. The others are attributes. */
type Relationships<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { readonly target: () => infer Related }
    ? true extends HasId<Related>
      ? Name
      : never
    : never;
}[keyof Fields];

type HasId<M> = M extends { readonly members: infer Members }
  ? HasId<Members[keyof Members]>
  : M extends { readonly options: { readonly id: string } }
    ? true
    : M extends { readonly options: { readonly extends: infer Parent } }
      ? HasId<Parent>
      : false;
