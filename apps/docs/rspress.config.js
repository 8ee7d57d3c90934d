import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig } from '@rspress/core';
import { entryPoints, root } from '../../suites/checks/src/workspace.ts';
import { apiPageOf } from './src/api-reference.js';

const read = (file) => readFileSync(join(root, file), 'utf8');

// The table of pages in the README is the site's menu too.
const [, contents] = read('README.md').split('\n## Documentation\n');
const topics = Array.from(contents.matchAll(/^\| ([^|]+) \| (\[.*) \|$/gm), ([, text, links]) => ({
  text,
  items: Array.from(links.matchAll(/\]\(([^)#]+)\.md\)/g), ([, page]) => ({
    text: /^# (.*)/.exec(read(`${page}.md`))[1],
    link: `/${page}`,
  })),
}));
const api = entryPoints.map(({ name }) => ({ text: name, link: `/api/${apiPageOf(name)}` }));

export default defineConfig({
  root: '.site/pages',
  outDir: '.site/public',
  base: process.env.POPCORN_SITE_BASE,
  title: 'Popcorn',
  description: "Let a REST API's clients choose the fields and related objects they need",
  icon: pathToFileURL(join(root, 'packages/explorer/src/page/icon.svg')),
  markdown: { link: { checkDeadLinks: true, checkAnchors: true }, image: { checkDeadImages: true } },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/docs/guides/getting-started' },
      { text: 'API', link: '/api/' },
    ],
    sidebar: { '/': [...topics, { text: 'API reference', items: api }] },
  },
});
