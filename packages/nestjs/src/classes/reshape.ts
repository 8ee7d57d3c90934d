import type { Class } from './marks.js';
import type { Audience, Rule } from './transformer-rules.js';
import { typedAs } from './typed-as.js';

type Row = Record<string, unknown>;

/** How to read a property that class-transformer would not write as it is. */
export interface Reshaping {
  readonly property: string;
  /** A decorator asks for it, so that it is read even where `JSON.stringify` would not show it. */
  readonly named: boolean;
  readonly transforms: Rule['transforms'];
  readonly type: Class | undefined;
}

/** A field's `compute`: calls an exposed method, then applies `@Transform()` and `@Type()`. */
export function reshape({ property, named, transforms, type }: Reshaping, audience: Audience): (row: Row) => unknown {
  return (row) => {
    if (!named && !isShown(row, property)) return undefined;
    let value = row[property];
    if (typeof value === 'function') value = named ? value.call(row) : undefined;
    for (const transform of transforms)
      value = transform({ value, key: property, obj: row, type: 1, options: audience });
    return type ? typedAs(type, value) : value;
  };
}

function isShown(row: Row, property: string): boolean {
  const shown: unknown = typeof row.toJSON === 'function' ? row.toJSON('') : row;
  return Object.prototype.propertyIsEnumerable.call(Object(shown), property);
}
