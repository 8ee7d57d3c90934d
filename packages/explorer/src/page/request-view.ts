import type { Settings } from '../settings.js';
import { byId, element } from './dom.js';
import type { Problem, Reading } from './read.js';
import { type Call, urlOf } from './request.js';
import type { Route } from './route.js';
import type { State } from './state.js';

export const textBox = byId<HTMLTextAreaElement>('text');
export const headersBox = byId<HTMLTextAreaElement>('headers');

const COPY_LABELS = { 'copy-curl': 'Copy as curl', 'copy-code': 'Copy as code' };

/** What does not change while the page is open. */
export function showSettings({ title, links = {} }: Settings, routes: readonly Route[]): void {
  if (title) document.title = byId('title').textContent = title;
  byId('links').append(...Object.entries(links).map(([text, href]) => element('a', { href }, text)));
  const dialects = new Set(routes.map(({ description }) => description.dialect));
  byId('dialect-control').hidden = dialects.size < 2;
  for (const dialect of dialects) {
    byId('dialect').append(element('option', { value: dialect }, dialect === 'jsonapi' ? 'JSON:API' : dialect));
    const options = routes
      .filter(({ description }) => description.dialect === dialect)
      .map(({ path }) => element('option', { value: path }, `GET ${path}`));
    byId('route').append(
      ...(dialects.size > 1 ? [element('optgroup', { label: `${dialect} dialect` }, ...options)] : options),
    );
  }
}

function setValue(control: { value: string }, value: string): void {
  // Setting it anyway would move the caret.
  if (control.value !== value) control.value = value;
}

export function showRequest({ query }: State, call: Call, { ticks, problems }: Reading): void {
  const { route, text, params } = call.state;
  setValue(byId<HTMLSelectElement>('route'), route.path);
  setValue(byId<HTMLSelectElement>('dialect'), route.description.dialect);
  setValue(byId<HTMLInputElement>('query'), query);
  showParams(params);
  byId('header-notes').textContent = call.notes.join('\n');

  setValue(textBox, text);
  byId('text-label').textContent = route.syntax.label;
  textBox.placeholder = route.syntax.example;
  textBox.ariaInvalid = String(!ticks);
  byId('editor').dataset.problem = problems.length > 0 ? (ticks ? 'warning' : 'error') : '';
  byId('problem').textContent = [...new Set(problems.map(({ message }) => message))].join('\n');
  showMarks(text, problems);

  const link = byId<HTMLAnchorElement>('url');
  link.textContent = urlOf(call);
  if (call.fault) link.removeAttribute('href');
  else link.href = urlOf(call);
  byId('model').textContent = route.root.name || 'the response';
  for (const [id, label] of Object.entries(COPY_LABELS)) byId(id).textContent = label;
}

/** The boxes stay while their names do, so that one keeps its focus and caret. */
function showParams(params: Readonly<Record<string, string>>): void {
  const boxes = () => Array.from(byId('params').querySelectorAll('input'));
  const names = Object.keys(params);
  if (String(boxes().map(({ name }) => name)) !== String(names)) {
    const box = (name: string) => element('input', { name, autocomplete: 'off' });
    byId('params').replaceChildren(
      ...names.map((name) => element('label', { className: 'control' }, element('span', {}, name), box(name))),
    );
  }
  for (const box of boxes()) setValue(box, params[box.name] ?? '');
}

/** The same text lies behind the box, unseen but for its marks. The extra space is where a missing "]" shows. */
function showMarks(text: string, problems: readonly Problem[]): void {
  const padded = `${text} `;
  const spans = problems.flatMap(({ span }) => (span && span[1] > span[0] ? [span] : [])).sort((a, b) => a[0] - b[0]);
  const parts = spans.flatMap(([start, end], index) => [
    padded.slice(spans[index - 1]?.[1] ?? 0, start),
    element('mark', {}, padded.slice(start, end)),
  ]);
  byId('backdrop').replaceChildren(...parts, padded.slice(spans.at(-1)?.[1] ?? 0));
}

export function onCopy(id: keyof typeof COPY_LABELS, snippet: () => string): void {
  byId(id).addEventListener('click', async () => {
    const text = snippet();
    try {
      await navigator.clipboard.writeText(text);
      byId(id).textContent = 'Copied';
    } catch {
      prompt('Copy this:', text);
    }
  });
}
