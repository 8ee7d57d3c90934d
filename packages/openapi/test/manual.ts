import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../../..');

/** A query string in a URL or in a code span, that opens with one of Popcorn's parameters. */
const QUERY = /(?<=[?&`])(?:include|expand|fields|(?:limit|offset|sort|filter):)[^\s`'"=]*=[^\s`'"]*/g;

/** Every query that the README, the packages' READMEs and the pages under docs/ show, once. */
export function queriesInManual(): string[] {
  const pages = [
    'README.md',
    ...readdirSync(join(root, 'packages')).map((folder) => `packages/${folder}/README.md`),
    ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ].filter((name) => name.endsWith('.md'));
  return [...new Set(pages.flatMap((name) => readFileSync(join(root, name), 'utf8').match(QUERY) ?? []))];
}
