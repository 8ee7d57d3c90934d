import type { Dialect } from '@popcorn/core';
import { byId, element } from './dom.js';
import type { Reading } from './read.js';
import { isSingle, requestOf, type State } from './state.js';

const SYNTAX: Record<Dialect, { readonly label: string; readonly example: string }> = {
  popcorn: { label: 'include=', example: '[id,relation[field]], [!all] or [-field]' },
  rest: { label: 'include=', example: 'field,relation.field or -field' },
  sideload: { label: 'Parameters', example: 'fields=field&fields:relation=field' },
};

export const controls = byId<HTMLFormElement>('controls');
export const textBox = byId<HTMLTextAreaElement>('text');

export function showRequest(state: State, { ticks, problem }: Reading): void {
  for (const name of ['route', 'dialect', 'id', 'limit'] as const) {
    const control = controls.elements.namedItem(name) as HTMLInputElement;
    // A number that is being typed may be empty for a moment, and is left alone.
    if (control !== document.activeElement || control.type !== 'number') control.value = state[name];
  }
  byId<HTMLInputElement>('staff').checked = state.staff;
  byId('id-control').hidden = !isSingle(state);
  byId('limit-control').hidden = isSingle(state);

  const { text, dialect } = state;
  if (textBox.value !== text) textBox.value = text;
  byId('text-label').textContent = SYNTAX[dialect].label;
  textBox.placeholder = SYNTAX[dialect].example;
  textBox.ariaInvalid = String(!ticks);
  byId('editor').dataset.problem = problem ? (ticks ? 'warning' : 'error') : '';
  byId('problem').textContent = problem?.message ?? '';

  // The same text lies behind the box, unseen but for its mark. The extra space is where a missing "]" shows.
  const padded = `${text} `;
  const [start, end] = problem?.span ?? [0, 0];
  const mark = end > start ? element('mark', {}, padded.slice(start, end)) : '';
  byId('backdrop').replaceChildren(padded.slice(0, start), mark, padded.slice(end));

  const link = byId<HTMLAnchorElement>('url');
  link.href = requestOf(state);
  link.textContent = requestOf(state);
  byId('copy').textContent = 'Copy as curl';
}

export async function copyAsCurl(state: State): Promise<void> {
  const command = `curl -g ${state.staff ? "-H 'Demo-Role: staff' " : ''}'${location.origin}${requestOf(state)}'`;
  try {
    await navigator.clipboard.writeText(command);
    byId('copy').textContent = 'Copied';
  } catch {
    prompt('Copy this command:', command);
  }
}
