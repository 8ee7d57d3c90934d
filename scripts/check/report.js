const TITLE_WIDTH = 24;
const COUNTS_WIDTH = 36;

/** Adds up Vitest's closing lines. A step that fails without a failed test, as a build does, counts as one failure. */
function countsOf({ ok, output }) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const [, line] of output.matchAll(/^ +Tests {2}(.*)$/gm)) {
    for (const [, count, outcome] of line.matchAll(/(\d+) (passed|failed|skipped|todo|expected fail)/g)) {
      counts[outcome === 'passed' || outcome === 'failed' ? outcome : 'skipped'] += Number(count);
    }
  }
  if (!ok) counts.failed ||= 1;
  return counts;
}

const inWords = (entries) => entries.map(([outcome, count]) => `${count} ${outcome}`).join(', ');

/** Prints a line as each step ends. Failures are printed whole at the end, where they are not scrolled away. */
export function createReport(verbose) {
  const started = performance.now();
  const totals = { passed: 0, failed: 0, skipped: 0 };
  const failures = [];
  const notices = new Set();
  return {
    add(result) {
      const { title, ok, output, seconds } = result;
      const counts = Object.entries(countsOf(result));
      for (const [outcome, count] of counts) totals[outcome] += count;
      for (const [notice] of output.matchAll(/^Skipped .*$/gm)) notices.add(notice);
      if (!ok) failures.push(result);
      else if (verbose) console.log(output);
      const words = inWords(counts.filter(([, count]) => count > 0));
      console.log(
        `${ok ? 'ok  ' : 'FAIL'}  ${title.padEnd(TITLE_WIDTH)}${words.padEnd(COUNTS_WIDTH)}${seconds.toFixed(0).padStart(4)} s`,
      );
    },
    /** Whether every step passed. */
    finish() {
      for (const { title, output } of failures) console.log(`\n===== ${title} =====\n${output.trim()}`);
      console.log();
      for (const notice of notices) console.log(notice);
      if (failures.length > 0) console.log(`Failed: ${failures.map(({ title }) => title).join(', ')}.`);
      console.log(`Took ${((performance.now() - started) / 1000).toFixed(0)} s.`);
      console.log(inWords(Object.entries(totals)));
      return failures.length === 0;
    },
  };
}
