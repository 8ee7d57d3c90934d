// A `ts` block after `<!-- from: path -->` is an excerpt of that file. A page's other `ts` blocks, with its
// `<!-- setup … -->` comments, are joined into one module, which must compile against the built packages.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { manual, published, root } from './workspace.ts';

const BLOCK = /<!-- setup\n([\s\S]*?)-->|(?:<!-- from: (\S+) -->\s*)?^```ts\n([\s\S]*?)^```/gm;

const pages = [...manual, ...published.map(({ folder }) => `packages/${folder}/README.md`)].map((name) => {
  const text = readFileSync(join(root, name), 'utf8');
  const blocks = [...text.matchAll(BLOCK)].map(([, setup, from, code]) => ({ from, code: setup ?? code }));
  const module = blocks.flatMap(({ from, code }) => (from ? [] : [code])).join('\n');
  return { name, text, blocks, module, file: join(import.meta.dirname, `${name.replaceAll('/', '-')}.ts`) };
});

const options = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
};

// A program per page, since adapters augment their frameworks' types. Parsed files are shared between them.
const parsed = new Map();
function compile({ file, module }) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (name, version) => {
    if (!parsed.has(name)) {
      parsed.set(name, name === file ? ts.createSourceFile(name, module, version) : getSourceFile(name, version));
    }
    return parsed.get(name);
  };
  const program = ts.createProgram([file], options, host);
  return ts.getPreEmitDiagnostics(program, parsed.get(file)).map(({ messageText, start = 0 }) => {
    const line = module.slice(module.lastIndexOf('\n', start) + 1).split('\n')[0];
    return `${ts.flattenDiagnosticMessageText(messageText, ' ')} in: ${line}`;
  });
}

test.each(pages.filter(({ module }) => module))('the code in $name compiles', { timeout: 120_000 }, (page) => {
  expect(compile(page)).toEqual([]);
});

test('code that does not compile is noticed', { timeout: 120_000 }, () => {
  const page = { file: join(import.meta.dirname, 'wrong.ts'), module: "import { nope } from '@popcorn/core';" };
  expect(compile(page)).toEqual([expect.stringContaining("has no exported member 'nope'")]);
});

const excerpts = pages.flatMap(({ name, blocks }) =>
  blocks.flatMap((block) => (block.from ? [{ name, ...block }] : [])),
);
const unindented = (code) => code.replace(/^ +/gm, '');

test.each(excerpts)('$name shows $from as it is', ({ from, code }) => {
  expect(unindented(readFileSync(join(root, from), 'utf8'))).toContain(unindented(code));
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
