import { element } from './dom.js';

export const chooserLabel = (path: string) => `Add a filter on ${path || 'the list'}`;

/** The parameter of the filter that an `addfilter` event asks for. */
export const addedFilter = (event: Event) => (event as CustomEvent<string>).detail;

/**
 * A list of filters, which sends an `addfilter` event for the one that is picked. On a closed list each arrow key or
 * letter is a change too. That only looks through them, until Enter or the Add button is pressed.
 */
export function filterChooser(path: string, choices: readonly HTMLOptionElement[]): HTMLElement {
  const prompt = element('option', { value: '' }, 'Add a filter…');
  const list = element('select', { ariaLabel: chooserLabel(path) }, prompt, ...choices);
  const button = element('button', { type: 'button', hidden: true }, 'Add');
  const add = () =>
    list.value && list.dispatchEvent(new CustomEvent('addfilter', { bubbles: true, detail: list.value }));

  // A key on the closed list changes it before the next task. The open list gets its keys itself.
  let isKeyDown = false;
  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Enter' && list.value) {
      event.preventDefault();
      add();
    }
    isKeyDown = true;
    setTimeout(() => {
      isKeyDown = false;
    });
  };
  list.addEventListener('keydown', onKey);
  list.addEventListener('keypress', onKey);
  list.addEventListener('change', () => {
    if (isKeyDown) button.hidden = !list.value;
    else add();
  });
  button.addEventListener('click', add);
  return element('div', { className: 'chooser' }, list, button);
}
