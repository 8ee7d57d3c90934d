import { matchesGlob } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { EXPECTED } from './expected.js';

const ERROR_LINES = 8;
const ERROR_WIDTH = 200;

const patterns = EXPECTED.flatMap(({ tests, ...difference }) => tests.map((test) => ({ ...difference, test })));

function covers({ releases, file, test }, release, result) {
  return releases.includes(release.name) && matchesGlob(result.file, file) && result.name.includes(test);
}

const inWords = (counts) =>
  Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(', ');

/** Prints a line as each check ends, and at the end whatever does not agree with the list of expected differences. */
export function createReport(packages, verbose) {
  const started = performance.now();
  const noCounts = () => ({ passed: 0, 'differ as expected': 0, failed: 0, skipped: 0 });
  const totals = noCounts();
  const shown = new Map();
  const [tried, occurred] = [new Set(), new Set()];

  function outcomeOf(release, result) {
    if (result.state !== 'passed' && result.state !== 'failed') return 'skipped';
    const listed = patterns.filter((pattern) => covers(pattern, release, result));
    for (const pattern of listed) tried.add(pattern);
    if (result.state === 'passed') return 'passed';
    const error = stripVTControlCharacters(result.error).trim();
    const expected = listed.filter((pattern) => pattern.error.test(error));
    for (const pattern of expected) occurred.add(pattern);
    if (expected.length === 0 || verbose) {
      const heading = `${expected.length > 0 ? 'expected' : 'FAIL'}  ${release.name} ${result.file} > ${result.name}`;
      const lines = error.split('\n').filter((line) => line.trim() !== '');
      const reasons = expected.map(({ reason }) => `It ${reason.join('. ')}`);
      shown.set(
        heading,
        verbose ? [...reasons, ...lines] : lines.slice(0, ERROR_LINES).map((line) => line.slice(0, ERROR_WIDTH)),
      );
    }
    return expected.length > 0 ? 'differ as expected' : 'failed';
  }

  return {
    add({ release, title, tests, seconds }) {
      const counts = noCounts();
      for (const result of tests) counts[outcomeOf(release, result)]++;
      for (const outcome in counts) totals[outcome] += counts[outcome];
      const words = (inWords(counts) || 'nothing to run').padEnd(48);
      const time = `${seconds.toFixed(0).padStart(4)} s`;
      console.log(`${counts.failed > 0 ? 'FAIL' : 'ok  '}  ${release.name} ${title.padEnd(24)}${words}${time}`);
    },
    /** Whether every difference is in the list. */
    finish() {
      for (const [heading, lines] of shown) console.log(`\n${[heading, ...lines].join('\n    ')}`);
      console.log();
      for (const { file, test } of [...tried].filter((pattern) => !occurred.has(pattern))) {
        console.log(`No longer differs as scripts/released/expected.js says: ${file} > ${test}`);
      }
      const notRun = packages.flatMap(({ release, needPrivate }) =>
        needPrivate.map((file) => `${release.name} ${file}`),
      );
      if (notRun.length > 0)
        console.log([`Test files that need private modules, not run: ${notRun.length}`, ...notRun].join('\n    '));
      const repeated = packages.reduce((sum, each) => sum + each.repeated, 0);
      if (repeated > 0) console.log(`Test files that are the same today, not run: ${repeated}`);
      console.log(`Took ${((performance.now() - started) / 1000).toFixed(0)} s.`);
      console.log(inWords(totals));
      return totals.failed === 0;
    },
  };
}
