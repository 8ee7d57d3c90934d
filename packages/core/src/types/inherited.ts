// model/inherit.ts, for the compiler.
import type { AggregateKind } from '../model/aggregate.js';
import type { AggregateField, CountField, FieldOptions, RelationField, ScalarField } from '../model/types.js';

/** A model's own fields, laid over those of the model that it extends. */
export type WithInherited<Own, Options> = Options extends { readonly extends: { readonly fields: infer Parent } }
  ? {
      readonly [Name in keyof Parent | keyof Own]: Name extends keyof Own
        ? Name extends keyof Parent
          ? Redeclared<Parent[Name], Own[Name]>
          : Own[Name]
        : Parent[Name & keyof Parent];
    }
  : Own;

type Redeclared<Old, Own> = Old extends { readonly options: infer Before }
  ? Own extends RelationField<infer Kind, infer Options, infer Target>
    ? RelationField<Kind, Merged<Before, Options>, Target>
    : Own extends CountField<infer Relation, infer Options>
      ? CountField<Relation, Merged<Before, Options>>
      : Own extends {
            readonly aggregates: { kind: infer Kind extends AggregateKind; path: infer Path extends string };
            readonly options: infer Options;
          }
        ? AggregateField<Kind, Path, Merged<Before, Options>>
        : Own extends ScalarField<infer Kind, infer Options, infer Value>
          ? ScalarField<Kind, Merged<Before, Options>, Value>
          : never
  : never;

type Merged<Old, Own> = Omit<Own, 'include'> &
  Strongest<Old['include' & keyof Old] | Own['include' & keyof Own]> &
  ('allow' extends keyof Old ? Required<Pick<FieldOptions, 'allow'>> : unknown);

type Strongest<Marks> = 'never' extends Marks
  ? { readonly include: 'never' }
  : 'always' extends Marks
    ? { readonly include: 'always' }
    : 'default' extends Marks
      ? { readonly include: 'default' }
      : unknown;
