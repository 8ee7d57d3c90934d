import { type Arguments, offerOf } from './arguments.js';
import { argumentsView } from './arguments-view.js';
import { element, redraw } from './dom.js';
import { type Entry, isFixed, type Shape } from './shape.js';
import { FOLDED, type Ticks } from './ticks.js';

/** Draws the fields as nested checkboxes, each with its dotted path as its value, and keeps the focus where it was. */
export function drawTree(container: HTMLElement, root: Shape, ticks: Ticks, given: Arguments): void {
  redraw(
    container,
    root.places.length > 0
      ? level(root, ticks, '', given)
      : element('p', {}, 'This route has no model. Type the names that you want from its response.'),
  );
}

/** Lets the arrow keys, Home and End move between the boxes, besides Tab. */
export function moveFocus(container: HTMLElement, event: KeyboardEvent): void {
  const boxes = boxesIn(container);
  const at = boxes.indexOf(event.target as HTMLInputElement);
  const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: boxes.length - 1 }[event.key];
  if (at < 0 || to === undefined) return;
  event.preventDefault();
  boxes[to]?.focus();
}

function boxesIn(container: HTMLElement): HTMLInputElement[] {
  return Array.from(container.querySelectorAll<HTMLInputElement>('[type=checkbox]:enabled'));
}

function level(shape: Shape, ticks: Ticks, prefix: string, given: Arguments): HTMLElement {
  const rows = [...shape.entries].map(([name, entry]) => {
    const path = prefix + name;
    const { field, below } = entry;
    const inner = ticks.get(name);
    const offer = offerOf(shape, name, ticks, prefix);
    const label = row(path, name, Boolean(inner), isFixed(shape, name), ...badgesOf(shape, entry), typeOf(entry));
    label.title = [field.description, typeof field.deprecated === 'string' && field.deprecated]
      .filter(Boolean)
      .join(' ');
    const item = element('li', {}, label, offer ? argumentsView(offer, given) : '');
    if (below && inner === FOLDED) {
      const unfold = { type: 'button', className: 'unfold', name: 'unfold', value: path } as const;
      item.append(element('button', { ...unfold, ariaLabel: `Show the fields of ${path}` }, 'Show its fields'));
    } else if (below && inner) item.append(level(below, inner, `${path}.`, given));
    return item;
  });
  const { tag } = shape;
  const tagRow = tag && !shape.entries.has(tag) ? element('li', {}, row(prefix + tag, tag, true, true)) : '';
  return element('ul', {}, tagRow, ...rows);
}

function row(path: string, name: string, checked: boolean, fixed: boolean, ...notes: HTMLElement[]): HTMLElement {
  return element(
    'label',
    {},
    element('input', { type: 'checkbox', value: path, ariaLabel: path, checked, disabled: fixed }),
    element('span', { className: 'name' }, name),
    fixed ? badge('always') : '',
    ...notes,
  );
}

function badge(text: string, className = text): HTMLElement {
  return element('span', { className: `badge ${className}` }, text);
}

function badgesOf({ places }: Shape, { field, owners }: Entry): HTMLElement[] {
  return [
    ...(field.guarded ? [badge('guarded')] : []),
    ...(field.deprecated ? [badge('deprecated')] : []),
    ...(owners.length < places.length ? owners.map(({ name }) => badge(name, 'member')) : []),
  ];
}

function typeOf({ field, over, below }: Entry): HTMLElement {
  const valueKind = over === undefined ? field.kind : ('aggregates' in field && field.aggregates?.kind) || 'count';
  const name = below?.name ?? ('place' in field ? 'object' : valueKind);
  const isList = field.kind === 'many' || ('list' in field && field.list);
  return element('span', { className: below ? 'type relation' : 'type' }, name + (isList ? '[]' : ''));
}
