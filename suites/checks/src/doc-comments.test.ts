import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPoints } from './workspace.ts';

const program = ts.createProgram(
  entryPoints.map(({ types }) => types),
  { module: ts.ModuleKind.Preserve, types: [], noLib: true },
);
const checker = program.getTypeChecker();

/** What an export lacks. A type needs no example of its own: that of the function which takes or gives it shows it. */
function faultOf(exported) {
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (symbol.getDocumentationComment(checker).length === 0) return 'no doc comment';
  const hasExample = symbol.getJsDocTags(checker).some(({ name, text }) => name === 'example' && text);
  return hasExample || !(symbol.flags & ts.SymbolFlags.Value) ? undefined : 'no @example';
}

test.each(entryPoints)('every export of $name has a doc comment, and every value an example', ({ types }) => {
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  expect(exports).not.toEqual([]);
  expect(exports.filter(faultOf).map((each) => `${each.name}: ${faultOf(each)}`)).toEqual([]);
});
