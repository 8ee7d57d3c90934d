// Builds the packages that a filter matches and those that they use, and prints only what goes wrong.
import { fileURLToPath } from 'node:url';
import { runStep } from './check/steps.js';

const turbo = fileURLToPath(new URL('turbo.js', import.meta.url));
console.error('Building…');
const { ok, output } = await runStep({
  command: [process.execPath, turbo, 'run', 'build', `--filter=${process.argv[2]}`, '--output-logs=errors-only'],
});
if (!ok) {
  console.error(output);
  process.exitCode = 1;
}
