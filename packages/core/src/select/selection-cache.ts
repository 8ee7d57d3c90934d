import type { IncludeTree } from '../syntax/include-tree.js';
import type { Place } from './place.js';
import { type Plan, planOf, type Selection } from './selection.js';

const MOST_ENTRIES = 256;
const MOST_BYTES = 512 * 1024;

/**
 * A route's recent selections, bounded in entries and in bytes. When the young generation is full it becomes the old
 * one, and what has not been asked for since the last turn is dropped.
 */
export class SelectionCache {
  #young = new Map<string, Selection>();
  #old = new Map<string, Selection>();
  #bytes = 0;

  /** `sourceLength` is that of the string that `text` was cut from, which a cached slice keeps alive. */
  get(text: string, sourceLength: number): Selection | undefined {
    const young = this.#young.get(text);
    if (young) return young;
    const old = this.#old.get(text);
    return old && this.set(text, sourceLength, old);
  }

  set(text: string, sourceLength: number, selection: Selection): Selection {
    const { root, tree } = planOf(selection) as Plan;
    // The text is held as it came, decoded, and again in `key`.
    const bytes = 2 * sourceLength + 6 * text.length + weighTree(tree) + weigh(root);
    if (bytes > MOST_BYTES) return selection;
    if (this.#young.size >= MOST_ENTRIES || this.#bytes + bytes > MOST_BYTES) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#bytes = 0;
    }
    this.#young.set(text, selection);
    this.#bytes += bytes;
    return selection;
  }
}

/** The tree is kept whole, whether or not the model knew its names. */
function weighTree({ fields, omit }: IncludeTree): number {
  let bytes = 200 + (fields.size > 0 ? 200 : 0) + 200 * omit.size;
  for (const below of fields.values()) bytes += weighTree(below);
  return bytes;
}

/** Roughly the memory of the places that belong to this selection alone. */
function weigh(place: Place): number {
  let bytes = 500 + 8 * place.bySlot.length;
  for (const member of place.members?.values() ?? []) bytes += weigh(member);
  for (const choice of place.choices) {
    bytes += choice.demand ? 300 : 100;
    if (typeof choice.arguments?.source === 'string') bytes += 2000;
    bytes +=
      (choice.place?.spelled || choice.place?.asked ? weigh(choice.place) : 0) +
      (choice.expanded ? weigh(choice.expanded) : 0);
  }
  for (const below of place.rest?.named.values() ?? []) bytes += below.spelled ? weigh(below) : 40;
  return bytes;
}
