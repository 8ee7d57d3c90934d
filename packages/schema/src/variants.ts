// A union that no text tells apart is one model. These rules keep a row of one member from showing another's properties.
import type { Field, FieldOptions } from '@popcorn/core';
import { withOptions } from './options.js';
import { constantsOf, type ObjectForm, type Reader } from './shape.js';

type Row = Record<string, unknown>;

/** What to look for on a row, by source property, to know that it is of one member. */
interface Signs {
  readonly variant: ObjectForm;
  readonly present: readonly string[];
  readonly constants: readonly (readonly [source: string, values: readonly unknown[]])[];
}

/** The fields of a merged object, each written only for rows that fit a member that has it. */
export function guardVariants(
  read: Reader,
  { variants, required }: ObjectForm,
  fields: ReadonlyMap<string, Field>,
  sourceOf: (name: string) => string | undefined,
): ReadonlyMap<string, Field> {
  if (!variants) return fields;
  const constantsIn = ({ properties }: ObjectForm, name: string) =>
    constantsOf(read.shape(properties.get(name) ?? true));
  const all = variants.map(
    (variant): Signs => ({
      variant,
      present: variant.required.filter((name) => !required.includes(name)).flatMap((name) => sourceOf(name) ?? []),
      constants: [...variant.properties.keys()].flatMap((name) => {
        const [source, values] = [sourceOf(name), constantsIn(variant, name)];
        const differs = (other: ObjectForm) =>
          other.properties.has(name) && `${constantsIn(other, name)}` !== `${values}`;
        return source !== undefined && values && variants.some(differs) ? [[source, values] as const] : [];
      }),
    }),
  );
  const needs = all.flatMap(({ present, constants }) => [...present, ...constants.map(([source]) => source)]);

  const guard = (name: string, { allow, needs: own = [] }: FieldOptions): FieldOptions => ({
    needs: [...new Set([...own, ...needs])],
    allow: (row, context) =>
      closest(all, row).some(({ variant }) => variant.properties.has(name)) && (allow ? allow(row, context) : true),
  });
  return new Map(
    [...fields].map(([name, field]) => {
      const isCommon = variants.every(({ properties }) => properties.has(name));
      return [name, isCommon ? field : withOptions(field, { ...field.options, ...guard(name, field.options) })];
    }),
  );
}

/** Of the members whose constants a row agrees with, those of which it lacks the fewest required properties. */
function closest(all: readonly Signs[], row: Row): Signs[] {
  const agreeing = all.filter(({ constants }) =>
    constants.every(
      ([source, values]) => row[source] === undefined || row[source] === null || values.includes(row[source]),
    ),
  );
  const lacking = agreeing.map(({ present }) => present.filter((source) => row[source] === undefined).length);
  const fewest = Math.min(...lacking);
  return agreeing.filter((_, index) => lacking[index] === fewest);
}
