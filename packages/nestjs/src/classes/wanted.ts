import type { SelectionView } from '@popcorn/core';

/** One path into the rows, and whether the client has selected it. */
export class Wanted {
  readonly selected: boolean;
  readonly #selection: SelectionView;
  readonly #path: string;
  readonly #below = new Map<string, Wanted>();

  constructor(selection: SelectionView, path = '') {
    this.selected = path === '' || selection.has(path);
    this.#selection = selection;
    this.#path = path && `${path}.`;
  }

  at(name: string): Wanted {
    let below = this.#below.get(name);
    if (!below) {
      below = new Wanted(this.#selection, this.#path + name);
      this.#below.set(name, below);
    }
    return below;
  }
}
