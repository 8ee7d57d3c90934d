// `$recursiveRef` and `$dynamicRef` lead to the outermost schema with their anchor, on the way that was taken to them.
// So one schema can mean several things, and it is copied for each.
import { isObject } from './options.js';
import { type References, subschemasOf } from './references.js';
import { SetMap } from './set-map.js';
import type { Keywords, Node } from './standard.js';

export const REFERENCE_KEYWORDS = ['$ref', '$recursiveRef', '$dynamicRef'] as const;
type ReferenceKeyword = (typeof REFERENCE_KEYWORDS)[number];

/** The schema that each anchor stands for. That of `$recursiveAnchor` has the empty name. */
type Anchors = ReadonlyMap<string, Keywords>;

/** Follows references, and carries the dynamic anchors along. */
export class DynamicScope {
  readonly #references: References;
  readonly #copies = new Map<Keywords, SetMap<Keywords, Keywords>>();
  /** For each copy: the anchors that were in force where it was referred to. */
  readonly #inherited = new Map<Keywords, Anchors>();

  constructor(references: References) {
    this.#references = references;
  }

  follow(from: Keywords, keyword: ReferenceKeyword): Node | undefined {
    const reference = from[keyword] as string;
    const anchors = this.#anchorsAt(from);
    const name = keyword === '$recursiveRef' ? '' : keyword === '$dynamicRef' && /#(.+)/.exec(reference)?.[1];
    const target = (typeof name === 'string' && anchors.get(name)) || this.#references.resolve(from, reference);
    return isObject(target) && anchors.size > 0 ? this.#under(anchors, target) : target;
  }

  #anchorsAt(node: Keywords): Anchors {
    const around = this.#references.around(node);
    const anchors = new Map(around.map((each) => this.#inherited.get(each)).find(Boolean));
    for (const holder of around.reverse()) {
      if (holder.$recursiveAnchor === true && !anchors.has('')) anchors.set('', holder);
      // A definition with an `$id` is a schema of its own, whose anchor counts only once it is entered.
      const definitions = (Object.values(holder.$defs ?? {}) as Keywords[]).filter((each) => !each?.$id);
      for (const each of [holder, ...definitions]) {
        if (typeof each?.$dynamicAnchor !== 'string' || anchors.has(each.$dynamicAnchor)) continue;
        this.#references.adopt(holder, each);
        anchors.set(each.$dynamicAnchor, each);
      }
    }
    return anchors;
  }

  #under(anchors: Anchors, target: Keywords): Keywords {
    const own = this.#anchorsAt(target);
    if ([...anchors].every(([name, each]) => own.get(name) === each)) return target;
    const copies = this.#copies.get(target) ?? new SetMap();
    this.#copies.set(target, copies);
    return (
      copies.get(anchors.values()) ??
      copies.set(anchors.values(), this.#reachesDynamicReference(target) ? this.#copy(target, anchors) : target)
    );
  }

  #copy(target: Keywords, anchors: Anchors): Keywords {
    const copy = structuredClone(target);
    this.#references.adopt(this.#references.around(target)[1], copy);
    this.#inherited.set(copy, anchors);
    return copy;
  }

  #reachesDynamicReference(start: Keywords): boolean {
    // A Set visits what is added while it is being iterated.
    const reached = new Set([start]);
    for (const node of reached) {
      if (typeof (node.$recursiveRef ?? node.$dynamicRef) === 'string') return true;
      this.#references.enter(node);
      const target = typeof node.$ref === 'string' && this.#references.resolve(node, node.$ref);
      for (const next of [...subschemasOf(node), target]) if (isObject(next)) reached.add(next as Keywords);
    }
    return false;
  }
}
