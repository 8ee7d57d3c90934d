import { aFunction, anObject, aString, oneOf, strings } from '../check-options.js';
import type { DialectRules } from '../dialect/dialect.js';
import { didYouMean } from '../did-you-mean.js';
import { type Limits, resolveLimits } from '../limits.js';
import { isModel } from '../model/model.js';
import type { Model } from '../model/types.js';
import { hasList, type IncludeTree } from '../syntax/include-tree.js';
import { type Layout, layoutOf, parseDefaults, reachableModels, type Slot, unmodelledLayout } from './layout.js';
import { layoutBelow, type Route, type Scope } from './place.js';
import { offeredNames, survey } from './survey.js';

export interface RouteOptions {
  /** This route's bare set, as a bracket list. */
  readonly defaults?: string;
  /** The relation paths that this route supports, such as `'items.product'`. Any other is like an unknown name. */
  readonly relations?: readonly string[];
  /** Whether a name that the model does not offer is skipped (the default) or refused with a 400. */
  readonly unknownFields?: 'ignore' | 'reject';
  readonly limits?: Partial<Limits>;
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
  const models = model ? new Set([model, ...reachableModels(model)]) : [];
  const layouts = [...models].map((each) => layoutOf(each, dialect.identity));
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
    layouts,
    barePlaces: new Map(),
  };

  checkDefaults(route, where, layout, route.defaults, route.scope);
  const types = new Set<string | undefined>();
  for (const { slots, identified, model: each } of layouts) {
    if (identified && types.has(each?.name)) {
      throw new TypeError(`${where}: two models are named "${each?.name}", and side-loading needs a name for each.`);
    }
    if (identified) types.add(each?.name);
    for (const slot of slots) {
      const target = layoutBelow(route, slot);
      if (target) checkDefaults(route, slot.label, target, slot.defaults, undefined);
      checkFinite(route, slot, slot.defaults, [slot]);
    }
  }
  return route;
}

function checkDefaults(route: Route, where: string, layout: Layout, tree: IncludeTree | undefined, scope: Scope): void {
  for (const unknown of tree ? survey(route, layout, tree, scope).unknown : []) {
    // A child model may hide a field that an inherited list still names.
    if (unknown.layout.model?.fields[unknown.name]?.options?.include === 'never') continue;
    const hint = unknown.layout.byName.has(unknown.name)
      ? ' Add it to "relations".'
      : didYouMean(unknown.name, offeredNames(unknown));
    throw new TypeError(`${where}: "defaults" names "${unknown.path}", which is not on offer.${hint}`);
  }
}

/** In a sub-default, `next[-id]` stands on the sub-default of `next`, which must not be one that is being built. */
function checkFinite(route: Route, owner: Slot, tree: IncludeTree | undefined, building: readonly Slot[]): void {
  for (const [name, below] of tree?.fields ?? []) {
    const slot = layoutBelow(route, owner)?.byName.get(name);
    if (!slot) continue;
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

function scopeOf(where: string, root: Layout, paths: readonly string[]): Scope {
  type Branch = Map<string, Branch>;
  const scope: Branch = new Map();
  for (const path of paths) {
    let branch = scope;
    let layout: Layout | undefined = root;
    for (const name of path.split('.')) {
      const target: Model | undefined = layout?.byName.get(name)?.target;
      if (layout && !layout.open && !target) {
        const relations = layout.slots.filter((slot) => slot.target).map((slot) => slot.name);
        throw new TypeError(
          `${where}: "relations" lists "${path}", but ${layout.model?.name} offers no relation "${name}".${didYouMean(name, relations)}`,
        );
      }
      layout = target && layoutOf(target);
      if (!branch.has(name)) branch.set(name, new Map());
      branch = branch.get(name) as Branch;
    }
  }
  return scope;
}
