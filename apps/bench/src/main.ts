// Usage: pnpm bench [--chart <file.svg>] [--matrix-only | --writers-only]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { chart } from './chart.ts';
import { measureCold } from './cold.ts';
import { measureDefaults } from './defaults.ts';
import { measureFanOut } from './fan-out.ts';
import { printMatrix } from './matrix/measure.ts';
import { PEERS, type PeerName } from './peers/index.ts';
import { measureScale } from './scale.ts';
import { printTable, ratio, rounded } from './table.ts';
import { geometricMean } from './timing.ts';
import { measureWriters, type WriterResult } from './writers.ts';

const { values: flags } = parseArgs({
  options: { chart: { type: 'string' }, 'matrix-only': { type: 'boolean' }, 'writers-only': { type: 'boolean' } },
});
const runtime = process.versions.bun ? `Bun ${process.versions.bun}` : `Node ${process.versions.node}`;
console.log(`${runtime}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}\n`);

if (!flags['writers-only']) await printMatrix();
if (flags['matrix-only']) process.exit();

const names = Object.keys(PEERS) as PeerName[];
const results = await measureWriters();
const lists = results.filter(({ workload }) => workload.counted);
const share = (of: PeerName, against: PeerName) => (result: WriterResult) =>
  result.nanoseconds[of] / result.nanoseconds[against];
const mean = (of: PeerName, against: PeerName) => geometricMean(lists.map(share(of, against)));

printTable(
  'Microseconds per response',
  ['Workload', 'kB', ...names],
  [
    ...results.map(({ workload, bytes, nanoseconds }) => [
      workload.name,
      rounded(bytes / 1000),
      ...names.map((name) => rounded(nanoseconds[name] / 1000)),
    ]),
    ['Mean of the lists, by hand = 1', '', ...names.map((name) => ratio(mean(name, 'by hand')))],
  ],
);
if (flags.chart) {
  const bars = names.map((name) => ({ name, value: mean(name, 'by hand') })).sort((a, b) => a.value - b.value);
  writeFileSync(flags.chart, chart(`Time per list response, by hand = 1 (${runtime}; shorter is better)`, bars));
}

const byHand = share('Popcorn', 'by hand');
const targets: [measure: string, value: number, most: number][] = [
  ['Against hand-written code', mean('Popcorn', 'by hand'), 0.65],
  [
    'The same, on the worst list',
    Math.max(...results.filter(({ workload }) => workload.shape !== 'one flat').map(byHand)),
    1,
  ],
  ['Against fast-json-stringify', mean('Popcorn', 'fast-json-stringify'), 0.8],
  ['Against json-mask', mean('Popcorn', 'json-mask'), 0.4],
  ['Against graphql-jit', mean('Popcorn', 'graphql-jit'), 0.4],
  ['Without code generation, against json-mask', mean('Popcorn, no codegen', 'json-mask'), 0.9],
  ...results
    .filter(({ workload }) => workload.shape === 'one flat')
    .map((result): [string, number, number] => [
      `Against hand-written code: ${result.workload.name}`,
      byHand(result),
      1.5,
    ]),
];

if (!flags['writers-only']) {
  targets.push(['Default fields, against `JSON.stringify` of whole records', await measureDefaults(), 0.05]);
  const cold = await measureCold();
  targets.push([
    `A new include (${rounded(cold.popcorn / 1000)} µs), against graphql-js parse and validate`,
    cold.popcorn / cold.graphql,
    0.1,
  ]);
  const { ordinary, refusal } = await measureFanOut();
  targets.push([
    `Refusing a fan-out (${rounded(refusal / 1e6)} ms), against an ordinary request`,
    refusal / ordinary,
    20,
  ]);
  const scale = measureScale();
  const slope = ({ small, large }: (typeof scale)[number]) => large.milliseconds / small.milliseconds;
  const slopeByHand = Math.max(...scale.filter(({ kind }) => kind === 'by hand').map(slope));
  printTable(
    'From 10,000 rows to 100,000',
    ['Response', 'Body, MB', 'Time, ms', 'Peak extra memory, MB'],
    scale.map(({ kind, small, large }) => [
      kind,
      `${rounded(small.bytes / 1e6)} → ${rounded(large.bytes / 1e6)}`,
      `${rounded(small.milliseconds)} → ${rounded(large.milliseconds)}`,
      `${rounded(small.memory / 1e6)} → ${rounded(large.memory / 1e6)}`,
    ]),
  );
  for (const { kind, small, large } of scale.filter(({ kind }) => kind !== 'by hand')) {
    targets.push(
      [`Ten times the rows, ${kind}: time, against the same by hand`, slope({ kind, small, large }) / slopeByHand, 1],
      [`Ten times the rows, ${kind}: memory`, large.memory / small.memory, 12],
      [`Peak extra memory over the body, 100,000 rows ${kind}`, large.memory / large.bytes, 3],
    );
  }
}

printTable(
  'Ratios',
  ['Measure', 'Ratio', 'Target', 'Met'],
  targets.map(([measure, value, most]) => [measure, ratio(value), String(most), value <= most ? 'yes' : '**no**']),
);
