import { pairsOf } from './query.js';
import type { Syntax } from './syntax.js';

export type Span = readonly [start: number, end: number];

/** One name in a typed selection. */
export interface TypedName {
  /** The names that lead to it, and then its own. */
  readonly path: readonly string[];
  readonly span: Span;
  /** A selection that asks for this name and no other. */
  readonly alone: string;
}

export function typedNames(syntax: Syntax, text: string): TypedName[] {
  if (!syntax.isParameters) return namesInList(text, 0).map((name) => ({ ...name, alone: syntax.bare(name.path) }));
  return pairsOf(text)
    .filter(syntax.owns)
    .flatMap(({ name, value, start, valueStart }) => {
      // A parameter's name may hold a path or a type: `fields:author`, `fields[people]`.
      const [, head = name, held = '', tail = ''] = /^([^:[]*[:[])([^\]]*)(.*)$/s.exec(name) ?? [];
      const above = namesInList(held, start + head.length);
      return [
        ...above.map((each) => ({ ...each, alone: `${head}${each.path.join('.')}${tail}=` })),
        ...namesInList(value, valueStart).map(({ path, span }) => ({
          path: [...(above.at(-1)?.path ?? []), ...path],
          span,
          alone: `${name}=${path.join('.')}`,
        })),
      ];
    });
}

/** Reads bracket lists and dotted paths, as far as they make sense. Inside brackets a dot is part of a name. */
function namesInList(text: string, offset: number): Omit<TypedName, 'alone'>[] {
  const found: Omit<TypedName, 'alone'>[] = [];
  const open: (readonly string[])[] = [];
  let path: readonly string[] = [];
  for (const { 0: token, index } of text.matchAll(/[[\]]|[^[\],\s-][^[\],\s]*/g)) {
    if (token === '[') open.push(path);
    else if (token === ']') path = open.pop() ?? [];
    else {
      path = open.at(-1) ?? [];
      let start = offset + index;
      for (const name of open.length > 0 ? [token] : token.split('.')) {
        path = [...path, name];
        found.push({ path, span: [start, start + name.length] });
        start += name.length + 1;
      }
    }
  }
  return found;
}
