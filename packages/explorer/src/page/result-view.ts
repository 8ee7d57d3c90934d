import { byId, element } from './dom.js';
import { highlightBody, highlightSql } from './highlight.js';
import { type Call, urlOf } from './request.js';

interface Answer {
  readonly ok: boolean;
  readonly status: string;
  readonly body: string;
  readonly bytes: number;
  readonly headers: Headers;
}

let latest = new AbortController();

/** Marks the result as out of date, and cancels the requests under way. */
export function outdateResult(): void {
  latest.abort();
  latest = new AbortController();
  byId('result').ariaBusy = 'true';
}

/** Sends the request, and another for the same objects whole, and shows what came. */
export async function showResult(call: Call, wholeText: string | undefined, sqlHeader?: string): Promise<void> {
  const { signal } = latest;
  const [answer, whole] = await Promise.all([
    ask(call, urlOf(call), signal),
    wholeText === undefined ? undefined : ask(call, urlOf(call, wholeText), signal),
  ]);
  if (signal.aborted) return;

  byId('status').textContent = answer.status;
  byId('status').className = answer.ok ? 'good' : 'bad';
  byId('body').replaceChildren(...highlightBody(answer.body, columnsOf(byId('body'))));
  showSavings(answer, whole);
  if (sqlHeader) showStatements(answer.headers.get(sqlHeader));
  else showHeaders(answer.headers);
  byId('result').ariaBusy = 'false';
}

async function ask({ headers, fault }: Call, url: string, signal: AbortSignal): Promise<Answer> {
  const failure = (status: string, body: string) => ({ ok: false, status, body, bytes: 0, headers: new Headers() });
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

function showHeaders(headers: Headers): void {
  const lines = element('pre');
  headers.forEach((value, name) => {
    lines.append(element('span', { className: 'key' }, `${name}: `), `${value}\n`);
  });
  byId('details').replaceChildren(lines);
}

function showStatements(header: string | null): void {
  const statements = statementsIn(header ?? '[]');
  byId('details-title').textContent = 'SQL that ran';
  byId('count').textContent = `${statements.length} ${statements.length === 1 ? 'statement' : 'statements'}`;
  byId('details').replaceChildren(
    ...(statements.length > 0
      ? statements.map((statement) => element('pre', {}, ...highlightSql(statement)))
      : [element('p', {}, 'No SQL was reported for this request.')]),
  );
}

function statementsIn(header: string): string[] {
  try {
    return [JSON.parse(header)].flat().map(String);
  } catch {
    return [header];
  }
}
