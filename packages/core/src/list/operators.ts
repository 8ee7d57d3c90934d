// All that core knows of each operator. The ORM layer translates them, and the tools list them, from here.

import type { Condition } from '../model/arguments.js';
import { type Comparable, compare } from './compare.js';
import type { Criterion } from './criterion.js';

export type OperatorName = Condition['operator'] | 'notIn' | 'contains' | 'startsWith';

type Held = NonNullable<Comparable>;

export interface Operator {
  /** One value of the field's kind, a list of them, `true` or `false`, or a part of a text. */
  readonly takes: 'value' | 'list' | 'flag' | 'text';
  /** Whether `RelationArguments` has it, so that a loader with `appliesArguments` may be given it. */
  readonly reachesLoaders: boolean;
  /** Whether one matcher can stand for several tests that must all hold, given all their values. */
  readonly merges?: boolean;
  /** The test in memory, for a value that is not null. */
  matcher(wanted: readonly Held[]): (held: Held) => boolean;
}

const ordering = (holds: (order: number) => boolean): Operator => ({
  takes: 'value',
  reachesLoaders: true,
  merges: true,
  matcher(wanted) {
    const tightest = wanted.reduce((best, each) => (holds(compare(each, best)) ? each : best));
    return (held) => holds(compare(held, tightest));
  },
});

const membership = (takes: Operator['takes'], isIn: boolean, reachesLoaders: boolean): Operator => ({
  takes,
  reachesLoaders,
  merges: !isIn,
  matcher(wanted) {
    const members = new Set(wanted);
    return (held) => members.has(held) === isIn;
  },
});

/** The final form of sigma is the one letter whose lower case depends on its neighbours. */
export const foldCase = (text: unknown) => String(text).toLowerCase().replaceAll('ς', 'σ');

const partOfText = (method: 'includes' | 'startsWith'): Operator => ({
  takes: 'text',
  reachesLoaders: false,
  matcher([wanted]) {
    const part = foldCase(wanted);
    return (held) => foldCase(held)[method](part);
  },
});

export const OPERATORS: Readonly<Record<OperatorName, Operator>> = {
  eq: membership('value', true, true),
  ne: membership('value', false, true),
  lt: ordering((order) => order < 0),
  lte: ordering((order) => order <= 0),
  gt: ordering((order) => order > 0),
  gte: ordering((order) => order >= 0),
  in: membership('list', true, true),
  null: {
    takes: 'flag',
    reachesLoaders: true,
    matcher:
      ([isNull]) =>
      () =>
        !isNull,
  },
  notIn: membership('list', false, false),
  contains: partOfText('includes'),
  startsWith: partOfText('startsWith'),
};

/** Text that stands for no number, date or UUID. */
export function isPlainText({ field, format }: Pick<Criterion, 'field' | 'format'>): boolean {
  return field.kind === 'string' && !field.options.decimal && !format;
}

export function operatorsOf(criterion: Criterion): OperatorName[] {
  const names = Object.keys(OPERATORS) as OperatorName[];
  return isPlainText(criterion) ? names : names.filter((name) => OPERATORS[name].takes !== 'text');
}
