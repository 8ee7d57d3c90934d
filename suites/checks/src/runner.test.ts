import { expect, onTestFinished, test, vi } from 'vitest';
import { createReport } from '../../../scripts/check/report.js';
import { inTurns, runStep } from '../../../scripts/check/steps.js';

const step = (title, text, status) => ({
  title,
  command: [process.execPath, '-e', `console.log(${JSON.stringify(text)}); process.exitCode = ${status}`],
});

test('the runner goes on after a failure, shows only what failed, and ends with the totals', async () => {
  const lines = [];
  const log = vi.spyOn(console, 'log').mockImplementation((line = '') => lines.push(line));
  onTestFinished(() => log.mockRestore());
  const steps = [
    step('red', 'the reason\n      Tests  2 failed | 3 passed (5)', 1),
    step('broken', 'a file did not load\n      Tests  no tests', 1),
    { title: 'absent', command: ['popcorn-no-such-program'] },
    step('green', 'chatter\nSkipped the browser.\n      Tests  4 passed | 1 skipped (5)\n      Tests  1 passed (1)', 0),
  ];
  const report = createReport(false);
  await inTurns(steps, 1, async (next) => report.add(await runStep(next)));

  expect(report.finish()).toBe(false);
  expect(lines.at(-1)).toBe('8 passed, 4 failed, 1 skipped');
  expect(lines).toEqual(expect.arrayContaining(['Failed: red, broken, absent.', 'Skipped the browser.']));
  expect(lines.join('\n')).toMatch(/the reason.*a file did not load.*ENOENT/s);
  expect(lines.join('\n')).not.toContain('chatter');
}, 60_000);
