import type { FieldDescription } from '@popcorn/core/describe';
import type { Entry, Shape } from './shape.js';
import type { Ticks } from './ticks.js';

/** Values by parameter name, as in `{ 'limit:comments': '5' }`. */
export type Arguments = Readonly<Record<string, string>>;

/** What may be said of one relation. */
export type Offer = NonNullable<FieldDescription['arguments']> & { readonly path: string };

export interface Argument {
  readonly name: string;
  readonly value: string;
  readonly kind: string;
  readonly path: string;
  /** For a filter. */
  readonly field?: string;
  readonly operator?: string;
}

const NAME = /^(limit|offset|sort|filter):([^[]+)(?:\[([^\]]+)\](?:\[(\w+)\])?)?$/;

export const isArgument = (name: string) => NAME.test(name);

export function parseArgument(name: string, value = ''): Argument {
  const [, kind = '', path = '', field, operator = 'eq'] = NAME.exec(name) ?? [];
  return { name, value, kind, path, field, operator };
}

export function parseArguments(given: Arguments): Argument[] {
  return Object.entries(given).map(([name, value]) => parseArgument(name, value));
}

export function without(given: Arguments, name: string): Arguments {
  return Object.fromEntries(Object.entries(given).filter(([each]) => each !== name));
}

/** The offer under a ticked field. A count shows its relation's filters, unless the relation is there to show them. */
export function offerOf({ field, counts }: Entry, siblings: Ticks, prefix: string): Offer | undefined {
  if (!field.arguments || !siblings.has(field.name)) return undefined;
  if (counts !== undefined && siblings.has(counts)) return undefined;
  return { ...field.arguments, path: prefix + (counts ?? field.name) };
}

export function offersIn(shape: Shape, ticks: Ticks, prefix = ''): Offer[] {
  return [...ticks].flatMap(([name, inner]) => {
    const entry = shape.entries.get(name);
    const own = entry && offerOf(entry, ticks, prefix);
    return [...(own ? [own] : []), ...(entry?.below ? offersIn(entry.below, inner, `${prefix}${name}.`) : [])];
  });
}

/** The arguments to send: those that have a value and a box on the page. The rest wait until their relation is back. */
export function argumentsInUse(root: Shape, ticks: Ticks, given: Arguments): Argument[] {
  const offers = offersIn(root, ticks);
  return parseArguments(given).filter(({ kind, path, field, value }) => {
    const offer = offers.find((each) => each.path === path);
    if (!offer || value === '') return false;
    if (kind === 'filter') return offer.filterable.some(({ name }) => name === field);
    return kind === 'sort' ? offer.sortable.length > 0 : offer.maxLimit !== undefined;
  });
}
