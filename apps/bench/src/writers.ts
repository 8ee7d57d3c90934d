import { PEERS, type PeerName } from './peers/index.ts';
import { race } from './timing.ts';
import { makeWorkloads, type Workload } from './workloads.ts';

export interface WriterResult {
  readonly workload: Workload;
  readonly bytes: number;
  readonly nanoseconds: Record<PeerName, number>;
}

/** Every peer's work on a workload. Throws unless they all produce the same bytes. */
export function prepare(workload: Workload, names: readonly PeerName[]) {
  const works = names.map((name) => PEERS[name](workload));
  const expected = Buffer.from(PEERS['by hand'](workload)());
  for (const [index, work] of works.entries()) {
    if (!expected.equals(work())) throw new Error(`${names[index]} differs from the others on "${workload.name}".`);
  }
  return { workload, works, bytes: expected.length };
}

export async function measureWriters(names = Object.keys(PEERS) as PeerName[]): Promise<WriterResult[]> {
  const prepared = makeWorkloads().map((workload) => prepare(workload, names));
  // All models and selections run before any is timed, as in a server, so no peer's shared code has seen just one.
  for (let turn = 0; turn < 20; turn++) for (const { works } of prepared) for (const work of works) work();

  const results: WriterResult[] = [];
  for (const { workload, works, bytes } of prepared) {
    const times = await race(works);
    const nanoseconds = Object.fromEntries(names.map((name, index) => [name, times[index]]));
    results.push({ workload, bytes, nanoseconds: nanoseconds as WriterResult['nanoseconds'] });
  }
  return results;
}
