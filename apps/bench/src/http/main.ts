// Usage: pnpm bench:http [part of a framework's name]
import autocannon from 'autocannon';
import { printTable, ratio, rounded } from '../table.ts';
import { median } from '../timing.ts';
import { NESTED } from '../workloads.ts';
import { startServer } from './child.ts';
import { FRAMEWORKS } from './frameworks.ts';

async function requestsPerSecond(url: string, duration: number): Promise<number> {
  const result = await autocannon({ url, duration, connections: 10 });
  if (result.errors + result.non2xx > 0) throw new Error(`${result.errors + result.non2xx} requests failed.`);
  return result.requests.total / result.duration;
}

async function compare(framework: string, data: string): Promise<string[]> {
  const ways = [
    'Popcorn',
    'by hand',
    ...(framework.startsWith('Nest') ? ['ClassSerializerInterceptor', 'Popcorn with a class'] : []),
  ];
  const servers = await Promise.all(
    ways.map((way) => startServer(new URL('server.ts', import.meta.url), [framework, way, data])),
  );
  const urls = servers.map(({ port }) => `http://127.0.0.1:${port}/?include=${NESTED}`);
  const bodies = await Promise.all(urls.map(async (url) => (await fetch(url)).text()));
  if (new Set(bodies).size > 1) throw new Error(`The routes on ${framework} do not send the same body.`);

  const rounds = urls.map((): number[] => []);
  for (const url of urls) await requestsPerSecond(url, 2);
  for (let round = 0; round < 9; round++) {
    for (const [index, url] of urls.entries()) rounds[index]?.push(await requestsPerSecond(url, 1));
  }
  await Promise.all(servers.map((server) => server.stop()));

  const [popcorn = 0, ...others] = rounds.map(median);
  const [byHand = '', serializer = ''] = others.map((other) => `${rounded(other)} (${ratio(popcorn / other)}×)`);
  const [, slow, withClass] = others;
  const lead = slow && withClass ? `${rounded(withClass)} (${ratio(withClass / slow)}×)` : '';
  return [framework, data, rounded(popcorn), byHand, serializer, lead];
}

const rows = [];
// Popcorn's best kind of data, then its worst.
for (const data of ['Dates', 'ASCII only']) {
  const frameworks = Object.keys(FRAMEWORKS).filter((name) => name.includes(process.argv[2] ?? ''));
  for (const framework of frameworks) rows.push(await compare(framework, data));
}
printTable(
  "Requests per second (and Popcorn's lead)",
  ['Framework', 'Data', 'Popcorn', 'By hand', 'ClassSerializerInterceptor', 'A class (against that)'],
  rows,
);
