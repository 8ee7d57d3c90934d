// Headers outlive a reload but not the tab. Where storage is blocked, they last as long as the page.
import { linesOf } from './headers.js';

type Initial = Readonly<Record<string, string>> | undefined;

const textOf = (initial: Initial) => linesOf(Object.entries(initial ?? {})).join('\n');
/** A page that is served with other headers, as for another role, starts from those. */
const keyOf = (initial: Initial) => `popcorn-explorer ${location.pathname} ${textOf(initial)}`;

export function loadHeaders(initial: Initial): string {
  try {
    return sessionStorage.getItem(keyOf(initial)) ?? textOf(initial);
  } catch {
    return textOf(initial);
  }
}

export function saveHeaders(initial: Initial, text: string): void {
  try {
    sessionStorage.setItem(keyOf(initial), text);
  } catch {}
}
