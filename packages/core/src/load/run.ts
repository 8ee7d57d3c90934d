import type { Limits } from '../limits.js';
import type { Arguments } from '../select/arguments.js';
import type { Choice, Demand } from '../select/choice.js';
import type { Place, Route } from '../select/place.js';

/** Everything that belongs to one response. It is dropped with the response, and what was loaded with it. */
export interface Run {
  readonly route: Route;
  readonly limits: Limits;
  readonly context: unknown;
  /** Loaded values by key. Per demand, since a loader may fetch only what its part of the selection reads. */
  loaded: Map<Demand, Map<unknown, unknown>> | undefined;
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
  objects: number;
  /** The elements of lists and maps that were searched for rows before writing. */
  walked: number;
  /** A lower bound on the bytes that the plain values so far will take. */
  size: number;
  /** Roughly the heap that they take. */
  memory: number;
}

/** What `observe` is told of loaders. */
export interface Observation {
  /** Notes that a loader is called. The result notes each time that it has answered. */
  loading(field: string, keys: number): () => void;
}

export function startRun(route: Route, context: unknown): Run {
  return {
    route,
    limits: route.limits,
    context,
    loaded: undefined,
    loadsNeeds: false,
    arranged: undefined,
    strays: undefined,
    observation: undefined,
    computed: undefined,
    lists: undefined,
    maps: undefined,
    path: [],
    objects: 0,
    walked: 0,
    size: 0,
    memory: 0,
  };
}
