import type { Workload } from '../workloads.ts';

/** Does all that can be done ahead of time, and returns the work of one response. */
export type Peer = (workload: Workload) => () => Uint8Array;

/** The quickest way from text to UTF-8 in Node: small results share a pool, which Popcorn's never do. */
export const toBytes = (json: string): Uint8Array => Buffer.from(json);
