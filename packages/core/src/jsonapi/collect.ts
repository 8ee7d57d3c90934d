import { limitExceeded } from '../limits.js';
import { readField } from '../load/read-field.js';
import { eachRow, invalidData, placeOfRow, type Row, shapeOf, shownOf } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Choice } from '../select/choice.js';
import { type Place, withClassOf } from '../select/place.js';
import { writeField } from '../write/plain.js';
import type { Identifier, Relationship, Resource } from './outline.js';
import { type Shape, shapeFor } from './shape.js';

/** Finds each resource of a document once, with its linkage. It goes by levels, so the primary data comes first. */
export class Collector {
  #found: Resource[] = [];
  readonly #queue: Resource[] = [];
  readonly #byType = new Map<string, Map<string, Resource>>();
  readonly #run: Run;
  #objects = 0;

  constructor(run: Run) {
    this.#run = run;
    run.computed ??= new Map();
  }

  /** Returns the primary data. */
  addRows(rows: unknown, root: Place): Resource[] {
    eachRow(rows, root, undefined, this.#run, (row) => this.#add(this.#read(row, root)));
    return this.#found;
  }

  /** Reads the relationships of all that was added, and returns what is to be included. */
  follow(): Resource[] {
    this.#found = [];
    for (const resource of this.#queue) for (const choice of resource.shape.relationships) this.#link(resource, choice);
    // In declaration order, whichever path brought each.
    for (const { relationships, next } of this.#queue) {
      if (next) relationships.sort((a, b) => a.choice.slot.index - b.choice.slot.index);
    }
    return this.#found;
  }

  #read(value: Row, declared: Place): Resource {
    const run = this.#run;
    if (++this.#objects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
    const own = placeOfRow(declared, value, run);
    const shown = shownOf(value, own);
    const place = shown === value ? own : withClassOf(run.route, own, shown);
    const shape = shapeFor(run.route, place);
    const id = idOf(shape, value, shown, run);
    return { type: shape.type, id, value, shown, place, shape, relationships: NONE, next: undefined };
  }

  #add(reached: Resource): Resource {
    let byId = this.#byType.get(reached.type);
    if (!byId) {
      byId = new Map();
      this.#byType.set(reached.type, byId);
    }
    const first = byId.get(reached.id);
    if (first) {
      let last = first;
      while (last.next && last.place !== reached.place) last = last.next;
      // Of the copies that one path meets, the first is written and followed.
      if (last.place === reached.place) return first;
      last.next = reached;
    } else {
      byId.set(reached.id, reached);
      this.#found.push(reached);
    }
    reached.relationships = first?.relationships ?? [];
    this.#queue.push(reached);
    return first ?? reached;
  }

  #link({ value, shown, shape, relationships }: Resource, choice: Choice): void {
    const run = this.#run;
    const { slot, expanded } = choice;
    const index = relationships.findIndex((each) => each.choice.slot.name === slot.name);
    const known = index < 0 ? undefined : relationships[index];
    if (known && !expanded) return;
    const held = readField(choice, value, shown, run);
    if (held === undefined || typeof held === 'function') return;

    // Should another copy of this row have other linkage, what only this one has must not be included without any.
    const linked = known?.choice.expanded && new Set([known.data].flat().map((each) => each && keyOf(each)));
    const below = (expanded ?? choice.place) as Place;
    const found: Identifier[] = [];
    eachRow(held, below, slot, run, (row) => {
      const related = this.#read(row, below);
      if (!linked || linked.has(keyOf(related))) found.push(expanded ? this.#add(related) : related);
    });
    if (linked || shape.listed?.has(slot.name) === false) return;

    const isOne = held === null ? slot.kind === 'one' : shapeOf(held, below, slot, true, run) === 'row';
    // Linkage that was followed outranks one written from its key alone.
    relationships[known ? index : relationships.length] = { choice, data: isOne ? (found[0] ?? null) : found };
  }
}

const NONE: Relationship[] = [];

const keyOf = ({ type, id }: Identifier) => `${type}/${id}`;

function idOf({ id: choice, place }: Shape, row: Row, shown: Row, run: Run): string {
  const held = choice && readField(choice, row, shown, run);
  const id = typeof held === 'string' || Number.isFinite(held) ? held : choice && writeField(held, choice, run, 0);
  if (id === undefined || typeof id === 'object') throw invalidData(`${place.layout.model?.name}.id`, id, 'an id');
  return `${id}`;
}
