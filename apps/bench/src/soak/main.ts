// Usage: pnpm soak [requests per framework]. Exits with 1 if an answer is wrong, anything hangs or memory grows.
import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { startServer } from '../http/child.ts';
import { FRAMEWORKS } from '../http/frameworks.ts';
import { printTable, rounded } from '../table.ts';
import { type Planned, plan } from './requests.ts';
import type { Report } from './server.ts';

const REQUESTS = Number(process.argv[2] ?? 100_000);
const CONNECTIONS = 100;
const PATIENCE_MS = 10_000;
const MOST_GROWTH = 5e6;

/** Resolves to what was wrong with the answer, if anything. */
function send(port: number, agent: Agent, { path, headers, expected }: Planned): Promise<string | undefined> {
  return new Promise((resolve) => {
    const request = get({ host: '127.0.0.1', port, path, headers, agent }, async (response) => {
      const body = await text(response).catch(String);
      const isRight = response.statusCode === expected?.status && body === expected?.body;
      resolve(isRight ? undefined : `${path} ${JSON.stringify(headers)} gave ${response.statusCode} ${body}`);
    });
    const timer = setTimeout(() => request.destroy(), expected ? PATIENCE_MS : 50);
    request.on('close', () => clearTimeout(timer));
    request.on('error', (error) => resolve(expected && `${path} hung or broke: ${error.message}`));
  });
}

async function soak(framework: string): Promise<string[]> {
  const server = await startServer(new URL('server.ts', import.meta.url), [framework]);
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const faults: string[] = [];
  const reports: Report[] = [];
  let turn = 0;
  for (let part = 1; part <= 5; part++) {
    const client = async () => {
      while (turn < (REQUESTS * part) / 5 && faults.length < 100) {
        const fault = await send(server.port, agent, plan(turn++));
        if (fault) faults.push(fault);
      }
    };
    await Promise.all(Array.from({ length: CONNECTIONS }, client));
    await sleep(500);
    reports.push(await server.ask<Report>());
  }
  agent.destroy();
  await server.stop();

  const [first, last] = [reports[0], reports.at(-1)] as [Report, Report];
  for (const fault of faults.slice(0, 3)) console.error(`${framework}: ${fault}`);
  if (faults.length > 0 || last.loading > 0 || last.heap - first.heap > MOST_GROWTH) process.exitCode = 1;
  const megabytes = (name: 'heap' | 'resident') => `${rounded(first[name] / 1e6)} → ${rounded(last[name] / 1e6)}`;
  const counts = [turn, faults.length, last.aborted, last.loading].map((count) => count.toLocaleString('en'));
  return [framework, ...counts, megabytes('heap'), megabytes('resident')];
}

const rows = [];
for (const framework of Object.keys(FRAMEWORKS)) rows.push(await soak(framework));
printTable(
  'Load and faults (memory in MB, after the first fifth and at the end)',
  ['Framework', 'Requests', 'Wrong or hung', 'Loaders aborted', 'Loaders left', 'Heap', 'Resident'],
  rows,
);
