import { PopcornError } from '../popcorn-error.js';
import type { Route } from '../select/place.js';
import { decodeAscii } from './query.js';

/**
 * The pairs of a query that are named like the selection's parameter but mean nothing as one, as `include[deleted]=yes`.
 * They are the handler's. `read` parses one pair.
 */
export function handlersPairs({ dialect, limits }: Route, pairs: string[], read: (pair: string) => unknown): string[] {
  const { include, pathFields } = dialect.grammar.parameters;
  // `include[]` and `include[0]` are only ever lists of names, so a fault in one is the client's.
  const keyed = new RegExp(`^${include ?? pathFields}(?!\\[\\d*\\]$)[[.]`);
  return pairs.slice(0, limits.names).filter((pair) => {
    try {
      if (keyed.test(nameOf(pair))) read(pair);
      return false;
    } catch (error) {
      return error instanceof PopcornError && /^invalid_(include|name)$/.test(error.code);
    }
  });
}

export const nameOf = (pair: string) => decodeAscii(pair.split('=')[0] as string);
