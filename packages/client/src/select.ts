import type { Model } from '@popcorn/core';

/**
 * A selection as an object. `true` selects a field, `false` leaves it out, and an object is a relation's sub-list.
 *
 * @example
 * const summary = { total: true, items: { sku: true } } satisfies Select<typeof Order>;
 */
export type Select<M> = M extends { readonly members: infer Members; readonly by: infer By extends string }
  ? Select<Members[keyof Members]> & { readonly [Name in By]?: boolean | undefined }
  : M extends Model
    ? {
        readonly [Name in keyof M['fields'] as M['fields'][Name] extends Hidden ? never : Name]?:
          | boolean
          | (M['fields'][Name] extends { readonly target: () => infer Related } ? Select<Related> : never)
          | undefined;
      } & Wildcards
    : AnySelect;

type Hidden = { readonly options: { readonly include: 'never' } };

interface Wildcards {
  /** Every field of this level. */
  readonly '!all'?: boolean | undefined;
  /** The model's default set. */
  readonly '!default'?: boolean | undefined;
}

export interface AnySelect {
  readonly [name: string]: boolean | AnySelect | undefined;
}

/** What would make a key more than one name. */
const SYNTAX = /[[\],]|^\s*-/;

/** A selection as text. Nothing else is guessed at, since a caller's stray argument would then choose the fields. */
export function toInclude(select: unknown): string {
  if (isList(select)) return toBrackets(select);
  if (typeof select === 'string' || select === undefined || select === null || select === false) return select || '';
  throw new TypeError('A selection is a string or an object.');
}

/** By tag, so that an array, a Date, an event or a signal is not one. */
function isList(value: unknown): value is AnySelect {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** `{ id: true, items: { sku: true }, notes: false }` as `[id,items[sku],-notes]`. */
function toBrackets(select: AnySelect): string {
  const items = Object.entries(select).flatMap(([name, value]) => {
    if (SYNTAX.test(name)) throw new TypeError(`${JSON.stringify(name)} is not the name of a field.`);
    if (value && value !== true && !isList(value))
      throw new TypeError(`"${name}" must be true, false or a sub-list. Options go after the selection.`);
    if (value) return typeof value === 'object' ? name + toBrackets(value) : name;
    return value === false && name[0] !== '!' ? `-${name}` : [];
  });
  return `[${items}]`;
}
