import { spawn, spawnSync } from 'node:child_process';
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { executablePath, launch } from '../../../packages/explorer/test/browser.js';
import { entryPoints, manual } from '../../../suites/checks/src/workspace.ts';
import { apiPageOf } from './api-reference.js';
import { copyPages, pageOf } from './pages.js';

const RSPRESS = 'node_modules/@rspress/core/bin/rspress.js';
const env = { ...process.env, NODE_ENV: 'production' };

function run(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', env });
  return status === 0 ? 'built' : stdout + stderr;
}

beforeAll(() => {
  expect(run('src/stage.js')).toBe('built');
  expect(run(RSPRESS, 'build')).toBe('built');
});

test('the site has every page and every entry point, and loads nothing from elsewhere', () => {
  const built = globSync('**/*.html', { cwd: '.site/public' });
  const pages = [...manual.map(pageOf), ...entryPoints.map(({ name }) => `api/${apiPageOf(name)}.md`)];
  expect(built).toEqual(expect.arrayContaining(pages.map((page) => page.replace(/md$/, 'html'))));
  const loadsFromElsewhere = /<(script|link|img|iframe)[^>]* (src|href)="(https?:)?\/\//;
  expect(built.filter((page) => loadsFromElsewhere.test(readFileSync(`.site/public/${page}`, 'utf8')))).toEqual([]);
});

test.for([
  ['page', '[gone](gone.md)', /gone/],
  ['heading', '[other](other.md#gone)', /gone/],
])('a link to a %s that is not there fails the build', ([, link, message]) => {
  const folder = mkdtempSync('.site/dead-link-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'given'));
  writeFileSync(join(folder, 'given/README.md'), `# Home\n\n${link}\n`);
  writeFileSync(join(folder, 'given/other.md'), '# Other\n');
  copyPages(join(folder, 'given'), ['README.md'], join(folder, 'pages'));
  const changes = JSON.stringify({ root: join(folder, 'pages'), outDir: join(folder, 'public'), themeConfig: {} });
  writeFileSync(
    join(folder, 'config.js'),
    `import config from '../../rspress.config.js';\nexport default { ...config, ...${changes} };\n`,
  );
  expect(run(RSPRESS, 'build', '--config', join(folder, 'config.js'))).toMatch(message);
});

test.skipIf(!executablePath)('search finds a guide and an export, with no request to another origin', async () => {
  const server = spawn(process.execPath, [RSPRESS, 'preview', '--host', '127.0.0.1'], { env });
  onTestFinished(() => server.kill());
  let output = '';
  server.stdout.on('data', (chunk) => {
    output += chunk;
  });
  const address = () => /http:\/\/[\w.]+:\d+/.exec(stripVTControlCharacters(output))?.[0];
  await expect.poll(address, { timeout: 120_000 }).toBeDefined();
  const browser = await launch();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));

  await page.goto(address(), { waitUntil: 'networkidle' });
  await page
    .getByRole('button', { name: /search/i })
    .first()
    .click();
  for (const [words, path] of [
    ['Getting started', '/docs/guides/getting-started'],
    ['parseInclude', '/api/core'],
  ]) {
    await page.locator('input[placeholder*="Search" i]').fill(words);
    await page.locator(`[class*="search"] a[href*="${path}"]`).first().waitFor();
  }
  expect([...origins]).toEqual([address()]);
});
