import { type Limits, resolveLimits } from '../limits.js';
import { readBrackets, settleNegations } from './brackets.js';
import { detach, draft, type IncludeTree } from './include-tree.js';
import { readPaths } from './paths.js';
import { Scanner } from './scanner.js';

/**
 * Parses a bracket list or dotted paths, with no model. Throws a `PopcornError` that gives the position of a fault.
 *
 * @example
 * parseInclude('[id,items[sku]]').fields.get('items')?.fields.has('sku'); // true
 */
export function parseInclude(text: string, limits?: Partial<Pick<Limits, 'length' | 'depth' | 'names'>>): IncludeTree {
  if (typeof text !== 'string') throw new TypeError('parseInclude() takes a string.');
  return detach(parseIncludes([text], resolveLimits(limits)));
}

/** The union of a request's `include` values. */
export function parseIncludes(texts: readonly string[], limits: Limits): IncludeTree {
  const scanner = new Scanner(limits);
  const root = draft();
  root.selected = true;
  for (const text of texts) {
    scanner.open(text);
    if (scanner.peek() === '[') readBrackets(scanner, root);
    else readPaths(scanner, root);
  }
  settleNegations(root);
  return root;
}
