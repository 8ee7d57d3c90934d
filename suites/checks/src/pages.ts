import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { manual, published, root } from './workspace.ts';

const BLOCK =
  /<!-- setup(?: (\S+))?\n([\s\S]*?)-->|(?:<!-- from: (\S+) -->\s*)?^```(\w*)(?: title="([^"]+)")?\n([\s\S]*?)^```/gm;

/** A page's code blocks, in order. A `setup` comment counts as a `ts` block that readers do not see. */
export function blocksOf(text) {
  return Array.from(text.matchAll(BLOCK), (match) => {
    const [whole, setupTitle, setup, from, language, title, code] = match;
    return {
      language: setup ? 'ts' : language,
      code: setup ?? code,
      isSetup: Boolean(setup),
      /** The repository's file of which this is an excerpt. */
      from,
      /** The file that a reader saves this as. */
      title: setupTitle ?? title,
      followsBlock: text.slice(0, match.index).trimEnd().endsWith('```') && whole.startsWith('```'),
    };
  });
}

/** The manual and the packages' READMEs. */
export const pages = [...manual, ...published.map(({ folder }) => `packages/${folder}/README.md`)].map((name) => {
  const text = readFileSync(join(root, name), 'utf8');
  return { name, text, blocks: blocksOf(text) };
});

export const guides = pages.filter(({ name }) => name.startsWith('docs/guides/'));

/** The pages that give a whole program for the reader to save and run. */
export const walkthroughs = pages.filter(({ blocks }) => blocks.some(({ title, from }) => title && !from));
