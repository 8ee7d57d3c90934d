import { type Arguments, type Offer, parseArguments } from './arguments.js';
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
};

/** The boxes for one relation. Each is named after its parameter. */
export function argumentsView(offer: Offer, given: Arguments): HTMLElement {
  const { path, limit, maxLimit, sort, sortable, filterable } = offer;
  const box = (text: string, name: string, more: Partial<HTMLInputElement>, choices: readonly unknown[] = []) => {
    const input = element('input', { name, ariaLabel: name, value: given[name] ?? '', autocomplete: 'off', ...more });
    const options = choices.map((choice) => element('option', { value: String(choice) }));
    input.setAttribute('list', `choices ${name}`);
    return element(
      'label',
      { className: more.type === 'number' ? 'argument' : 'argument wide' },
      text,
      input,
      element('datalist', { id: `choices ${name}` }, ...options),
    );
  };
  const conditionOf = (field: string, operator: string) => `${field} ${SIGNS[operator] ?? operator}`;
  const boxes: HTMLElement[] = [];

  if (maxLimit !== undefined) {
    const range = { type: 'number', min: '0' };
    boxes.push(
      box('limit', `limit:${path}`, { ...range, max: String(maxLimit), placeholder: String(limit ?? '') }),
      box('offset', `offset:${path}`, { ...range, placeholder: '0' }),
    );
  }
  if (sortable.length > 0) {
    boxes.push(
      box(
        'sort',
        `sort:${path}`,
        { placeholder: sort ?? '' },
        sortable.flatMap((name) => [name, `-${name}`]),
      ),
    );
  }
  if (filterable.length > 0) {
    const choices = filterable.flatMap(({ name, operators }) =>
      operators.map((operator) =>
        element('option', { value: `filter:${path}[${name}][${operator}]` }, conditionOf(name, operator)),
      ),
    );
    boxes.push(filterChooser(path, choices));
  }
  for (const { name, path: own, field, operator = '' } of parseArguments(given)) {
    const filtered = own === path && filterable.find((each) => each.name === field);
    if (!filtered) continue;
    const isFlag = operator === 'null' || filtered.kind === 'boolean';
    const label = box(
      conditionOf(filtered.name, operator),
      name,
      { placeholder: isFlag ? 'true or false' : filtered.kind },
      isFlag ? [true, false] : filtered.values,
    );
    label.append(element('button', { type: 'button', name: 'remove', value: name, ariaLabel: `Remove ${name}` }, '×'));
    boxes.push(label);
  }
  return element('div', { className: 'arguments', role: 'group', ariaLabel: `Arguments of ${path}` }, ...boxes);
}
