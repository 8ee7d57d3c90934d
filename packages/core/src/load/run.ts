import type { Limits } from '../limits.js';
import type { Arguments } from '../list/arguments.js';
import type { Choice, Demand } from '../select/choice.js';
import type { Place, Route } from '../select/place.js';
import type { Plan } from '../select/selection.js';
import type { Slot } from '../select/slot.js';
import type { Narrowed } from './unfetched.js';

/** Everything that belongs to one response. It is dropped with the response, and what was loaded with it. */
export interface Run {
  readonly route: Route;
  readonly plan: Plan;
  readonly limits: Limits;
  readonly context: unknown;
  /** Whether `around` is waiting for this run, so that a transaction in the context is still open. */
  isInsideAround: boolean;
  /** Loaded values by key. Per demand, since a loader may fetch only what its part of the selection reads. */
  loaded: Map<Demand, Loaded> | undefined;
  /** What has been loaded so far, which counts toward the limits apart from what is written. */
  loadedObjects: number;
  loadedBytes: number;
  /** The statements that the database layer has under way. */
  statements: { settled(): Promise<unknown> } | undefined;
  /** What queries were built from the selection, for the rules that must not see partial rows. */
  narrowed: ReadonlySet<Narrowed> | undefined;
  /** The fields whose `compute` has been watched on one row. */
  watched: Set<Slot> | undefined;
  /** The cursor after each page that is not the last. */
  cursors: Map<object, string> | undefined;
  /** Whether `needs` run loaders. They do not in a call that cannot wait. */
  loadsNeeds: boolean;
  /** Lists that were filtered, sorted or cut. */
  arranged: Map<Arguments, Map<object, unknown[]>> | undefined;
  /** While a wrapper's other keys are written: the place of an object that is one of the rows. */
  strays: ((value: object) => Place | undefined) | undefined;
  /** Present where the route has `observe`. */
  observation: Observation | undefined;
  /** Computed relations by row, kept once the rows are to be walked more than once. */
  computed: Map<Choice, Map<object, unknown>> | undefined;
  /** Iterables that were read, since some can be read only once. */
  lists: Map<object, unknown[]> | undefined;
  /** Which written objects are maps, kept while side-loaded entries are merged. */
  maps: Set<object> | undefined;
  /** The objects being written that could recur, each followed by what it is read as. */
  readonly path: unknown[];
  /** Whether the byte writers may use generated code. */
  compiled: boolean;
  objects: number;
  /** The counts past which the response is checked next, on the way to its limits. */
  objectsDue: number;
  bytesDue: number;
  /** The rows that are being written, until they are known to fit the limits. */
  writing: { readonly place: Place; readonly value: unknown } | undefined;
  /** Throws if those rows will pass a limit. */
  forecast: ((run: Run, effort: number) => void) | undefined;
  /** In the forecast's dry run: stands in for writing an object. */
  meter: ((value: object, place: Place, write: () => unknown) => unknown) | undefined;
  /** The elements of lists and maps that were searched for rows before writing. */
  walked: number;
  /** A lower bound on the bytes that the plain values so far will take. */
  size: number;
  /** Roughly the heap that they take. */
  memory: number;
}

/** What a loader gave for one demand. */
export interface Loaded {
  /** By the token of each key. */
  readonly values: Map<unknown, unknown>;
  /** The loader has applied the arguments. */
  readonly isArranged: boolean;
  /** The values are the aggregate itself, and not lists. */
  readonly isSummed: boolean;
}

/** What `observe` is told of loaders. */
export interface Observation {
  /** Notes that a loader is called. The result notes each time that it has answered. */
  loading(field: string, keys: number): () => void;
}

/** A smaller response is never looked at ahead. */
const FIRST_CHECK = { objects: 8192, bytes: 2 * 1024 * 1024 };

export function startRun(plan: Plan, context: unknown): Run {
  const { route, view } = plan;
  return {
    route,
    plan,
    limits: route.limits,
    context,
    isInsideAround: false,
    loaded: undefined,
    loadedObjects: 0,
    loadedBytes: 0,
    statements: undefined,
    narrowed: view.narrowed && new Set([view.narrowed]),
    watched: undefined,
    cursors: undefined,
    loadsNeeds: false,
    arranged: undefined,
    strays: undefined,
    observation: undefined,
    computed: undefined,
    lists: undefined,
    maps: undefined,
    path: [],
    compiled: false,
    objects: 0,
    objectsDue: Math.min(FIRST_CHECK.objects, route.limits.objects),
    bytesDue: Math.min(FIRST_CHECK.bytes, route.limits.bytes),
    writing: undefined,
    forecast: undefined,
    meter: undefined,
    walked: 0,
    size: 0,
    memory: 0,
  };
}
