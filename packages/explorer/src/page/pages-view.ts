import { nameAt } from './arguments.js';
import { byId, element, redraw } from './dom.js';
import type { Pages } from './pages.js';

/** Each button holds the argument that leads on. On a last page it stays, so that it keeps the focus. */
export function showPages(pages: Pages | undefined): void {
  const buttons = [...(pages?.cursors ?? [])].map(([path, cursor]) => {
    const label = path ? `Next page of ${path}` : 'Next page';
    const argument = { name: nameAt('after', path), value: cursor ?? '' };
    return element('button', { type: 'button', ...argument, ariaLabel: label, ariaDisabled: String(!cursor) }, label);
  });
  const total =
    pages?.total === undefined ? [] : [element('span', { id: 'total' }, `${pages.total.toLocaleString('en')} in all`)];
  redraw(byId('pages'), ...buttons, ...total);
}
