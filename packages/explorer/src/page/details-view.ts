// The pane beside the response: its headers, or the SQL that one of them lists.
import type { Settings } from '../settings.js';
import { byId, element } from './dom.js';
import { linesOf, lostHeaders } from './headers.js';
import { highlightSql } from './highlight.js';
import type { Call } from './request.js';

/** `headers` is missing if no answer came. */
export function showDetails(call: Call, headers: Headers | undefined, settings: Settings): void {
  const listed = settings.sqlHeader && headers?.get(settings.sqlHeader);
  if (settings.sqlHeader) byId('details-title').textContent = 'SQL that ran';
  if (listed) showStatements(statementsIn(listed));
  else if (!settings.sqlHeader) showHeaders(headers);
  else {
    byId('count').textContent = 'Not reported';
    byId('details').replaceChildren(...(headers ? whyNoSql(call, settings) : []));
  }
}

function showHeaders(headers: Headers | undefined): void {
  const lines = element('pre');
  headers?.forEach((value, name) => {
    lines.append(element('span', { className: 'key' }, `${name}: `), `${value}\n`);
  });
  byId('details').replaceChildren(lines);
}

function showStatements(statements: readonly string[]): void {
  byId('count').textContent = `${statements.length} ${statements.length === 1 ? 'statement' : 'statements'}`;
  byId('details').replaceChildren(...statements.map((statement) => element('pre', {}, ...highlightSql(statement))));
}

function whyNoSql(call: Call, { sqlHeader, headers }: Settings): HTMLElement[] {
  const lacks = `The response has no ${sqlHeader} header.`;
  const lost = linesOf(lostHeaders(headers, call.headers));
  if (lost.length === 0) return [element('p', {}, lacks)];
  const restore = element('button', { type: 'button', name: 'restore' }, `Send ${lost.join(' and ')} again`);
  return [
    element('p', {}, `${lacks} The page began with a request header that may bring it back.`),
    element('p', {}, restore),
  ];
}

function statementsIn(header: string): string[] {
  try {
    return [JSON.parse(header)].flat().map(String);
  } catch {
    return [header];
  }
}
