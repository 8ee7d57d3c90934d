import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

// In plain Node, as the benchmark runs: under Vitest, graphql and graphql-jit would load different copies of graphql.
test('every peer writes the same bytes on every workload', () => {
  const program = `
    import { PEERS } from './peers/index.ts';
    import { makeWorkloads } from './workloads.ts';
    const bodies = (workload) => Object.values(PEERS).map((peer) => Buffer.from(peer(workload)()).toString());
    console.log(JSON.stringify(makeWorkloads().map((workload) => [[...workload.tree.fields.keys()], [...new Set(bodies(workload))]])));`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8', maxBuffer: 1e8 };
  const workloads = JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', program], options));

  expect(workloads).toHaveLength(12);
  for (const [names, distinctBodies] of workloads) {
    expect(distinctBodies).toHaveLength(1);
    expect(Object.keys([JSON.parse(distinctBodies[0])].flat()[0])).toEqual(names);
  }
}, 120_000);
