/** One `name=value` of a typed query, and where its two halves start. */
export interface Pair {
  readonly name: string;
  readonly value: string;
  readonly start: number;
  readonly valueStart: number;
}

export function pairsOf(text: string): Pair[] {
  return Array.from(
    text.matchAll(/([^&=\s][^&=]*|(?==))=?([^&]*)/g),
    ({ 0: whole, 1: name = '', 2: value = '', index }) => ({
      name,
      value,
      start: index,
      valueStart: index + whole.length - value.length,
    }),
  );
}

export function encodePairs(pairs: readonly Pick<Pair, 'name' | 'value'>[]): string {
  return pairs.map(({ name, value }) => `${encode(name)}=${encode(value)}`).join('&');
}

/** Leaves the grammar's punctuation readable. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
    .replace(/%(5B|5D|2C|3A)/g, decodeURIComponent)
    .replaceAll("'", '%27');
}
