import { addField, type Draft } from './include-tree.js';
import type { Scanner } from './scanner.js';

/** Paths : Path? (`,` Path?)* */
export function readPaths(scanner: Scanner, root: Draft): void {
  while (scanner.peek()) {
    if (!scanner.take(',')) readPath(scanner, root);
  }
}

/** Path : `-`? (Name `.`)* Item */
function readPath(scanner: Scanner, root: Draft): void {
  const trims = scanner.take('-');
  let level = root;
  for (let depth = 1; ; depth++) {
    level.bare = true;
    const negated = depth > 1 && scanner.take('-');
    const word = scanner.word(true);
    refuseBrackets(scanner, 'Use dots (items.sku), or the bracket form for the whole value ([items[sku]])');
    if (!scanner.take('.')) {
      const leaf = scanner.item(level, word, depth, trims || negated);
      if (leaf) leaf.bare = true;
      return;
    }
    level = step(scanner, level, word, depth, negated);
    level.selected ||= !trims;
  }
}

/** A segment that is not the last of its path, and so must be a plain name. */
export function step(scanner: Scanner, level: Draft, word: string, depth: number, negated: boolean): Draft {
  scanner.count(depth);
  if (word === '') scanner.fail('a name is missing', 'Write a field name here');
  if (negated || word[0] === '!' || word[0] === '-' || word === '*') {
    scanner.fail('only names can lead on in a path', 'Put a wildcard or a negation last');
  }
  return addField(level, word);
}

export function refuseBrackets(scanner: Scanner, fix: string): void {
  const next = scanner.peek();
  if (next === '[' || next === ']') scanner.fail(`"${next}" cannot be used here`, fix, scanner.position);
}
