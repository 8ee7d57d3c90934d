import type { DialectRules } from '../dialect/dialect.js';
import type { FormatRules } from '../formats/types.js';
import type { Limits } from '../limits.js';
import type { RouteList } from '../list/route-list.js';
import type { Model } from '../model/types.js';
import type { IncludeTree } from '../syntax/include-tree.js';
import type { AskedByPath } from '../syntax/parse-arguments.js';
import type { Members } from '../write/bytes/members.js';
import type { Choice } from './choice.js';
import type { Layout, layoutOf, Slot } from './layout.js';

/** The relations on offer from a place, by name. `undefined` offers them all. */
export type Scope = ReadonlyMap<string, Scope> | undefined;

/** What stays the same for every request to a route. */
export interface Route {
  readonly dialect: DialectRules;
  readonly limits: Limits;
  readonly layout: Layout;
  readonly defaults: IncludeTree | undefined;
  readonly scope: Scope;
  readonly rejectUnknown: boolean;
  readonly modelOf: ((value: object) => Model | undefined) | undefined;
  /** Adds the marks of a value's own class to a place. Present only with `modelOf`. */
  readonly variantFor: ((route: Route, place: Place, value: object) => Place) | undefined;
  /** Whether any list takes arguments. If none does, their parameters are not read. */
  readonly takesArguments: boolean;
  readonly list: RouteList | undefined;
  /** Present on the copy of a route that reads the requests for an export. */
  readonly format?: FormatRules;
  /** The layouts of the root and of every model that it can reach. */
  readonly layouts: readonly Layout[];
  /** That of the copy of core which made the route. Another copy's layouts would have no writers. */
  readonly layoutOf: typeof layoutOf;
  /** Places for which no sub-list was given. They are shared by all requests, and may form cycles. */
  readonly barePlaces: Map<Slot | Layout, Map<Scope, Place>>;
}

/** What to write of the objects at one place of a response. */
export interface Place {
  readonly layout: Layout;
  /** The selected fields, in declaration order. */
  readonly choices: Choice[];
  /** The same, by slot index. */
  readonly bySlot: (Choice | undefined)[];
  /** The same for the first 30 slots, a bit each. */
  mask: number;
  /** For a union, which has no choices of its own: the place of each member, by the value that picks it. */
  members: ReadonlyMap<string, Place> | undefined;
  /** The arguments for the lists here and below. Only their names count, since the place serves any values. */
  asked: AskedByPath | undefined;
  /** What passes of an open layout's undeclared properties. */
  rest: Rest | undefined;
  /** A sub-list leads here, so the request is finite and an object met again is written again. */
  readonly spelled: boolean;
  /** With the sub-default applied. */
  readonly tree: IncludeTree;
  readonly scope: Scope;
  /** Two visits to an object make a cycle only if they read it as the same thing. */
  readonly readAs: Model | undefined;
  /** Whether a loader can be reached from here, once that has been asked. */
  loads: boolean | undefined;
  variants: WeakMap<Model, Place> | undefined;
  /** Kept here by the interpreted writer. */
  written: Members | undefined;
}

export interface Rest {
  /** The place of every undeclared property that is not named, if those pass. */
  readonly others: Place | undefined;
  readonly named: ReadonlyMap<string, Place>;
  readonly omit: ReadonlySet<string>;
}

export const MASK_BITS = 30;

export function offers(scope: Scope, slot: Slot): boolean {
  return !scope || !slot.target || scope.has(slot.name);
}

/** Whether a field, or without one an undeclared property, is in its model's default set. */
export function isDefault({ dialect }: Route, { marked }: Layout, slot: Slot | undefined): boolean {
  if (marked) return slot?.mark !== undefined;
  return !(slot?.over ?? slot)?.load && (dialect.relationsByDefault || !slot?.target);
}

/** The layout that a relation leads to. */
export function layoutBelow(route: Route, slot: Slot | undefined): Layout | undefined {
  return slot?.target && route.layoutOf(slot.target, route.dialect.identity);
}

/** The layout of the objects in a json field's value, if the field says what they hold. They are never references. */
export function layoutInside(route: Route, { field }: Slot): Layout | undefined {
  return 'inside' in field && field.inside ? route.layoutOf(field.inside.target()) : undefined;
}

const NO_RELATIONS: Scope = new Map();

export function narrow(scope: Scope, name: string): Scope {
  return scope && (scope.get(name) ?? NO_RELATIONS);
}

/** The place of an undeclared property, if it passes. */
export function restPlace({ rest, layout }: Place, name: string): Place | undefined {
  if (!rest || layout.hidden.has(name) || rest.omit.has(name)) return undefined;
  return rest.named.get(name) ?? rest.others;
}

/** A place as it applies to one value, with the marks of that value's class. */
export function withClassOf(route: Route, place: Place, value: object): Place {
  return route.variantFor ? route.variantFor(route, place, value) : place;
}

/** The places that rows are written by: a union's members, or the place itself. */
export function rowPlaces(place: Place): Place[] {
  return place.members ? [...new Set(place.members.values())] : [place];
}
