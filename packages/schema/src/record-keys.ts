// A record's keys are data, unless `patternProperties` alone declares them. A key that fits none is then undeclared.
import type { CollectionForm, Form } from './shape.js';
import type { Keywords } from './standard.js';

/** How TypeBox writes a record whose keys are any strings. */
const ANY_KEY = ['^.*$', '^(.*)$'];

/** The patterns that an object's keys must fit, if it has no other way to declare one. */
export function keyPatternsOf({ patternProperties, additionalProperties }: Keywords): string[] | undefined {
  const patterns = Object.entries(patternProperties ?? {}).flatMap(([pattern, node]) => (node ? pattern : []));
  return additionalProperties || patterns.some((pattern) => ANY_KEY.includes(pattern)) ? undefined : patterns;
}

/** The patterns of all these records, or nothing if one of them takes any key. */
export function keysOfAll(forms: readonly Form[]): string[] | undefined {
  const lists = forms.map((form) => (form as CollectionForm).keys);
  return lists.every(Boolean) ? (lists.flat() as string[]) : undefined;
}

/** JSON Schema asks for Unicode mode, which refuses needless escapes such as `\_` that many schemas have. */
export function toRegExp(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(pattern, flags);
    } catch {}
  }
  return undefined;
}

export type Entries = (record: object) => [key: unknown, value: unknown][];

/** Reads the entries of a Map or an object that these records declare. */
export function entriesReader(records: readonly Form[]): Entries {
  const patterns = keysOfAll(records)?.map(toRegExp);
  return (record) => {
    const isMap = Object.prototype.toString.call(record) === '[object Map]';
    const entries = isMap ? [...(record as Map<unknown, unknown>)] : Object.entries(record);
    return patterns ? entries.filter(([key]) => patterns.some((pattern) => pattern?.test(String(key)))) : entries;
  };
}
