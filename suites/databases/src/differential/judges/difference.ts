import type { Family } from '../schema/families.ts';

/** A value that was inserted. It stands in an expected answer for each way in which its family may be written. */
export class Stored {
  readonly family: Family;
  readonly value: string | null;

  constructor(family: Family, value: string | null) {
    this.family = family;
    this.value = value;
  }

  toJSON(): string | null {
    return this.value;
  }
}

const LONGEST = 700;

export function brief(value: unknown): string {
  const text = JSON.stringify(value) ?? 'nothing';
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Where an answer first departs from the expected one, if it does. A field or a row too many is a difference too. */
export function difference(actual: unknown, expected: unknown, path = '$'): string | undefined {
  const here = () => `at ${path}: got ${brief(actual)}, expected ${brief(expected)}`;
  if (expected instanceof Stored) {
    const { family, value } = expected;
    return (value === null ? actual === null : family.shows(actual, value)) ? undefined : here();
  }
  if (!isObject(actual) || !isObject(expected)) return actual === expected ? undefined : here();
  const shape = (value: object) => `${Array.isArray(value)} ${Object.keys(value).sort()}`;
  if (shape(actual) !== shape(expected)) return here();
  for (const name of Object.keys(expected)) {
    const found = difference(actual[name], expected[name], `${path}.${name}`);
    if (found) return found;
  }
  return undefined;
}
