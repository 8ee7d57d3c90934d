/** Makes an element. Strings become text nodes: nothing in the explorer is ever parsed as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function byId<Found extends HTMLElement = HTMLElement>(id: string): Found {
  return document.getElementById(id) as Found;
}

/** Replaces the children, and keeps the scroll position, and the focus on the control with the same label. */
export function redraw(container: HTMLElement, ...children: Node[]): void {
  const active = container.contains(document.activeElement) ? document.activeElement : null;
  const { scrollTop } = container;
  container.replaceChildren(...children);
  container.scrollTop = scrollTop;
  if (active?.ariaLabel) focusOn(active.ariaLabel);
}

export function focusOn(label: string): void {
  labelled(label)?.focus({ preventScroll: true });
}

export function labelled(label: string): HTMLElement | undefined {
  return Array.from(document.querySelectorAll<HTMLElement>('main [aria-label]')).find(
    (each) => each.ariaLabel === label,
  );
}
