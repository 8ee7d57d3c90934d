import type { Field, Model } from '@popcorn/core';
import { element } from './dom.js';
import { isFixed, type Route, type Ticks, targetOf } from './ticks.js';

/** Draws the fields as nested checkboxes, each with its dotted path as its value, and keeps the focus where it was. */
export function drawTree(container: HTMLElement, route: Route, ticks: Ticks): void {
  const focused = boxesIn(container).find((box) => box === document.activeElement)?.value;
  const { scrollTop } = container;
  container.replaceChildren(level(route, route.model, ticks, ''));
  container.scrollTop = scrollTop;
  boxesIn(container)
    .find((box) => box.value === focused)
    ?.focus({ preventScroll: true });
}

/** Lets the arrow keys, Home and End move between the boxes, besides Tab. */
export function moveFocus(container: HTMLElement, event: KeyboardEvent): void {
  const boxes = boxesIn(container);
  const at = boxes.indexOf(event.target as HTMLInputElement);
  const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: boxes.length - 1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  boxes[to]?.focus();
}

function boxesIn(container: HTMLElement): HTMLInputElement[] {
  return Array.from(container.querySelectorAll<HTMLInputElement>('input:enabled'));
}

function level(route: Route, model: Model, ticks: Ticks, prefix: string): HTMLElement {
  const rows = Object.entries(model.fields).map(([name, field]) => {
    const path = prefix + name;
    const target = targetOf(field);
    const below = ticks.get(name);
    const fixed = isFixed(route, model, name);
    const badge = fixed ? 'always' : field.options.allow && 'staff';
    const label = element(
      'label',
      { title: field.options.description ?? '' },
      element('input', { type: 'checkbox', value: path, ariaLabel: path, checked: Boolean(below), disabled: fixed }),
      element('span', { className: 'name' }, name),
      badge ? element('span', { className: `badge ${badge}` }, badge) : '',
      element('span', { className: target ? 'type relation' : 'type' }, typeOf(field)),
    );
    return element('li', {}, label, target && below ? level(route, target, below, `${path}.`) : '');
  });
  return element('ul', {}, ...rows);
}

function typeOf(field: Field): string {
  const isList = 'target' in field ? field.kind === 'many' : field.options.list;
  return (targetOf(field)?.name ?? field.kind) + (isList ? '[]' : '');
}
