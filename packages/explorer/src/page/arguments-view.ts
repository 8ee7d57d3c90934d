import { type Argument, type Arguments, isOffered, nameAt, type Offer, parseArguments } from './arguments.js';
import { element } from './dom.js';
import { filterChooser } from './filter-chooser.js';

const SIGNS: Readonly<Record<string, string>> = {
  eq: '=',
  ne: '≠',
  lt: '<',
  lte: '≤',
  gt: '>',
  gte: '≥',
  null: 'is null',
  notIn: 'not in',
  startsWith: 'starts with',
};

const conditionOf = (field = '', operator = '') => `${field} ${SIGNS[operator] ?? operator}`;

/** The boxes for one list. Each is named after its argument. */
export function argumentsView(offer: Offer, given: Arguments): HTMLElement {
  const { path, limit, maxLimit, sort, sortable, searchable, filterable } = offer;
  const own = (kind: string, more: Partial<HTMLInputElement>, choices?: readonly string[]) =>
    box(kind, nameAt(kind, path), given, more, choices);
  const boxes: HTMLElement[] = [];

  if (maxLimit !== undefined) {
    const range = { type: 'number', min: '0' };
    boxes.push(
      own('limit', { ...range, max: String(maxLimit), placeholder: String(limit ?? '') }),
      own('offset', { ...range, placeholder: '0' }),
    );
  }
  if (sortable.length > 0) {
    const orders = sortable.flatMap((name) => [name, `-${name}`]);
    boxes.push(own('sort', { placeholder: sort ?? '' }, orders));
  }
  if (searchable) boxes.push(own('search', { placeholder: searchable.join(', ') }));
  if (offer.total) {
    const flag = { type: 'checkbox', name: 'total', ariaLabel: 'total', checked: given.total === 'true' };
    boxes.push(element('label', { className: 'argument flag' }, element('input', flag), 'total'));
  }
  if (filterable.length > 0) {
    const choices = filterable.flatMap(({ name, operators }) =>
      operators.map((operator) =>
        element('option', { value: `${nameAt('filter', path)}[${name}][${operator}]` }, conditionOf(name, operator)),
      ),
    );
    boxes.push(filterChooser(path, choices));
  }
  for (const argument of parseArguments(given).filter((each) => isOffered(offer, each))) {
    if (argument.kind === 'filter') boxes.push(filterBox(offer, argument, given));
    if (argument.kind === 'after') boxes.push(removable(own('after', { className: 'cursor' }), argument.name));
  }
  const ariaLabel = `Arguments of ${path || 'the list'}`;
  return element('div', { className: 'arguments', role: 'group', ariaLabel }, ...boxes);
}

function filterBox({ filterable }: Offer, { name, field, operator }: Argument, given: Arguments): HTMLElement {
  const { kind, format, values } = filterable.find((each) => each.name === field) ?? {};
  const isFlag = operator === 'null' || kind === 'boolean';
  const isList = operator === 'in' || operator === 'notIn';
  const placeholder = isFlag ? 'true or false' : `${format ?? kind}${isList ? ',…' : ''}`;
  const choices = isFlag ? [true, false] : values;
  return removable(box(conditionOf(field, operator), name, given, { placeholder }, choices), name);
}

function removable(label: HTMLElement, name: string): HTMLElement {
  label.append(element('button', { type: 'button', name: 'remove', value: name, ariaLabel: `Remove ${name}` }, '×'));
  return label;
}

function box(
  text: string,
  name: string,
  given: Arguments,
  more: Partial<HTMLInputElement>,
  choices: readonly unknown[] = [],
): HTMLElement {
  const input = element('input', { name, ariaLabel: name, value: given[name] ?? '', autocomplete: 'off', ...more });
  const options = choices.map((choice) => element('option', { value: String(choice) }));
  if (options.length > 0) input.setAttribute('list', `choices ${name}`);
  return element(
    'label',
    { className: more.type === 'number' ? 'argument' : 'argument wide' },
    text,
    input,
    element('datalist', { id: `choices ${name}` }, ...options),
  );
}
