import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

/** The file that a relative specifier means. TypeScript files are imported as `.js` too. */
function fileOf(importer, specifier) {
  const path = join(dirname(importer), specifier);
  return [path, path.replace(/\.js$/, '.ts'), `${path}.ts`].find((file) => /\.[jt]s$/.test(file) && existsSync(file));
}

/** What a declaration takes from its module. `*` stands for the whole module. */
function namesOf(node) {
  const clause = node.importClause;
  const bindings = clause?.namedBindings ?? node.exportClause;
  if (!bindings?.elements || clause?.name) return ['*'];
  return bindings.elements.map(({ propertyName, name }) => (propertyName ?? name).text);
}

/** A file's imports of other files, static and dynamic, with the place of each specifier in its text. */
export function relativeImports(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  const found = [];
  const visit = (node) => {
    const isDynamic = ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;
    const specifier = isDynamic ? node.arguments[0] : node.moduleSpecifier;
    const target = specifier?.text?.startsWith('.') && fileOf(file, specifier.text);
    if (target) {
      const isTypeOnly = Boolean(node.importClause?.isTypeOnly || node.isTypeOnly);
      found.push({ target, names: namesOf(node), isTypeOnly, start: specifier.getStart(source), end: specifier.end });
    }
    ts.forEachChild(node, visit);
  };
  visit(source);
  return found;
}

/** The file, and every file that it leads to. `importsOf` gives the files that one imports. */
export function reachedFrom(file, importsOf) {
  const reached = new Set([file]);
  for (const each of reached) for (const next of importsOf(each)) reached.add(next);
  return [...reached];
}
