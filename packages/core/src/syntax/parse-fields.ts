import type { Limits } from '../limits.js';
import { type Draft, draft, type IncludeTree } from './include-tree.js';
import { refuseBrackets, step } from './paths.js';
import { Scanner } from './scanner.js';
import type { ListAt } from './spelling.js';

/** The union of a request's side-loading parameters. The root's `expand` says whether any had a path. */
export function parseFields(parameters: readonly ListAt[], limits: Limits, name: string): IncludeTree {
  const fix = `Ask for the fields of a relation as ${name}:items.product=sku`;
  const scanner = new Scanner(limits);
  const root = draft();
  const named = new Set<Draft>();
  root.bare = true;
  for (const [path, list] of parameters) {
    let level = root;
    let depth = 1;
    if (path !== undefined) {
      root.expand = 'passed';
      scanner.open(path);
      // Path : Name (`.` Name)*
      do {
        level = step(scanner, level, scanner.word(true), depth++, false);
        level.selected = true;
        level.expand ??= 'passed';
      } while (scanner.take('.'));
      if (scanner.peek()) scanner.fail('a parameter takes one dotted path', fix, scanner.position);
      level.expand = 'listed';
    }
    scanner.open(list);
    if (readList(scanner, level, depth, fix)) named.add(level);
  }
  settle(root, named);
  return root;
}

/** A level for which no list asked anything starts from its bare set. */
function settle(level: Draft, named: ReadonlySet<Draft>): void {
  level.bare ||= !named.has(level);
  for (const child of level.fields.values()) settle(child, named);
}

/** List : (`all` | `basic` | Item)? (`,` List)?. Returns whether it asked for anything. */
function readList(scanner: Scanner, level: Draft, depth: number, fix: string): boolean {
  let asked = false;
  let empty = true;
  while (scanner.peek()) {
    if (scanner.take(',')) continue;
    const negated = scanner.take('-');
    const word = scanner.word(false);
    refuseBrackets(scanner, fix);
    if (word === 'basic' && !negated) {
      scanner.count(depth);
      level.bare = true;
    } else scanner.item(level, word === 'all' && !negated ? '*' : word, depth, negated);
    asked ||= !negated;
    empty = false;
  }
  level.bare ||= empty;
  return asked;
}
