import { Agent, get } from 'node:http';
import { text } from 'node:stream/consumers';
import { queryFor, TENANTS } from './rows.ts';

export const HANG_UPS = ['hang-up before loading', 'hang-up during loading', 'hang-up after loading'] as const;
export const FAILURES = [
  'failure in the handler',
  'failure in a loader',
  'failure in compute',
  'failure in the SQL',
  'failure in around, before reading',
  'failure in around, after reading',
] as const;
export type Fate = 'answer' | (typeof HANG_UPS)[number] | (typeof FAILURES)[number];

/** One request: what is to happen to it, and what did. The client and the server share it. */
export interface Visit {
  readonly id: number;
  readonly tenant: string;
  readonly fate: Fate;
  readonly limit: number;
  /** Whether the handler uses `pushDown`, and does not leave every relation to its loader. */
  readonly pushesDown: boolean;
  /** In a hang-up during loading, how many more loaders start before it. */
  loadersLeft: number;
  readonly client: AbortController;
  /** Settles when the server has seen the response or its connection close. */
  closed?: Promise<unknown>;
  error?: unknown;
  response?: { status: number | undefined; body: string };
}

/** Half are answered. The cycles' lengths share no factor, so each fate meets each tenant, limit and neighbour. */
export function planVisits(count: number): Visit[] {
  const fates = [...HANG_UPS, ...FAILURES].flatMap((fate): Fate[] => [fate, 'answer']).concat('hang-up during loading');
  return Array.from({ length: count }, (_, id) => {
    const fate = fates[id % fates.length] as Fate;
    return {
      id,
      tenant: TENANTS[id % 2] as string,
      fate,
      limit: (id % 3) + 1,
      pushesDown: fate === 'answer' && id % 5 < 2,
      loadersLeft: id % 7,
      client: new AbortController(),
    };
  });
}

/** Sends the requests, from several clients at once. */
export async function sendAll(visits: Visit[], port: number, clients: number): Promise<void> {
  const agent = new Agent({ keepAlive: true });
  const send = (visit: Visit) =>
    new Promise<void>((resolve, reject) => {
      const { signal } = visit.client;
      const path = `/visits/${visit.id}?${queryFor(visit.limit)}`;
      get({ host: '127.0.0.1', port, path, agent, signal }, (response) => {
        text(response).then((body) => {
          visit.response = { status: response.statusCode, body };
          resolve();
        }, reject);
      }).on('error', (error) => (signal.aborted ? resolve() : reject(error)));
    });
  const waiting = visits.values();
  const client = async () => {
    for (const visit of waiting) await send(visit);
  };
  try {
    await Promise.all(Array.from({ length: clients }, client));
  } finally {
    agent.destroy();
  }
}
