import { checkOptions } from './check-options.js';
import { PopcornError } from './popcorn-error.js';

/** What one request may cost. Past a limit, the answer is 400 `limit_exceeded`. */
export interface Limits {
  /** Characters of selection text in a request. Default 8,192. */
  readonly length: number;
  /** Nested levels asked for. Default 10, at most 500. */
  readonly depth: number;
  /** Names in a request. Default 1,000. */
  readonly names: number;
  /** Relations that a request expands, wildcards counted. Default 50. */
  readonly relations: number;
  /** Objects loaded, and objects written, for a response. Default 1,000,000. */
  readonly objects: number;
  /** Bytes in a response. Default 128 MiB. */
  readonly bytes: number;
  /** Levels of objects and lists in the data itself. Default 256, at most 500. */
  readonly nesting: number;
}

const DEFAULTS: Limits = Object.freeze({
  length: 8192,
  depth: 10,
  names: 1000,
  relations: 50,
  objects: 1_000_000,
  bytes: 128 * 1024 * 1024,
  nesting: 256,
});

// Levels are walked by recursion, so these two limits are what keeps a request off the end of the call stack.
const MOST_LEVELS = 500;

/** For text that the server wrote itself. */
export const SERVER_LIMITS: Limits = { ...DEFAULTS, length: Infinity, names: Infinity, depth: MOST_LEVELS };

export function resolveLimits(given: Partial<Limits> | undefined): Limits {
  if (given === undefined) return DEFAULTS;
  const upTo = (most: number) => (value: unknown) => typeof value === 'number' && value >= 0 && value <= most;
  const count = ['a number, 0 or more', upTo(Infinity)] as const;
  const levels = [`a number from 0 to ${MOST_LEVELS}`, upTo(MOST_LEVELS)] as const;
  checkOptions('limits', given, {
    length: count,
    depth: levels,
    names: count,
    relations: count,
    objects: count,
    bytes: count,
    nesting: levels,
  });
  return { ...DEFAULTS, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

export function limitExceeded(limits: Limits, name: keyof Limits): PopcornError {
  return new PopcornError('limit_exceeded', `The "${name}" limit of ${limits[name]} is exceeded.`);
}
