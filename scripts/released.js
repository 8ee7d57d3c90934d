// Behind `npm run test:released`: runs the tests of each release against the packages as they are built now.
//
//   node scripts/released.js [--changed] [--verbose] [--jobs=N] [release…] [folder…]
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { inTurns } from './check/steps.js';
import { checkExports } from './released/exports.js';
import { prepare } from './released/prepare.js';
import { chooseReleases, refuse } from './released/releases.js';
import { createReport } from './released/report.js';
import { checksOf } from './released/run.js';

const { values, positionals } = parseArgs({
  options: { changed: { type: 'boolean' }, verbose: { type: 'boolean' }, jobs: { type: 'string' } },
  allowPositionals: true,
});
const jobs = Number(values.jobs ?? Math.min(availableParallelism(), 4));
if (!Number.isInteger(jobs) || jobs < 1) refuse('--jobs takes a whole number, 1 or more.');
const { releases, folders } = chooseReleases(positionals);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'popcorn-released-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const all = releases.flatMap((release) => prepare(release, scratch, values.changed));
const known = [...new Set(all.map(({ folder }) => folder))].sort();
const unknown = folders.find((folder) => !known.includes(folder));
if (unknown) refuse(`"${unknown}" is neither a release nor a folder in one. Choose from: ${known.join(', ')}.`);
const chosen = all.filter(({ folder }) => folders.length === 0 || folders.includes(folder));

const report = createReport(chosen, values.verbose);
for (const release of releases) {
  const published = chosen.filter((each) => each.release === release && each.entries.length > 0);
  if (published.length > 0) report.add(checkExports(release, published));
}
await inTurns(checksOf(chosen), jobs, async (check) => report.add(await check()));
process.exitCode = report.finish() ? 0 : 1;
