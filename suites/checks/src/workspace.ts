import { execFileSync } from 'node:child_process';
import { globSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../../..');

/** The packages that are published, as `{ folder, path, manifest }`. */
export const published = globSync('*/package.json', { cwd: join(root, 'packages') })
  .map(dirname)
  .sort()
  .map((folder) => {
    const path = join(root, 'packages', folder);
    return { folder, path, manifest: JSON.parse(readFileSync(join(path, 'package.json'), 'utf8')) };
  })
  .filter(({ manifest }) => !manifest.private);

/** What users can import, as `{ name, types }`: a specifier, and the path of its declarations. */
export const entryPoints = published.flatMap(({ path, manifest }) =>
  Object.entries(manifest.exports).flatMap(([subpath, target]) =>
    target.import?.types ? [{ name: manifest.name + subpath.slice(1), types: join(path, target.import.types) }] : [],
  ),
);

/** The manual's Markdown files, from the root. */
export const manual = globSync(['*.md', 'docs/**/*.md'], { cwd: root }).sort();

/** Packs a package as it would be published, and returns the tarball's path. */
export function pack(folder, destination) {
  const tarball = join(destination, `${folder}.tgz`);
  execFileSync('pnpm', ['pack', '--out', tarball], { cwd: join(root, 'packages', folder), stdio: 'pipe' });
  return tarball;
}
