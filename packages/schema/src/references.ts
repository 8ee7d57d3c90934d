import { isObject } from './options.js';
import type { Keywords, Node } from './standard.js';

const HOLD_A_SCHEMA = ['items', 'additionalItems', 'additionalProperties', 'propertyNames', 'then', 'else'];
const HOLD_SEVERAL = ['properties', 'patternProperties', 'dependentSchemas', 'allOf', 'anyOf', 'oneOf', 'prefixItems'];
/** Stands in for the address of a schema that has none, so that relative ids can be compared. */
const NO_ADDRESS = 'schema:/';

export function subschemasOf(node: Keywords): Keywords[] {
  const single = HOLD_A_SCHEMA.flatMap((keyword) => node[keyword]);
  const several = HOLD_SEVERAL.flatMap((keyword) => Object.values(node[keyword] ?? {}));
  return [...single, ...several].filter(isObject) as Keywords[];
}

/** Finds what a `$ref` names, in the schema or in the document given with it. Nothing is ever fetched. */
export class References {
  readonly #root: Keywords;
  readonly #document: object;
  readonly #parents = new Map<object, object | undefined>();
  #named: Keywords[] | undefined;

  constructor(root: Keywords, document: object = {}) {
    this.#root = root;
    this.#document = document;
    this.#parents.set(root, undefined).set(document, undefined);
  }

  /** Notes where a node's subschemas lie, since a reference is read from the nearest `$id` around it. */
  enter(node: Keywords): void {
    for (const child of subschemasOf(node)) this.adopt(node, child);
  }

  resolve(from: Keywords, reference: string): Node | undefined {
    const [address = '', fragment = ''] = reference.split('#');
    const around = this.around(from);
    const nearest = around.find(({ $id }) => typeof $id === 'string' && !$id.startsWith('#'));
    if (fragment && !fragment.startsWith('/')) {
      return this.#allNamed().find(
        ({ $id, $anchor, $dynamicAnchor }) => [$anchor, $dynamicAnchor].includes(fragment) || $id === `#${fragment}`,
      );
    }
    const starts = address ? [this.#withId(address, nearest, around)] : [nearest, around.at(-1), this.#document];
    for (const start of starts) {
      const found = start && this.#follow(start, fragment);
      if (typeof found === 'boolean' || isObject(found)) return found as Node;
    }
    return undefined;
  }

  /** A node and those that it lies inside, nearest first. */
  around(node: object | undefined): Keywords[] {
    return node ? [node as Keywords, ...this.around(this.#parents.get(node))] : [];
  }

  adopt(parent: object | undefined, child: unknown): void {
    if (typeof child === 'object' && child && !this.#parents.has(child)) this.#parents.set(child, parent);
  }

  #follow(start: object, pointer: string): unknown {
    let node: unknown = start;
    for (const step of pointer.split('/').slice(1)) {
      const holder = Object(node);
      // Libraries differ on whether they escape the names of their definitions.
      const plain = step.replaceAll('~1', '/').replaceAll('~0', '~');
      const key = Object.hasOwn(holder, plain)
        ? plain
        : Object.keys(holder).find((name) => encodeURIComponent(name) === plain || encodeURI(name) === plain);
      node = key === undefined ? undefined : holder[key];
      this.adopt(holder, node);
    }
    return node;
  }

  // The nearest comes first: TypeBox gives the definitions of unrelated modules the same ids.
  #withId(address: string, base: Keywords | undefined, around: readonly Keywords[]): Keywords | undefined {
    const wanted = absolute(address, absolute(base?.$id, NO_ADDRESS));
    const isWanted = (node: Keywords) =>
      typeof node?.$id === 'string' && (node.$id === address || absolute(node.$id, NO_ADDRESS) === wanted);
    for (const holder of around) {
      const found = [holder, ...Object.values(holder.$defs ?? {})].find(isWanted);
      this.adopt(holder, found);
      if (found) return found;
    }
    return this.#allNamed().find(isWanted);
  }

  #allNamed(): Keywords[] {
    if (!this.#named) {
      // A Set visits what is added while it is being iterated.
      const all = new Set([this.#root, this.#document] as Keywords[]);
      for (const holder of all) {
        for (const child of Object.values(holder)) {
          this.adopt(holder, child);
          if (typeof child === 'object' && child) all.add(child as Keywords);
        }
      }
      this.#named = [...all].filter(
        ({ $id, $anchor, $dynamicAnchor }) => typeof ($id ?? $anchor ?? $dynamicAnchor) === 'string',
      );
    }
    return this.#named;
  }
}

function absolute(id: unknown, base: string): string {
  if (typeof id !== 'string') return base;
  return URL.canParse(id, base) ? new URL(id, base).href.replace(/#$/, '') : id;
}
