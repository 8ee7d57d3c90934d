// A block after `<!-- from: path -->` is an excerpt of that file, and one with a title is a file of its own. A page's
// other `ts` blocks and its `<!-- setup … -->` comments continue its `server.ts`. All must compile against the built packages.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { blocksOf, pages } from './pages.ts';
import { root } from './workspace.ts';

const ownCode = (blocks) => blocks.filter(({ language, from, title }) => language === 'ts' && (title || !from));

/** A page's code by path, in a folder that does not exist. */
function filesOf({ name, blocks }) {
  const files = new Map();
  for (const { title = 'server.ts', code } of ownCode(blocks)) {
    const path = join(import.meta.dirname, name, title);
    files.set(path, `${files.get(path) ?? ''}${code}\n`);
  }
  return files;
}

const options = {
  // As `tsc --init` sets them.
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  experimentalDecorators: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
  noEmit: true,
};

// A program per page, since adapters augment their frameworks' types. Parsed files are shared between them.
const parsed = new Map();
function compile(page) {
  const files = filesOf(page);
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  host.directoryExists = undefined;
  host.fileExists = (name) => files.has(name) || fileExists(name);
  host.getSourceFile = (name, version) => {
    if (files.has(name)) return ts.createSourceFile(name, files.get(name), version);
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files].flatMap(([name, code]) =>
    ts.getPreEmitDiagnostics(program, program.getSourceFile(name)).map(({ messageText, start = 0 }) => {
      const line = code.slice(code.lastIndexOf('\n', start) + 1).split('\n')[0];
      return `${ts.flattenDiagnosticMessageText(messageText, ' ')} in: ${line}`;
    }),
  );
}

const withCode = pages.filter(({ blocks }) => ownCode(blocks).length > 0);

test.each(withCode)('the code in $name compiles', { timeout: 120_000 }, (page) => {
  expect(compile(page)).toEqual([]);
});

test('code that does not compile is noticed', { timeout: 120_000 }, () => {
  const page = { name: 'wrong.md', blocks: blocksOf("```ts\nimport { nope } from '@popcorn/core';\n```") };
  expect(compile(page)).toEqual([expect.stringContaining("has no exported member 'nope'")]);
});

const excerpts = pages.flatMap(({ name, blocks }) =>
  blocks.flatMap((block) => (block.from ? [{ name, ...block }] : [])),
);
const unindented = (code) => code.replace(/^ +/gm, '');

test.each(excerpts)('$name shows $from as it is', ({ from, code }) => {
  expect(unindented(readFileSync(join(root, from), 'utf8'))).toContain(unindented(code));
});

test("the README's table lists every page under docs/", () => {
  const [, table] = pages.find(({ name }) => name === 'README.md').text.split('\n## Documentation\n');
  const unlisted = pages.filter(({ name }) => name.startsWith('docs/') && !table.includes(`](${name})`));
  expect(unlisted.map(({ name }) => name)).toEqual([]);
});

function anchorsOf(path) {
  const headings = [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)$/gm)];
  return headings.map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
}

test.each(pages)('the links in $name lead somewhere', ({ name, text }) => {
  const prose = text.replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, target, anchor]) => {
    const path = target ? join(root, dirname(name), target) : join(root, name);
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
