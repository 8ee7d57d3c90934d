// What a client sends as the value of a filter.
import type { Dice } from '../dice.ts';
import { TYPES } from '../schema/column-types.ts';
import { type FamilyName, milliseconds } from '../schema/families.ts';
import type { Column } from '../schema/schema.ts';

type ByFamily<Value> = Partial<Record<FamilyName, Value>>;

const DATE_EDGES = [
  '0000-01-01T00:00:00Z',
  '0001-01-01',
  '1970-01-01',
  '2038-01-19T03:14:08Z',
  '9999-12-31T23:59:59.999Z',
];
const NO_DATES = ['x', '2024-02-30', '2024-13-01', '20240506', '2024-05-06T25:00'];

/** At or beyond what a column can hold. */
export const EDGES: ByFamily<readonly string[]> = {
  number: [
    '0.5',
    '-0',
    '1',
    '256',
    '32768',
    '2147483648',
    '-2147483649',
    '-1e300',
    '1e300',
    '1e-320',
    '9007199254740991',
    '1e19',
  ],
  bigint: ['9223372036854775808', '-9223372036854775808', '-9223372036854775809', '9'.repeat(80), '0'],
  decimal: [
    '010.5000',
    '-0',
    `0.${'0'.repeat(40)}1`,
    '9'.repeat(80),
    `-${'9'.repeat(80)}`,
    '12345678901234567890.01234567891',
  ],
  text: ['', '\0', 'a\0b', "'; --", '%', '_', '\\', '?', '$1', ':name', '😀', '\uffff', '2024-05-06', 'x'.repeat(300)],
  uuid: ['00000000-0000-0000-0000-000000000000', 'FFFFFFFF-FFFF-FFFF-FFFF-FFFFFFFFFFFF'],
  date: DATE_EDGES,
  dateText: DATE_EDGES,
};

/** Each is a 400. */
export const NONSENSE: ByFamily<readonly string[]> = {
  number: ['x', '0x10'],
  bigint: ['x', '1.5'],
  decimal: ['x', '1.2.3'],
  boolean: ['x'],
  enum: ['other', 'SAD'],
  uuid: ['x', 'a0000000-0000-4000-8000-00000000000', 'g0000000-0000-4000-8000-00000000000a'],
  date: NO_DATES,
  dateText: NO_DATES,
};

/** A time at or near a stored one, in any of the documented spellings. */
function nearDate(stored: string, { pick }: Dice): string {
  const time = (milliseconds(stored) as number) + pick([0, 0, 0, 0, 1, -1, 500, 43_200_000]);
  const shifted = (minutes: number) => new Date(time + minutes * 60_000).toJSON().slice(0, -1);
  const utc = shifted(0);
  const spellings = [
    ...[`${utc}Z`, utc, `${shifted(60)}+01:00`, `${shifted(-330)}-05:30`],
    ...[utc.slice(0, 10), utc.slice(0, 16), `${utc.slice(0, 19)}Z`],
  ];
  // A year after 9999 has no spelling.
  return pick([stored.slice(0, 10), ...spellings.filter((text) => /^\d{4}-/.test(text))]);
}

/** A stored value, in some spelling, or one that just misses it. */
const NEAR: ByFamily<(stored: string, dice: Dice) => string> = {
  number: (stored, { pick }) => `${Number(stored) + pick([0, 0, 0, 1, -1, 0.5, -0.5])}`,
  bigint: (stored, { pick }) => `${BigInt(stored) + pick([0n, 0n, 1n, -1n])}`,
  decimal(stored, { pick }) {
    const pointed = stored.includes('.') ? stored : `${stored}.0`;
    return pick([stored, stored, `${pointed}00`, `${pointed}1`, `${pointed}${'0'.repeat(32)}1`]);
  },
  text: (stored, { pick }) =>
    pick([stored, stored, stored.toUpperCase(), stored.toLowerCase(), `${stored} `, [...stored][0] ?? '']),
  uuid: (stored, { pick }) => pick([stored, stored.toUpperCase(), `${stored.slice(0, -2)}e0`]),
  date: nearDate,
  dateText: nearDate,
};

/** A value that is no 400. `stored` are those that the column holds. */
export function valueFor(dice: Dice, column: Column, stored: readonly string[]): string {
  const { family, values } = TYPES[column.type];
  const edges = EDGES[family];
  if (edges && dice.chance(0.2)) return dice.pick(edges);
  const value = dice.pick(stored.length > 0 ? stored : values);
  return NEAR[family]?.(value, dice) ?? value;
}
