import { aFunction, anObject, aString, oneOf, strings } from '../check-options.js';
import type { DialectRules } from '../dialect/dialect.js';
import { didYouMean } from '../did-you-mean.js';
import { entry } from '../entry.js';
import { type Limits, resolveLimits } from '../limits.js';
import { takesArguments } from '../list/offer.js';
import { type ListOptions, routeListOf } from '../list/route-list.js';
import { isModel } from '../model/model.js';
import type { Model } from '../model/types.js';
import { hasList, type IncludeTree } from '../syntax/include-tree.js';
import { type Identity, type Layout, layoutOf, rowLayouts, type Slot, unmodelledLayout } from './layout.js';
import { layoutBelow, type Route, type Scope } from './place.js';
import { parseDefaults } from './slot.js';
import { offeredNames, survey } from './survey.js';

export interface RouteOptions {
  /** This route's bare set, as a bracket list. */
  readonly defaults?: string;
  /** The relation paths that this route supports, such as `'items.product'`. Any other is like an unknown name. */
  readonly relations?: readonly string[];
  /** Whether a name that the model does not offer is skipped (the default) or refused with a 400. */
  readonly unknownFields?: 'ignore' | 'reject';
  readonly limits?: Partial<Limits>;
  /** Lets clients filter, search, sort and page the root: a `queryMany()`, or an array that is the whole list. */
  readonly list?: ListOptions;
  /**
   * For frameworks that put marks on classes: the model of a value's own class. Its marks hold on top of the declared
   * model's, at any depth. Return the same model for the same class.
   */
  readonly modelOf?: (value: object) => Model | undefined;
}

export const ROUTE_RULES = {
  defaults: aString,
  relations: strings,
  unknownFields: oneOf('ignore', 'reject'),
  limits: anObject,
  list: anObject,
  modelOf: aFunction,
};

/** Checks a route and every model that it can reach, so that a programmer's mistake shows at start-up. */
export function createRoute(
  model: Model | undefined,
  options: RouteOptions,
  dialect: DialectRules,
  variantFor?: Route['variantFor'],
): Route {
  if (model !== undefined && !isModel(model)) throw new TypeError('Expected a model, made by model().');
  const layouts = model ? reachableLayouts(layoutOf(model, dialect.identity), dialect.identity) : [];
  const layout = layouts[0] ?? unmodelledLayout('native');
  const where = `${model?.name ?? 'The'} route`;
  const route: Route = {
    dialect,
    limits: resolveLimits(options.limits),
    layout,
    defaults: parseDefaults(where, options.defaults),
    scope: options.relations && scopeOf(where, layout, options.relations),
    rejectUnknown: options.unknownFields === 'reject',
    modelOf: options.modelOf,
    variantFor: options.modelOf && variantFor,
    takesArguments: layouts.some(({ slots }) => slots.some(takesArguments)),
    list: options.list && routeListOf(model, options.list),
    layouts,
    layoutOf,
    barePlaces: new Map(),
  };

  checkDefaults(route, where, layout, route.defaults, route.scope);
  const types = new Map<string, Model>();
  for (const { slots, identified, model: each } of layouts) {
    if (identified && each && !each.members && entry(types, each.name, () => each) !== each) {
      throw new TypeError(`${where}: two models are named "${each.name}", and side-loading needs a name for each.`);
    }
    for (const slot of slots) {
      const target = layoutBelow(route, slot);
      if (target) checkDefaults(route, slot.label, target, slot.defaults, undefined);
      checkFinite(route, slot, slot.defaults, [slot]);
    }
  }
  return route;
}

function reachableLayouts(root: Layout, identity: Identity | undefined): Layout[] {
  const reached = new Set([root]);
  for (const { members, slots } of reached) {
    for (const member of members?.values() ?? []) reached.add(member);
    for (const { target } of slots) if (target) reached.add(layoutOf(target, identity));
  }
  return [...reached];
}

function checkDefaults(route: Route, where: string, layout: Layout, tree: IncludeTree | undefined, scope: Scope): void {
  for (const unknown of tree ? survey(route, layout, tree, scope).unknown : []) {
    const { name, layouts } = unknown;
    // A child model may hide a field that an inherited list still names.
    if (layouts.some(({ model }) => model?.fields[name]?.options?.include === 'never')) continue;
    const hint = layouts.some(({ byName }) => byName.has(name))
      ? ' Add it to "relations".'
      : didYouMean(name, offeredNames(layouts, unknown.scope));
    throw new TypeError(`${where}: "defaults" names "${unknown.path}", which is not on offer.${hint}`);
  }
}

/** In a sub-default, `next[-id]` stands on the sub-default of `next`, which must not be one that is being built. */
function checkFinite(route: Route, owner: Slot, tree: IncludeTree | undefined, building: readonly Slot[]): void {
  for (const [name, below] of tree?.fields ?? []) {
    const target = layoutBelow(route, owner);
    for (const slot of (target ? rowLayouts(target) : []).flatMap(({ byName }) => byName.get(name) ?? [])) {
      checkFinite(route, slot, below, building);
      if (!below.bare || !hasList(below)) continue;
      if (building.includes(slot)) {
        throw new TypeError(
          `${building.at(-1)?.label}: "defaults" is built on itself and has no end. List the fields of "${name}" in full.`,
        );
      }
      checkFinite(route, slot, slot.defaults, [...building, slot]);
    }
  }
}

function scopeOf(where: string, root: Layout, paths: readonly string[]): Scope {
  type Branch = Map<string, Branch>;
  const scope: Branch = new Map();
  for (const path of paths) {
    let branch = scope;
    let layouts = rowLayouts(root);
    for (const name of path.split('.')) {
      const targets = layouts.flatMap(({ byName }) => byName.get(name)?.target ?? []);
      if (layouts.length > 0 && targets.length === 0 && !layouts.some(({ open }) => open)) {
        const relations = layouts.flatMap(({ slots }) => slots.filter((slot) => slot.target).map((slot) => slot.name));
        const owner = layouts.map(({ model }) => model?.name).join(' or ');
        throw new TypeError(
          `${where}: "relations" lists "${path}", but ${owner} offers no relation "${name}".${didYouMean(name, relations)}`,
        );
      }
      layouts = [...new Set(targets)].flatMap((target) => rowLayouts(layoutOf(target)));
      if (!branch.has(name)) branch.set(name, new Map());
      branch = branch.get(name) as Branch;
    }
  }
  return scope;
}
