import type { Field } from './types.js';

export type AggregateKind = 'count' | 'sum' | 'min' | 'max' | 'avg' | 'cursor';

/** What a field works out from one of its model's lists. */
export interface DeclaredAggregate {
  readonly kind: AggregateKind;
  readonly relation: string;
  /** The field of the related rows. A count and a cursor have none. */
  readonly field?: string;
}

export function aggregateIn(described: Field): DeclaredAggregate | undefined {
  if ('counts' in described) return { kind: 'count', relation: described.counts as string };
  return 'aggregates' in described ? described.aggregates : undefined;
}
