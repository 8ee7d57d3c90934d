import { AsyncLocalStorage } from 'node:async_hooks';
import pg from 'pg';
import type { Visit } from './visit.ts';

/**
 * Watches what each connection is sent. A statement that a failed or abandoned request sends too late reads as whoever
 * has the connection by then. No response would show that, so it is looked for here.
 */
export function watchConnections() {
  const sender = new AsyncLocalStorage<Visit>();
  const watch = { sender, reads: 0, strays: [] as string[] };

  class Client extends pg.Client {
    #holder: Visit | undefined;

    // biome-ignore lint/suspicious/noExplicitAny: it stands for all of the overloads of `query`.
    override query(...args: any[]): any {
      const text: string = args[0].text ?? args[0];
      const visit = sender.getStore();
      if (text.includes("set_config('app.tenant'")) this.#holder = visit;
      else if (/^(commit|rollback)/i.test(text)) this.#holder = undefined;
      else if (/"(authors|posts|comments)"/.test(text)) {
        watch.reads++;
        const where = this.#holder ? "in another request's transaction" : 'outside a transaction';
        if (!visit || visit !== this.#holder) watch.strays.push(`${visit?.fate}: a statement ${where}`);
      }
      return Reflect.apply(super.query, this, args);
    }
  }
  return Object.assign(watch, { Client });
}
