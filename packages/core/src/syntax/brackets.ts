import type { Draft } from './include-tree.js';
import type { Scanner } from './scanner.js';

/** Include : List, and nothing after it */
export function readBrackets(scanner: Scanner, root: Draft): void {
  readList(scanner, root, 1);
  const extra = scanner.peek();
  if (extra === ']') scanner.fail('this "]" closes nothing', 'Remove it', scanner.position);
  if (extra) scanner.fail('text follows the closing "]"', 'Move it inside the brackets', scanner.position);
}

/** List : `[` (Item List?)? (`,` (Item List?)?)* `]` */
function readList(scanner: Scanner, level: Draft, depth: number): void {
  const opened = scanner.position++;
  let empty = true;
  while (!scanner.take(']')) {
    if (scanner.take(',')) continue;
    if (!scanner.peek()) scanner.fail(`the "[" at position ${opened} is not closed`, 'Add "]"', scanner.position);
    empty = false;
    const negated = scanner.take('-');
    const child = scanner.item(level, scanner.word(false), depth, negated);
    if (scanner.peek() === '[') {
      if (!child) {
        const fix = negated ? 'To trim a relation, write it as [items[-sku]]' : 'Name the field that it belongs to';
        scanner.fail(`${negated ? 'a negation' : 'a wildcard'} takes no sub-list`, fix, scanner.position);
      }
      readList(scanner, child, depth + 1);
      const next = scanner.peek();
      if (next && next !== ',' && next !== ']') scanner.fail('a comma is missing', 'Add ","', scanner.position);
    } else if (child) child.bare = true;
  }
  if (empty) level.bare = true;
}

/** Once every list is merged in, a level that holds only negations starts from its bare set. */
export function settleNegations(level: Draft): void {
  if (!level.all && !level.default && level.fields.size === 0) level.bare = true;
  else for (const child of level.fields.values()) settleNegations(child);
}
