import type { Settings } from '../settings.js';
import { byId, element } from './dom.js';
import type { Reading } from './read.js';
import { type Call, urlOf } from './request.js';
import type { Route } from './route.js';

export const textBox = byId<HTMLTextAreaElement>('text');
export const headersBox = byId<HTMLTextAreaElement>('headers');

const COPY_LABELS = { 'copy-curl': 'Copy as curl', 'copy-code': 'Copy as code' };

/** What does not change while the page is open. */
export function showSettings({ title, links = {} }: Settings, routes: readonly Route[]): void {
  if (title) document.title = byId('title').textContent = title;
  byId('links').append(...Object.entries(links).map(([text, href]) => element('a', { href }, text)));
  const dialects = new Set(routes.map(({ description }) => description.dialect));
  for (const dialect of dialects) {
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

export function showRequest(call: Call, { ticks, problem }: Reading): void {
  const { route, text, params, query } = call.state;
  setValue(byId<HTMLSelectElement>('route'), route.path);
  setValue(byId<HTMLInputElement>('query'), query);
  if (!byId('params').contains(document.activeElement)) {
    byId('params').replaceChildren(
      ...Object.entries(params).map(([name, value]) =>
        element(
          'label',
          { className: 'control' },
          element('span', {}, name),
          element('input', { name, value, autocomplete: 'off' }),
        ),
      ),
    );
  }

  setValue(textBox, text);
  byId('text-label').textContent = route.syntax.label;
  textBox.placeholder = route.syntax.example;
  textBox.ariaInvalid = String(!ticks);
  byId('editor').dataset.problem = problem ? (ticks ? 'warning' : 'error') : '';
  byId('problem').textContent = problem?.message ?? '';

  // The same text lies behind the box, unseen but for its mark. The extra space is where a missing "]" shows.
  const padded = `${text} `;
  const [start, end] = problem?.span ?? [0, 0];
  const mark = end > start ? element('mark', {}, padded.slice(start, end)) : '';
  byId('backdrop').replaceChildren(padded.slice(0, start), mark, padded.slice(end));

  const link = byId<HTMLAnchorElement>('url');
  link.textContent = urlOf(call);
  if (call.fault) link.removeAttribute('href');
  else link.href = urlOf(call);
  byId('model').textContent = route.root.name || 'the response';
  for (const [id, label] of Object.entries(COPY_LABELS)) byId(id).textContent = label;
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
