import { byId, element } from './dom.js';
import { highlightJson, highlightSql } from './highlight.js';
import { requestOf, type State } from './state.js';

interface Answer {
  readonly ok: boolean;
  readonly status: string;
  readonly body: string;
  readonly isJson: boolean;
  readonly bytes: number;
  readonly statements: readonly string[];
}

let latest = new AbortController();

/** Marks the result as out of date, and cancels the requests under way. */
export function outdateResult(): void {
  latest.abort();
  latest = new AbortController();
  byId('result').ariaBusy = 'true';
}

/** Sends the request, and another for the same objects whole, and shows what came. */
export async function showResult(state: State, wholeText: string | undefined): Promise<void> {
  const { signal } = latest;
  const [answer, whole] = await Promise.all([
    ask(state, signal),
    wholeText === undefined ? undefined : ask({ ...state, text: wholeText }, signal),
  ]);
  if (signal.aborted) return;

  byId('status').textContent = answer.status;
  byId('status').className = answer.ok ? 'good' : 'bad';
  byId('body').replaceChildren(
    ...(answer.isJson ? highlightJson(answer.body, columnsOf(byId('body'))) : [answer.body]),
  );
  showSavings(answer, whole);
  showStatements(answer.statements);
  byId('result').ariaBusy = 'false';
}

async function ask(state: State, signal: AbortSignal): Promise<Answer> {
  try {
    const headers = { 'Demo-Trace': 'sql', ...(state.staff && { 'Demo-Role': 'staff' }) };
    const response = await fetch(requestOf(state), { headers, signal, cache: 'no-store' });
    const bytes = await response.arrayBuffer();
    return {
      ok: response.ok,
      status: `${response.status} ${response.statusText}`,
      body: new TextDecoder().decode(bytes),
      isJson: response.headers.get('Content-Type')?.includes('json') === true,
      bytes: bytes.byteLength,
      statements: JSON.parse(response.headers.get('Demo-SQL') ?? '[]'),
    };
  } catch {
    const body = 'The server did not answer. Is the demo still running?';
    return { ok: false, status: 'No answer', body, isJson: false, bytes: 0, statements: [] };
  }
}

/** About how many characters fit on a line: monospace ones are some 0.6 em wide, and the padding takes a few. */
function columnsOf(pane: HTMLElement): number {
  return pane.clientWidth / (0.61 * Number.parseFloat(getComputedStyle(pane).fontSize)) - 6;
}

function showSavings(answer: Answer, whole: Answer | undefined): void {
  const count = (bytes: number) => bytes.toLocaleString('en');
  const all = answer.ok && whole?.ok ? Math.max(whole.bytes, answer.bytes) : undefined;
  const saved = all ? all - answer.bytes : 0;
  byId('saved').textContent = all
    ? `${count(saved)} bytes saved (${Math.round((100 * saved) / all)}%)`
    : 'Nothing to compare';
  byId('sizes').textContent =
    `${count(answer.bytes)} bytes${all ? `, against ${count(all)} with every field of these objects` : ''}`;
  byId('bar').style.width = `${all ? (100 * answer.bytes) / all : 0}%`;
}

function showStatements(statements: readonly string[]): void {
  byId('count').textContent = `${statements.length} ${statements.length === 1 ? 'statement' : 'statements'}`;
  byId('sql').replaceChildren(
    ...(statements.length > 0
      ? statements.map((statement) => element('pre', {}, ...highlightSql(statement)))
      : [element('p', {}, 'No SQL ran for this request.')]),
  );
}
