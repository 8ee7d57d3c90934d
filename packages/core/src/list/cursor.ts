// A cursor is the last row's value for each term of the order, as JSON in base64url. It is no secret and grants nothing.
import type { Position } from '../orm/query.js';
import type { PopcornError } from '../popcorn-error.js';
import { invalidArgument } from '../syntax/parse-arguments.js';
import { printSort, type Term } from './arguments.js';
import type { Offer } from './offer.js';

/** Who made it. Each spells the values in its own way, and only the same can read them. */
export type CursorSource = 'memory' | 'database';

export interface Cursor {
  readonly text: string;
  /** For errors. */
  readonly parameter: string;
  readonly source: CursorSource;
  /** How many of the first terms had one value over the whole page. */
  readonly tiedTerms: number;
  readonly position: Position;
}

/** Tells one model's order from another's. */
function signatureOf({ target }: Offer, sort: readonly Term[]): number {
  let hash = 0;
  for (const letter of `${target.name} ${printSort(sort)}`) hash = (Math.imul(hash, 31) + letter.charCodeAt(0)) >>> 0;
  return hash;
}

/** The cursor after a page, from the positions of its first and last rows. */
export function writeCursor(
  offer: Offer,
  sort: readonly Term[],
  source: CursorSource,
  first: Position,
  last: Position,
) {
  const tiedTerms = Math.max(
    last.findIndex((value, at) => value !== first[at]),
    0,
  );
  const json = JSON.stringify([signatureOf(offer, sort), Number(source === 'database'), tiedTerms, ...last]);
  const binary = Array.from(new TextEncoder().encode(json), (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function readCursor(offer: Offer, sort: readonly Term[], parameter: string, text: string): Cursor {
  const [signature, source, tiedTerms, ...position] = decode(text);
  const isValue = (value: unknown) => value === null || typeof value !== 'object';
  const isWhole =
    signature === signatureOf(offer, sort) &&
    (source === 0 || source === 1) &&
    position.length === sort.length &&
    position.every(isValue) &&
    sort.some((_, at) => at === tiedTerms);
  if (!isWhole) throw foreignCursor(parameter);
  return { text, parameter, source: source ? 'database' : 'memory', tiedTerms, position } as Cursor;
}

function decode(text: string): unknown[] {
  try {
    const binary = /^[\w-]+$/.test(text) ? atob(text.replaceAll('-', '+').replaceAll('_', '/')) : '';
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    return [...JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))];
  } catch {
    return [];
  }
}

export function foreignCursor(parameter: string): PopcornError {
  return invalidArgument(parameter, 'It is no cursor of this list in this order. Start again from the first page.');
}
