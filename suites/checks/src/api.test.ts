import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { published } from './workspace.ts';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

// After a change that is meant, and breaks no program, run `pnpm api` and commit the listing.
test.each(published)('the public API of $manifest.name is as listed', async ({ folder, path }) => {
  const listing = readdirSync(join(path, 'dist'))
    .filter((file) => file.endsWith('.d.ts'))
    .sort()
    .map((file) => {
      const source = ts.createSourceFile(file, readFileSync(join(path, 'dist', file), 'utf8'), ts.ScriptTarget.Latest);
      return `// ${file}\n${printer.printFile(source)}`;
    });

  expect(listing).not.toEqual([]);
  await expect(listing.join('\n')).toMatchFileSnapshot(`../api/${folder}.txt`);
});
