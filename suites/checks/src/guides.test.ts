import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { follow } from './follow.ts';
import { blocksOf, guides, walkthroughs } from './pages.ts';

const MOST_WORDS = 8000;

const hasCurl = spawnSync('curl', ['--version']).status === 0;
if (!hasCurl) process.stderr.write("Skipped the guides' programs: curl is not on PATH.\n");

/** A folder from which this package's dependencies resolve. */
function scratchFolder() {
  const folder = mkdtempSync(join(import.meta.dirname, '../.guide-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe.skipIf(!hasCurl)('following a page', { timeout: 180_000 }, () => {
  test.for(walkthroughs)('$name gives what it shows', (page) => follow(page, scratchFolder()));

  test('output that differs is noticed', async () => {
    const blocks = blocksOf('```sh\necho \'{"a": "b c"}\'\n```\n\n```json\n{ "a": "bc" }\n```\n');
    await expect(follow({ blocks }, scratchFolder())).rejects.toMatchObject({ actual: '{"a":"b c"}' });
  });
});

test.for(guides)('$name opens with a program that a test runs', ({ blocks }) => {
  const first = blocks.find(({ language, isSetup }) => language === 'ts' && !isSetup);
  expect(first?.title ?? first?.from, 'the title or the source of the first ts block').toBeDefined();
});

test(`the guides together have under ${MOST_WORDS} words, code included`, () => {
  const counts = guides.map(({ name, text }) => [name, text.match(/\S+/g).length]);
  const total = counts.reduce((sum, [, count]) => sum + count, 0);
  expect(total, counts.join('\n')).toBeLessThan(MOST_WORDS);
});
