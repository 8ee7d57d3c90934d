import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';

const ROOT = join(import.meta.dirname, '..');

/** Runs `prisma generate` on a copy of a schema in generated/<name>, and gives that folder. It uses no network. */
export async function generate(name: string, file: string, change = (schema: string) => schema): Promise<string> {
  const folder = join(ROOT, 'generated', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'schema.prisma'), change(readFileSync(join(ROOT, file), 'utf8')));
  // Generating needs no schema engine, but the CLI downloads one unless it is given a file.
  const engine = join(folder, 'empty-engine');
  writeFileSync(engine, '', { mode: 0o755 });
  const env = {
    ...process.env,
    PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH,
    CHECKPOINT_DISABLE: '1',
    PRISMA_SCHEMA_ENGINE_BINARY: engine,
  };
  await promisify(execFile)('prisma', ['generate'], { cwd: folder, env });
  return folder;
}

export const withRelationJoins = (schema: string) =>
  schema.replace('"prisma-client"', '"prisma-client"\n  previewFeatures = ["relationJoins"]');
