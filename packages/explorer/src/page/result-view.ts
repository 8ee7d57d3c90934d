import type { Settings } from '../settings.js';
import { showDetails } from './details-view.js';
import { byId } from './dom.js';
import { highlightBody } from './highlight.js';
import { pagesOf } from './pages.js';
import { showPages } from './pages-view.js';
import { type Call, urlOf } from './request.js';

interface Answer {
  readonly ok: boolean;
  readonly status: string;
  readonly body: string;
  readonly bytes: number;
  /** Missing if no answer came. */
  readonly headers?: Headers;
}

let latest = new AbortController();

/** Marks the result as out of date, and cancels the requests under way. */
export function outdateResult(): void {
  latest.abort();
  latest = new AbortController();
  byId('result').ariaBusy = 'true';
  showStatus('Waiting for the server…', 'waiting');
}

/** Sends the request, and another for the same objects whole, and shows each answer as it comes. */
export async function showResult(call: Call, wholeText: string | undefined, settings: Settings): Promise<void> {
  const { signal } = latest;
  const asked = ask(call, urlOf(call), signal);
  const askedWhole = wholeText === undefined ? undefined : ask(call, urlOf(call, wholeText), signal);
  const answer = await asked;
  if (signal.aborted) return;
  showStatus(answer.status, answer.ok ? 'good' : 'bad');
  byId('body').replaceChildren(...highlightBody(answer.body, columnsOf(byId('body'))));
  showPages(
    answer.ok && answer.headers ? pagesOf(call.state.route, call.ticks, answer.body, answer.headers) : undefined,
  );
  showDetails(call, answer.headers, settings);
  showSavings(answer, undefined, 'Comparing…');

  const whole = answer.ok ? await askedWhole : undefined;
  if (signal.aborted) return;
  showSavings(answer, whole, 'Nothing to compare');
  byId('result').ariaBusy = 'false';
}

/** Whether what is shown answers an earlier request. */
export const isWaiting = () => byId('status').className === 'waiting';

function showStatus(text: string, kind: 'waiting' | 'good' | 'bad'): void {
  byId('status').textContent = text;
  byId('status').className = kind;
}

async function ask({ headers, fault }: Call, url: string, signal: AbortSignal): Promise<Answer> {
  const failure = (status: string, body: string) => ({ ok: false, status, body, bytes: 0 });
  if (fault) return failure('Not sent', fault);
  try {
    const response = await fetch(url, { headers: [...headers], signal, cache: 'no-store' });
    const bytes = await response.arrayBuffer();
    return {
      ok: response.ok,
      status: `${response.status} ${response.statusText}`,
      body: new TextDecoder().decode(bytes),
      bytes: bytes.byteLength,
      headers: response.headers,
    };
  } catch {
    return failure(
      'No answer',
      'The server did not answer, or the browser refused the request. Its console says which.',
    );
  }
}

/** About how many characters fit on a line: monospace ones are some 0.6 em wide, and the padding takes a few. */
function columnsOf(pane: HTMLElement): number {
  return pane.clientWidth / (0.61 * Number.parseFloat(getComputedStyle(pane).fontSize)) - 6;
}

function showSavings(answer: Answer, whole: Answer | undefined, otherwise: string): void {
  const count = (bytes: number) => bytes.toLocaleString('en');
  const all = answer.ok && whole?.ok ? Math.max(whole.bytes, answer.bytes) : undefined;
  const saved = all ? all - answer.bytes : 0;
  byId('saved').textContent = all ? `${count(saved)} bytes saved (${Math.round((100 * saved) / all)}%)` : otherwise;
  byId('sizes').textContent =
    `${count(answer.bytes)} bytes${all ? `, against ${count(all)} with every field of these objects` : ''}`;
  byId('bar').style.width = `${all ? (100 * saved) / all : 0}%`;
}
