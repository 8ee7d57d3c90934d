// How the manual says that values are spelt and ordered, written again without any of Popcorn's code.
import { isDeepStrictEqual } from 'node:util';

export type Comparable = number | bigint | Buffer;

export interface Family {
  /** A stored value or a client's text, in a form that `compare` takes. `undefined` is a 400. Absent: it has no order. */
  readonly parse?: (text: string) => Comparable | undefined;
  /** Whether a value in a response is this stored one. */
  readonly shows: (shown: unknown, stored: string) => boolean;
}

export function compare(a: Comparable, b: Comparable): number {
  if (typeof a === 'object' || typeof b === 'object') return Buffer.compare(a as Buffer, b as Buffer);
  return a < b ? -1 : Number(a > b);
}

export const MOODS = ['sad', 'ok', 'glad'] as const;

const DECIMAL_PLACES = 100;

export function scaled(text: string): bigint | undefined {
  const [, whole, fraction = ''] = /^(-?\d+)(?:\.(\d+))?$/.exec(text) ?? [];
  return whole === undefined ? undefined : BigInt(whole + fraction.padEnd(DECIMAL_PLACES, '0'));
}

const DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(Z|[-+]\d\d(?::\d\d)?)?)?$/;

/** Milliseconds since 1970, and the digits that follow them. Text without a zone is in UTC. */
function instant(text: string): [milliseconds: number, finer: string] | undefined {
  const [, day, time = '00:00', seconds = ':00', fraction = '', zone = 'Z'] = DATE.exec(text) ?? [];
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const whole = Date.parse(`${day}T${time}${seconds}${zone.length === 3 ? `${zone}:00` : zone}`);
  const digits = fraction.padEnd(9, '0');
  return Number.isNaN(whole) ? undefined : [whole + Number(digits.slice(0, 3)), digits.slice(3)];
}

export const milliseconds = (text: string) => instant(text)?.[0];

function microseconds(text: string): bigint | undefined {
  const [whole, finer = ''] = instant(text) ?? [];
  return whole === undefined ? undefined : BigInt(whole) * 1000n + BigInt(finer.slice(0, 3));
}

const same = (shown: unknown, stored: string) => shown === stored;
const among = (members: readonly string[]) => (text: string) =>
  members.includes(text) ? members.indexOf(text) : undefined;

export const FAMILIES = {
  number: {
    parse: (text) => (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(text) ? Number(text) : undefined),
    shows: (shown, stored) => shown === Number(stored),
  },
  bigint: { parse: (text) => (/^-?\d+$/.test(text) ? BigInt(text) : undefined), shows: same },
  // Each ORM and database has its own idea of trailing zeros.
  decimal: { parse: scaled, shows: (shown, stored) => typeof shown === 'string' && scaled(shown) === scaled(stored) },
  boolean: { parse: among(['false', 'true']), shows: (shown, stored) => shown === (stored === 'true') },
  enum: { parse: among(MOODS), shows: same },
  // UTF-8 bytes are in the order of code points.
  text: { parse: (text) => Buffer.from(text), shows: same },
  uuid: {
    parse: (text) =>
      /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text) ? Buffer.from(text.toLowerCase()) : undefined,
    shows: same,
  },
  date: { parse: milliseconds, shows: (shown, stored) => shown === new Date(milliseconds(stored) as number).toJSON() },
  /** A date or timestamp that rows hold as text, in the database's own spelling, which shows its microseconds. */
  dateText: {
    parse: microseconds,
    shows: (shown, stored) => typeof shown === 'string' && isDeepStrictEqual(instant(shown), instant(stored)),
  },
  json: { shows: (shown, stored) => isDeepStrictEqual(shown, JSON.parse(stored)) },
  bytes: { shows: (shown, stored) => shown === Buffer.from(stored, 'hex').toString('base64') },
  decimals: {
    shows: (shown, stored) =>
      Array.isArray(shown) && isDeepStrictEqual(shown.map(scaled), JSON.parse(stored).map(scaled)),
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;
