// Prints what the types cost each supported compiler, as a Markdown table. Build the packages first.
import { cpus } from 'node:os';
import { COMPILERS } from './compilers.ts';
import { FORMS, largeCalls, largeModels, MODELS } from './large-case.ts';
import { measure } from './measure.ts';

const RUNS = 3;

const scenarios: [name: string, calls: string][] = [
  [`${MODELS} models alone`, largeCalls('project', 0)],
  ['and 1 include (project)', largeCalls('project', 1)],
  ...FORMS.map((form): [string, string] => [`and ${MODELS} includes (${form})`, largeCalls(form, MODELS)]),
];

console.log(`Instantiations and check time (best of ${RUNS}). Node ${process.versions.node}, ${cpus()[0]?.model}.\n`);
console.log(`| Program | ${COMPILERS.map(({ version }) => `TypeScript ${version}`).join(' | ')} |`);
console.log(`|---${'|---'.repeat(COMPILERS.length)}|`);
for (const [name, calls] of scenarios) {
  const cells = [];
  for (const compiler of COMPILERS) {
    const costs = [];
    for (let run = 0; run < RUNS; run++)
      costs.push(await measure(compiler, { 'models.ts': largeModels(), 'calls.ts': calls }));
    const best = Math.min(...costs.map(({ checkMilliseconds }) => checkMilliseconds));
    cells.push(`${costs[0]?.instantiations.toLocaleString('en')}, ${best} ms`);
  }
  console.log(`| ${name} | ${cells.join(' | ')} |`);
}
