import { once } from 'node:events';
import { createServer, type IncomingMessage, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { type Ask, open, type Received, send } from './client.js';
import type { Adapter, App, Reply, Route, Running } from './types.js';

export interface Api {
  get(query?: string, ask?: Ask): Promise<Received>;
  open(query?: string, ask?: Ask): Promise<IncomingMessage>;
  /** The causes that the error handler has logged. */
  readonly logged: readonly unknown[];
}

export type Serve = (
  route: Partial<Route> & Pick<Route, 'handle'>,
  app?: Partial<Pick<App, 'outer' | 'errors'>>,
) => Promise<Api>;
export type Cases = Record<string, (serve: Serve) => Promise<void>>;

/** A handler that answers with a value. */
export const answers = (value: unknown, rest?: Pick<Reply, 'status' | 'headers'>) => (): Reply => ({
  kind: 'value',
  value,
  ...rest,
});

/** Collects what is given to `console.warn` until the end of the present test. */
export function warnings(): string[] {
  const warned: string[] = [];
  const spy = vi.spyOn(console, 'warn').mockImplementation((text) => void warned.push(text));
  onTestFinished(() => spy.mockRestore());
  return warned;
}

/** Starts applications that last until the end of the present test. */
export function serverFor(adapter: Adapter): Serve {
  return async (given, app) => {
    const route: Route = { method: 'GET', path: '/orders', ...given };
    const logged: unknown[] = [];
    const running = await adapter.start({ route, errors: {}, log: (error) => void logged.push(error), ...app });
    onTestFinished(async () => void (await running.close()));
    const pathOf = (query = '') => route.path + (query && `?${query}`);
    return {
      get: (query, ask) => send(running.port, pathOf(query), { method: route.method, ...ask }),
      open: (query, ask) => open(running.port, pathOf(query), ask),
      logged,
    };
  };
}

export async function listen(listener: RequestListener): Promise<Running> {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: (server.address() as AddressInfo).port, close: () => server.close().closeAllConnections() };
}
