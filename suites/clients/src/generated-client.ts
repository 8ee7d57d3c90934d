import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import generate, { astToString } from 'openapi-typescript';
import ts from 'typescript';

const HEAD = `import createClient from 'openapi-fetch';
import type { paths } from './api.js';
const client = createClient<paths>();
`;

/** The compiler's complaints about a program that has an openapi-fetch `client` for the document. */
export async function complaints(document, program) {
  // From here, openapi-fetch can be imported.
  const parent = join(import.meta.dirname, '../node_modules/.generated');
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'client-'));
  try {
    const file = join(folder, 'use.ts');
    writeFileSync(join(folder, 'api.ts'), astToString(await generate(structuredClone(document))));
    writeFileSync(file, HEAD + program);
    const compiled = ts.createProgram([file], {
      strict: true,
      skipLibCheck: true,
      types: [],
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
    });
    return ts.getPreEmitDiagnostics(compiled).map(({ file, start, messageText }) => {
      const line = file?.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** One call of the client, as source. */
export const callOf = (path, query) => `await client.GET('${path}', { params: { query: ${JSON.stringify(query)} } });`;
