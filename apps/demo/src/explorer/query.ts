import type { Dialect } from '@popcorn/core';

/** One `name=value` of a side-loading text, and where its two halves start. */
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

export function isFields({ name }: Pair): boolean {
  return name === 'fields' || name.startsWith('fields:');
}

/** The query string for what was typed: an `include` value, or for side-loading the parameters themselves. */
export function queryOf(dialect: Dialect, text: string): string {
  if (dialect !== 'sideload') return text.trim() && `include=${encode(text)}`;
  return pairsOf(text)
    .filter(isFields)
    .map(({ name, value }) => `${encode(name)}=${encode(value)}`)
    .join('&');
}

/** Leaves the grammar's punctuation readable, and nothing that would end a shell's single quotes. */
export function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'))
    .replace(/%(5B|5D|2C|3A)/g, decodeURIComponent)
    .replaceAll("'", '%27');
}
