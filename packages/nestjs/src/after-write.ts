// Once the handler of a write has run, core answers a selection that it cannot serve with the default fields.
import type { Exchange } from '@popcorn/core/adapter';
import { isSent, setHeader } from './platform.js';
import type { Visit } from './visit.js';

const IGNORED = 'Popcorn-Ignored';

/** What this exchange has left out of its answer, as the header has it. */
export function lostBy(exchange: Exchange): string | undefined {
  const names = exchange.headers(undefined)[IGNORED];
  return names === exchange.endpoint.headers(exchange.selection)[IGNORED] ? undefined : names;
}

/** Adds to the names that the route's own exchange has judged. */
export function addIgnored({ response }: Visit, names: string | undefined): void {
  if (names === undefined || isSent(response)) return;
  const all = [response.getHeader(IGNORED) ?? [], names].flat().flatMap((each) => String(each).split(','));
  setHeader(response, IGNORED, [...new Set(all)].sort().join());
}
