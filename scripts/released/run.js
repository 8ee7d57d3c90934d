import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { runStep } from '../check/steps.js';
import { RESULTS } from './reporter.js';

const REPORTER = join(import.meta.dirname, 'reporter.js');

/** These test the repository, not programs that use its packages. */
const LEFT_OUT = ['checks', 'docs'];
/** Programs whose tests are about themselves. */
const TYPES_ONLY = ['bench', 'demo'];
/** These take longest. Started last, one of them would leave the other cores idle at the end. */
const FIRST = ['core', 'type-bench', 'databases', 'drizzle', 'nestjs'];

function runScript({ directory }, script, ...args) {
  return runStep({ command: ['npm', '--prefix', directory, '--no-update-notifier', 'run', script, '--', ...args] });
}

/** Runs a script that passes or fails as a whole, and gives that as one test. */
async function compile(each, script) {
  const { ok, output } = await runScript(each, script);
  return [{ file: each.path, name: `npm run ${script}`, state: ok ? 'passed' : 'failed', error: output }];
}

async function test(each) {
  // A package may have only slow tests left.
  const mayBeEmpty = each.repeated + each.needPrivate.length > 0 ? ['--passWithNoTests'] : [];
  const { ok, output } = await runScript(each, 'test', '--maxWorkers=1', `--reporter=${REPORTER}`, ...mayBeEmpty);
  const results = join(each.directory, RESULTS);
  const tests = existsSync(results) ? JSON.parse(readFileSync(results, 'utf8')) : [];
  if (!ok && !tests.some(({ state }) => state === 'failed')) {
    tests.push({ file: each.directory, name: 'npm test', state: 'failed', error: output });
  }
  return tests.map((result) => ({ ...result, file: relative(each.root, result.file) }));
}

async function check(each) {
  const started = performance.now();
  const { private: isProgram, scripts } = each.manifest;
  const tests = [];
  const compiles = ['typecheck', 'build'].find((script) => scripts[script]);
  if (isProgram && compiles) tests.push(...(await compile(each, compiles)));
  if (scripts.test && !each.hasNoTestsLeft && !TYPES_ONLY.includes(each.folder)) tests.push(...(await test(each)));
  return { release: each.release, title: each.path, tests, seconds: (performance.now() - started) / 1000 };
}

/** For each package, a function that type-checks it if it is a program, and runs its tests. */
export function checksOf(packages) {
  const rank = ({ folder }) => (FIRST.includes(folder) ? FIRST.indexOf(folder) : FIRST.length);
  return packages
    .filter(({ folder }) => !LEFT_OUT.includes(folder))
    .sort((a, b) => rank(a) - rank(b))
    .map((each) => () => check(each));
}
