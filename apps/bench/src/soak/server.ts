import { setTimeout as sleep } from 'node:timers/promises';
import { field, model } from '@popcorn/core';
import { announce } from '../http/child.ts';
import { FRAMEWORKS, type Framework } from '../http/frameworks.ts';
import { ROWS, type Row } from './requests.ts';

interface Caller {
  readonly id: number;
  readonly staff: boolean;
  readonly loader: string;
}

export interface Report {
  readonly heap: number;
  readonly resident: number;
  /** Loaders that have started and not ended. */
  readonly loading: number;
  readonly aborted: number;
}

let loading = 0;
let aborted = 0;

const Customer = model('Customer', {
  seenBy: field.number(),
  email: field.string({ allow: (_row, caller: Caller) => caller.staff }),
});

const Order = model('Order', {
  id: field.number({ include: 'always' }),
  margin: field.number({ allow: (_row, caller: Caller) => caller.staff }),
  note: field.string({ allow: (row: Row, caller: Caller) => row.owner === caller.id }),
  cardToken: field.string({ include: 'never' }),
  customer: field.one(() => Customer, {
    key: 'owner',
    load: async (owners: number[], { context, signal }) => {
      const caller: Caller = context;
      loading++;
      try {
        await sleep({ slow: 100, stuck: 3_600_000 }[caller.loader] ?? 0, undefined, { signal });
        if (caller.loader === 'failing') throw new Error('SECRET: the connection string');
        // Stamped with the caller, so that a row that reaches another request shows.
        return new Map(owners.map((owner) => [owner, { seenBy: caller.id, email: `${owner}@example.com` }]));
      } finally {
        loading--;
        if (signal.aborted) aborted++;
      }
    },
  }),
});

const port = await FRAMEWORKS[process.argv[2] as Framework]({
  answer: () => ROWS,
  popcorn: {
    model: Order,
    context: (header) => ({
      id: Number(header('x-caller')),
      staff: header('x-staff') === 'true',
      loader: header('x-loader'),
    }),
  },
});

announce(port, (): Report => {
  globalThis.gc?.();
  const { heapUsed, arrayBuffers, rss } = process.memoryUsage();
  return { heap: heapUsed + arrayBuffers, resident: rss, loading, aborted };
});
