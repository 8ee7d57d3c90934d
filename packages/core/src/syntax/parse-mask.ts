import type { Scanner } from './scanner.js';

/** One level of a partial-response mask, in the order written. Like an include tree, it knows no model. */
export type Mask = readonly MaskItem[];

export interface MaskItem {
  readonly name: string;
  /** `*`, as opposed to the name `\*`. */
  readonly wildcard: boolean;
  readonly below: Mask | undefined;
}

const NAME = /(?:[^,/()\\]|\\.)*/sy;

/** Mask : Items, and nothing after it */
export function parseMask(scanner: Scanner, text: string): Mask {
  scanner.open(text);
  // White space is part of a name here, so the scanner's own `take` would not do.
  const take = (character: string) => text[scanner.position] === character && ++scanner.position;
  const fail = (problem: string, fix: string) => scanner.fail(problem, fix, scanner.position);

  /** Items : Item (`,` Item)* */
  const items = (depth: number, close?: string): Mask => {
    const list = [];
    do list.push(item(depth));
    while (take(','));
    const next = text[scanner.position];
    if (next === close) return list;
    return next
      ? fail(`"${next}" cannot be used here`, 'Remove it, or escape it with "\\"')
      : fail('a "(" is not closed', 'Add ")"');
  };

  /** Item : Name (`/` Item | `(` Items `)`)? */
  const item = (depth: number): MaskItem => {
    scanner.count(depth);
    NAME.lastIndex = scanner.position;
    const word = NAME.exec(text)?.[0] || fail('a name is missing', 'Write a field name here');
    scanner.position += word.length;
    // As in json-mask, `\*` is an escape only where it is the whole name.
    const name = word.replace(/\\(.)/gs, (escaped, character) => (character === '*' ? escaped : character));
    let below: Mask | undefined;
    if (take('/')) below = [item(depth + 1)];
    else if (take('(')) {
      below = items(depth + 1, ')');
      scanner.position++;
    }
    return { name: name === '\\*' ? '*' : name, wildcard: name === '*', below };
  };

  return items(1);
}
