import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

/** The names, of values and of types, that a bundled declaration file exports. */
function exportedBy(declarations) {
  const { statements } = ts.createSourceFile('index.d.ts', declarations, ts.ScriptTarget.Latest);
  return statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) => exportClause?.elements ?? [])
    .map(({ name }) => name.text);
}

const typesOf = (manifest, subpath) => manifest.exports?.[subpath]?.import?.types;

/** A released package's entry points, each with the names that the release's API listing gives it. */
export function entriesOf(manifest, listing) {
  const files = readFileSync(listing, 'utf8').split(/^\/\/ (?=\S+\.d\.ts$)/m);
  return Object.keys(manifest.exports)
    .filter((subpath) => typesOf(manifest, subpath))
    .map((subpath) => {
      const heading = `${basename(typesOf(manifest, subpath))}\n`;
      const names = exportedBy(files.find((file) => file.startsWith(heading)).slice(heading.length));
      return { subpath, specifier: manifest.name + subpath.slice(1), names };
    });
}

/** One test for each name that these packages exported in the release: that they still do. */
export function checkExports(release, packages) {
  const tests = packages.flatMap(({ path, today, entries }) =>
    entries.flatMap(({ subpath, specifier, names }) => {
      const types = today && typesOf(today.manifest, subpath);
      const file = types && join(today.directory, types);
      const present = file && existsSync(file) ? exportedBy(readFileSync(file, 'utf8')) : [];
      return names.map((name) => ({
        file: path,
        name: `${specifier} exports ${name}`,
        state: present.includes(name) ? 'passed' : 'failed',
        error: "It is not in today's declarations.",
      }));
    }),
  );
  return { release, title: 'exports', tests, seconds: 0 };
}
