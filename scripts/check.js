// Behind `npm test` and `npm run test:slow`: a line for each step, the output of those that fail, and the totals.
//
//   node scripts/check.js [--slow] [--verbose] [folder…]
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { choosePackages } from './check/packages.js';
import { createReport } from './check/report.js';
import { inTurns, runStep } from './check/steps.js';

const TURBO = fileURLToPath(new URL('turbo.js', import.meta.url));
// Each test run has workers of its own, so more at once would only use more memory.
const LANES = Math.min(availableParallelism(), 4);

const { values, positionals } = parseArgs({
  options: { slow: { type: 'boolean' }, verbose: { type: 'boolean' } },
  allowPositionals: true,
});
const script = values.slow ? 'test:slow' : 'test';
const chosen = choosePackages(positionals).filter(
  ({ scripts, filters }) => !values.slow || (scripts[script] && !filters),
);
const report = createReport(values.verbose);

const lint = {
  title: 'lint',
  command: ['biome', 'check', '--error-on-warnings', ...(positionals.length > 0 ? chosen.map(({ path }) => path) : [])],
};
// The slow suites pack or document every package.
const build = {
  title: values.slow ? 'build' : 'build and type-check',
  command: [
    ...[process.execPath, TURBO, 'run', 'build', values.slow ? '--filter=./packages/*' : 'typecheck'],
    ...chosen.map(({ name }) => `--filter=${name}`),
    ...['--continue=always', '--output-logs=errors-only', `--concurrency=${LANES}`],
  ],
};
const tests = chosen
  .filter(({ scripts }) => scripts[script])
  .map(({ path, filters = [] }) => ({ title: path, command: ['pnpm', '--dir', path, 'run', script, ...filters] }));

const run = async (step) => report.add(await runStep(step));
if (chosen.length > 0) await inTurns(values.slow ? [build] : [lint, build], LANES, run);
await inTurns(tests, LANES, run);
process.exitCode = report.finish() ? 0 : 1;
