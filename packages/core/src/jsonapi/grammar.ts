import type { Grammar } from '../dialect/dialect.js';
import { asInclude } from '../dialect/include-grammar.js';
import { encodeText } from '../list/arguments.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import { Scanner } from '../syntax/scanner.js';
import { familyOf, readKeys } from '../syntax/spelling.js';
import { forParameter } from './errors.js';
import { readFieldsets } from './fieldsets.js';
import { type RequestTree, TreeBuilder } from './request-tree.js';

const FIELDS = 'fields';

/** `include=a,b.c&fields[type]=d,e`. */
export function jsonApiGrammar(include: string): Grammar {
  if (include === FIELDS)
    throw new TypeError(`Popcorn: JSON:API reads "${FIELDS}" itself, so "parameter" cannot be that.`);
  const includes = familyOf([include]);
  return {
    parameters: { include, typeFields: FIELDS },
    names: familyOf([include, FIELDS]),
    parse(parameters, route) {
      const scanner = new Scanner(route.limits);
      const builder = new TreeBuilder(route);
      for (const each of parameters.filter(([name]) => includes.test(name))) {
        forParameter(each[0], () => {
          for (const text of [asInclude(readKeys(each, include.length))].flat()) builder.addPaths(scanner, text);
        });
      }
      const sparse = parameters.filter(([name]) => !includes.test(name));
      return builder.finish(...readFieldsets(sparse, route, scanner));
    },
    ignored: (tree: RequestTree) => tree.ignored,
    print({ tree }) {
      const fieldsets = [...((tree as RequestTree).fieldsets ?? [])].map(
        ([type, names]) => `${FIELDS}[${type}]=${encodeText([...names].sort().join())}`,
      );
      return [...(tree.expand ? [`${include}=${pathsOf(tree).sort().join()}`] : []), ...fieldsets.sort()].join('&');
    },
    hint: () => undefined,
  };
}

/** The longest paths, which imply the others. */
function pathsOf({ fields }: IncludeTree): string[] {
  return [...fields].flatMap(([name, below]) => {
    const further = pathsOf(below).map((path) => `${name}.${path}`);
    return further.length > 0 || !below.expand ? further : [name];
  });
}
