import { globSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';

/** These take longest. Started last, one of them would leave the other cores idle at the end. */
const FIRST = ['core', 'checks', 'type-bench', 'databases', 'demo', 'drizzle', 'nestjs'];

/** Their tests against real databases are in suites/databases, in the files that have the folder's name in theirs. */
const ORMS = ['drizzle', 'mongoose', 'prisma', 'typeorm'];

/**
 * The workspace's packages with these folder names, or all of them, in the order to run them in. Of one that has
 * `filters`, only the test files with those words in their paths are to run.
 */
export function choosePackages(folders) {
  const all = globSync('{packages,suites,apps}/*/package.json')
    .sort()
    .map((file) => {
      const { name, scripts = {} } = JSON.parse(readFileSync(file, 'utf8'));
      return { name, scripts, path: dirname(file), folder: basename(dirname(file)) };
    });
  const known = all.map(({ folder }) => folder);
  const unknown = folders.find((folder) => !known.includes(folder));
  if (unknown) {
    console.error(`There is no package in a folder named "${unknown}". Choose from: ${known.join(', ')}.`);
    process.exit(2);
  }
  const rank = ({ folder }) => (FIRST.includes(folder) ? FIRST.indexOf(folder) : FIRST.length);
  const chosen = all.filter(({ folder }) => folders.length === 0 || folders.includes(folder));
  const databases = all.find(({ folder }) => folder === 'databases');
  const filters = folders.filter((folder) => ORMS.includes(folder));
  if (filters.length > 0 && !chosen.includes(databases)) chosen.push({ ...databases, filters });
  return chosen.sort((a, b) => rank(a) - rank(b));
}
