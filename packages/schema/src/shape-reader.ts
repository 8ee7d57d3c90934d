import { intersect, simplify, unite } from './combine.js';
import { tagged } from './discriminator.js';
import { DynamicScope, REFERENCE_KEYWORDS } from './dynamic-scope.js';
import { formsOf } from './forms.js';
import { modelFormOf } from './model-form.js';
import { isObject } from './options.js';
import { References } from './references.js';
import { SetMap } from './set-map.js';
import { ANYTHING, type Form, isObjectForm, type ModelForm, type Reader, type Shape, unknown } from './shape.js';
import type { Keywords, Node } from './standard.js';

/** Reads one JSON Schema, through references, unions and intersections. */
export class ShapeReader implements Reader {
  readonly #references: References;
  readonly #scope: DynamicScope;
  readonly #shapes = new Map<Node, Shape>();
  readonly #joins = { allOf: new SetMap<Node, Node>(), anyOf: new SetMap<Node, Node>() };
  readonly #joined = new Set<Node>();
  readonly #models = new SetMap<Form, ModelForm>();

  constructor(root: Keywords, document: object | undefined) {
    this.#references = new References(root, document);
    this.#scope = new DynamicScope(this.#references);
  }

  shape(node: Node): Shape {
    if (typeof node === 'boolean') return node ? ANYTHING : { forms: [] };
    if (!isObject(node)) return unknown('not JSON Schema');
    let shape = this.#shapes.get(node);
    if (!shape) {
      this.#shapes.set(node, unknown('defined by itself alone'));
      this.#references.enter(node);
      shape = { ...this.#combine(node), ...notesOf(node) };
      this.#shapes.set(node, shape);
    }
    return shape;
  }

  // Flat and without repeats, or a recursive schema would be joined with itself for ever.
  join(keyword: 'allOf' | 'anyOf', nodes: readonly Node[]): Node {
    const partsOf = (node: Node) => (this.#joined.has(node) && ((node as Keywords)[keyword] as Node[])) || [node];
    const parts = [...new Set(nodes.flatMap(partsOf))];
    if (parts.length === 1) return parts[0] as Node;
    const joined = this.#joins[keyword].get(parts) ?? this.#joins[keyword].set(parts, { [keyword]: parts });
    this.#joined.add(joined);
    return joined;
  }

  objects(forms: readonly Form[]): ModelForm | undefined {
    const objects = [...new Set(forms.filter(isObjectForm))];
    if (objects.length < 2) return objects[0];
    return this.#models.get(objects) ?? this.#models.set(objects, modelFormOf(this, objects));
  }

  #combine(node: Keywords): Shape {
    const parts = listAt(node, 'allOf').map((part) => this.#inherited(node, part));
    for (const keyword of REFERENCE_KEYWORDS) {
      if (typeof node[keyword] !== 'string') continue;
      const target = this.#scope.follow(node, keyword);
      parts.push(target === undefined ? missing(node[keyword]) : this.shape(target));
    }
    for (const keyword of ['anyOf', 'oneOf']) {
      if (node[keyword]) parts.push(unite(listAt(node, keyword).map((member) => tagged(this, node, member))));
    }
    const own = formsOf(node, this);
    if (parts.length === 0) return { ...own, forms: simplify(own.forms) };
    // Beside a reference or a union, a bare `type` only repeats what they say, and often forgets their null.
    const isSaid = parts.some(({ forms }) => forms.every((form) => form.kind !== 'anything'));
    const addsNothing = isSaid && Object.keys(node).every((keyword) => !NARROWING.includes(keyword));
    const shape = (addsNothing ? parts : [...parts, own]).reduce((all, part) => intersect(this, all, part));
    return own.nullable ? { ...shape, nullable: true } : shape;
  }

  /** In OpenAPI a parent may list its children, each of which is `allOf` the parent. A child takes its keywords alone. */
  #inherited(child: Keywords, part: Node): Shape {
    const parent = this.#target(part);
    if (typeof parent !== 'object') return this.shape(part);
    this.#references.enter(parent);
    const isListed = [...listAt(parent, 'oneOf'), ...listAt(parent, 'anyOf')].some(
      (one) => this.#target(one) === child,
    );
    return isListed ? formsOf(parent, this) : this.shape(part);
  }

  #target(node: Node): Node | undefined {
    if (!isObject(node)) return undefined;
    return typeof node.$ref === 'string' ? this.#scope.follow(node, '$ref') : node;
  }
}

const NARROWING = ['properties', 'required', 'items', 'enum', 'const', 'then', 'else', 'dependentSchemas', 'not'];

function listAt(node: Keywords, keyword: string): Node[] {
  return Array.isArray(node[keyword]) ? node[keyword] : [];
}

function missing(reference: string): Shape {
  return unknown(`a reference to "${reference}", which is neither in it nor in the "document" option`);
}

function notesOf(node: Keywords): Partial<Shape> {
  return {
    ...(typeof node.description === 'string' && { description: node.description }),
    ...(node.deprecated === true && { deprecated: true }),
    ...(node.writeOnly === true && { writeOnly: true }),
    // OpenAPI 3.0, and Swagger 2 by custom.
    ...((node.nullable === true || node['x-nullable'] === true) && { nullable: true }),
  };
}
