import { didYouMean } from '../did-you-mean.js';
import type { ListFormat } from '../formats/types.js';
import { limitExceeded } from '../limits.js';
import { argumentsOf, askedUse, type ListUse, type ListValues, propertiesRead, usualUse } from '../list/use.js';
import { originOf } from '../model/origin.js';
import type { Model, Reads, SelectionView } from '../model/types.js';
import { PopcornError, quote } from '../popcorn-error.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import type { AskedByPath } from '../syntax/parse-arguments.js';
import type { Place, Route } from './place.js';
import { resolve } from './resolve.js';
import { offeredNames, survey, type UnknownName } from './survey.js';
import { View } from './view.js';
import { type AskedList, applyArguments, checkValues, printValues } from './with-arguments.js';

/**
 * A request's validated choice of fields. It holds nothing of the caller, so it is shared between equal requests.
 *
 * @example
 * if (selection.has('items.product')) query.join('product');
 */
export interface Selection<M = Model | undefined> extends Omit<SelectionView, 'model'> {
  readonly model: M;
  /** The same for all requests to a route that mean the same. Add the caller to it before caching `allow` fields. */
  readonly key: string;
  /** The dotted paths of the names that were skipped as unknown, sorted. */
  readonly ignored: readonly string[];
  /** Present if the request asks for an export, in one of the list's `formats`. */
  readonly format?: ListFormat | undefined;
}

/** What the later stages need of a selection. All but `values` is shared with requests that differ only in those. */
export interface Plan {
  readonly route: Route;
  readonly root: Place;
  readonly tree: IncludeTree;
  readonly view: View;
  readonly lists: readonly AskedList[];
  /** The root's own arguments, on a route with `list`. */
  readonly list: ListUse | undefined;
  readonly values: ListValues;
}

const PLAN: unique symbol = Symbol.for('popcorn.plan');
const NONE: readonly string[] = Object.freeze([]);

const NO_VALUES: ListValues = { asked: new Map(), byUse: new Map() };

class Resolved implements Selection {
  readonly model: Model | undefined;
  readonly ignored: readonly string[];
  readonly #plan: Plan;
  readonly #print: () => string;
  #key: string | undefined;

  constructor(plan: Plan, ignored: readonly string[], print: () => string) {
    this.model = plan.view.model;
    this.ignored = ignored;
    this.#plan = plan;
    this.#print = print;
    Object.freeze(this);
  }

  has(path: string): boolean {
    return this.#plan.view.has(path);
  }

  get reads(): Reads {
    return this.#plan.view.reads;
  }

  get format(): ListFormat | undefined {
    return this.#plan.route.format;
  }

  get [PLAN](): Plan {
    return this.#plan;
  }

  get key(): string {
    this.#key ??= this.#print();
    return this.#key;
  }
}

export function planOf(selection: unknown): Plan | undefined {
  return (selection as Resolved | undefined)?.[PLAN];
}

/** The route behind an endpoint, whichever copy of core made it. */
export function routeOf(endpoint: { select(): unknown }): Route {
  return (planOf(endpoint.select()) as Plan).route;
}

/** With `asked`, it has the shape of those arguments, and `withValues` completes it. */
export function createSelection(route: Route, tree: IncludeTree, asked?: AskedByPath): Selection {
  const { unknown, relations } = survey(route, route.layout, tree, route.scope);
  unknown.sort((a, b) => (a.path < b.path ? -1 : 1));
  const malformed = unknown.find(({ name }) => !PROTOCOL_NAME.test(name));
  if (malformed) throw invalidName(route, malformed);
  if (route.rejectUnknown && unknown[0]) {
    const { name, path, layouts, scope } = unknown[0];
    throw new PopcornError(
      'unknown_field',
      `Unknown field ${quote(path)}.${didYouMean(name, offeredNames(layouts, scope))}`,
    );
  }
  if (relations > route.limits.relations) throw limitExceeded(route.limits, 'relations');
  const skipped = route.dialect.grammar.ignored?.(tree) ?? unknown.map(({ path }) => path);
  const ignored = skipped.length > 0 ? Object.freeze(skipped) : NONE;
  const resolved = resolve(route, tree);
  const ofRelations = new Map([...(asked ?? [])].filter(([path]) => path !== ''));
  const [root, lists] = ofRelations.size > 0 ? applyArguments(route, resolved, ofRelations) : [resolved, []];
  const ofRoot = asked?.get('');
  const list = route.list && (ofRoot ? askedUse(route.list.offer, 'all', ofRoot) : usualUse(route.list.offer, 'all'));
  const view = new View(root.layout.model, [{ place: root, properties: propertiesRead(list) }]);
  const plan = { route, root, tree, view, lists, list, values: NO_VALUES };
  return new Resolved(plan, ignored, () => route.dialect.grammar.print({ ...plan, root: resolved }));
}

/** A selection that was made for arguments of this shape, with a request's values. Throws for a wrong one. */
export function withValues(shape: Selection, asked: AskedByPath, request: ListValues['request']): Selection {
  const plan = planOf(shape) as Plan;
  const values = { asked, byUse: new Map(), request };
  checkValues(plan.lists, values);
  const uses = plan.lists.map(({ use }) => use);
  if (plan.list?.source === '') {
    const { group } = argumentsOf(plan.list, values).values;
    originOf(shape.model)?.root?.checkValues(group);
    uses.push(plan.list);
  }
  return new Resolved({ ...plan, values }, shape.ignored, () => shape.key + printValues(uses, values));
}

const PROTOCOL_NAME = /^(?!_+$)[A-Za-z_]\w+$/;

function invalidName(route: Route, { name, path }: UnknownName): PopcornError {
  const fix = /\s/.test(name)
    ? 'Separate names with commas.'
    : (route.dialect.grammar.hint(name) ??
      'A name is two or more letters, digits and underscores, and does not start with a digit.');
  return new PopcornError(
    'invalid_name',
    `Invalid name ${quote(name)}${path === name ? '' : ` in ${quote(path)}`}. ${fix}`,
  );
}
