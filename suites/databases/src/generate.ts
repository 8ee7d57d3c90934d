import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const ROOT = join(import.meta.dirname, '..');

/** Runs `prisma generate` on a copy of a schema in generated/<name>, and gives that folder. It uses no network. */
export function generate(name: string, file: string, change = (schema: string) => schema): Promise<string> {
  return generateFrom(name, change(readFileSync(join(ROOT, file), 'utf8')));
}

/** It changes with the schema, with Prisma's version and with the code of Popcorn's generator. */
function fingerprint(schema: string, root: string): string {
  const files = globSync(['prisma/package.json', '@popcorn/prisma/dist/*.js'], { cwd: join(root, 'node_modules') });
  const hash = createHash('sha256').update(schema);
  for (const file of files.sort()) hash.update(readFileSync(join(root, 'node_modules', file)));
  return hash.digest('hex');
}

/**
 * The same for the text of a schema, with the Prisma of the package in `root`. Generating takes seconds, so a folder
 * that is up to date is kept.
 */
export async function generateFrom(name: string, schema: string, root = ROOT): Promise<string> {
  const folder = join(root, 'generated', name);
  const done = join(folder, `${fingerprint(schema, root)}.done`);
  if (existsSync(done)) return folder;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'schema.prisma'), schema);
  // Generating needs no engine, but the CLI downloads each one unless it is given a file.
  const engine = join(folder, 'empty-engine');
  writeFileSync(engine, '', { mode: 0o755 });
  const env = {
    ...process.env,
    PATH: join(root, 'node_modules/.bin') + delimiter + process.env.PATH,
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: engine,
    PRISMA_QUERY_ENGINE_LIBRARY: engine,
  };
  await promisify(execFile)('prisma', ['generate'], { cwd: folder, env });
  writeFileSync(done, '');
  return folder;
}

export const withRelationJoins = (schema: string) =>
  schema.replace('"prisma-client"', '"prisma-client"\n  previewFeatures = ["relationJoins"]');
