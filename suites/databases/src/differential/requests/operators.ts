import { type Comparable, compare, type FamilyName } from '../schema/families.ts';

interface Operator {
  /** Whether a value that is not null meets it. */
  readonly meets: (value: Comparable, given: readonly Comparable[]) => boolean;
  readonly takesList?: boolean;
  /** Default: every family that has an order. */
  readonly only?: FamilyName;
}

const ordered = (holds: (sign: number) => boolean): Operator => ({
  meets: (value, given) => given.every((each) => holds(compare(value, each))),
});

const lowered = (text: Comparable | undefined) => `${text}`.toLowerCase();

/** Every operator but `null`, which is the only one that a null meets. A line here has it generated and judged. */
export const OPERATORS: Record<string, Operator> = {
  eq: ordered((sign) => sign === 0),
  ne: ordered((sign) => sign !== 0),
  lt: ordered((sign) => sign < 0),
  lte: ordered((sign) => sign <= 0),
  gt: ordered((sign) => sign > 0),
  gte: ordered((sign) => sign >= 0),
  in: { takesList: true, meets: (value, given) => given.some((each) => compare(value, each) === 0) },
  notIn: { takesList: true, meets: (value, given) => given.every((each) => compare(value, each) !== 0) },
  contains: { only: 'text', meets: (value, [part]) => lowered(value).includes(lowered(part)) },
  startsWith: { only: 'text', meets: (value, [part]) => lowered(value).startsWith(lowered(part)) },
};
