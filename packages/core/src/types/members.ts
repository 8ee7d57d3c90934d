// model/union.ts, for the compiler.
import type { Model, ScalarField } from '../model/types.js';

export interface AnyUnion {
  readonly members: object;
  readonly by: string;
}

/** The models that an object may have where `M` stands: the members of a union, or `M` itself. */
export type Members<M> = M extends AnyUnion
  ? { [Key in keyof M['members']]: Member<M['members'][Key], M['by'], Key> }[keyof M['members']]
  : M;

/** A member as its union writes it: with a `by` field that holds the one value that picks it. */
type Member<M, By extends string, Key> = M extends Model
  ? string extends keyof M['fields'] | By
    ? M
    : Model<
        M['name'],
        Omit<M['fields'], By> & {
          readonly [Name in By]: Discriminator<By extends keyof M['fields'] ? M['fields'][By] : undefined, Key>;
        },
        M['options']
      >
  : never;

/** It is not marked `always`, since a mark would change the member's default set. */
type Discriminator<Declared, Key> = ScalarField<
  'enum',
  // Not `include: undefined`, which under `exactOptionalPropertyTypes` would make the member no model.
  Declared extends { readonly options: { readonly include: infer Mark } } ? Tag & { readonly include: Mark } : Tag,
  Picking<Declared, `${Key & (string | number)}`, Key>
>;

interface Tag {
  readonly discriminates: true;
  readonly nullable: false;
}

/** A key is text, but the row may hold a number or a boolean that reads the same. */
type Picking<Declared, Spelling extends string, Key> =
  Declared extends ScalarField<infer Kind, unknown, infer Listed>
    ? Kind extends 'number' | 'boolean'
      ? Literal<Spelling>
      : Kind extends 'enum'
        ? Listed & (Spelling | Literal<Spelling>)
        : Spelling
    : Key extends number
      ? Key
      : Spelling;

type Literal<Spelling> = Spelling extends `${infer Value extends number | boolean}` ? Value : never;
