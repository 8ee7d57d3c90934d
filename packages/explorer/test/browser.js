import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];

/** POPCORN_CHROMIUM, or the first Chromium on PATH. */
export const executablePath =
  process.env.POPCORN_CHROMIUM ||
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

if (!executablePath) {
  process.stderr.write('Skipped the browser tests: no chromium is on PATH, and POPCORN_CHROMIUM is not set.\n');
}

export function launch() {
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return chromium.launch({ executablePath, args });
}

/** A tab for the explorer. `faults` gathers script errors, breaches of the policy and requests to other origins. */
export async function openTab(browser, origin, options) {
  const faults = [];
  const page = await browser.newPage({ permissions: ['clipboard-read', 'clipboard-write'], ...options });
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(origin) || faults.push(request.url()));
  page.on('console', (message) => /Content Security|Trusted/.test(message.text()) && faults.push(message.text()));
  const settled = () => page.waitForSelector('#result[aria-busy="false"]');
  const text = (id) => settled().then(() => page.textContent(`#${id}`));
  return {
    page,
    faults,
    settled,
    text,
    body: async () => JSON.parse(await text('body')),
    box: (path) => page.getByRole('checkbox', { name: path, exact: true }),
    ticked: () => page.locator('#tree input:checked').evaluateAll((boxes) => boxes.map(({ value }) => value).join(' ')),
  };
}
