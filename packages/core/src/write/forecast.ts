// Refuses a fan-out before it is written. A dry run of the plain writer measures each object once for each place, and
// adds that size wherever the object turns up again. It gives a lower bound, so it refuses nothing that would be served.
import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import type { Run } from '../load/run.js';
import { PopcornError } from '../popcorn-error.js';
import type { Place } from '../select/place.js';
import { BYTES_PER_OBJECT } from './count.js';
import { writeRelated } from './plain.js';

/** The dry run visits one object for each so many that were written, so data that shares nothing hardly pays for it. */
const WRITTEN_PER_VISIT = 128;
/** It earns another visit for each so many objects that it did not have to visit again. */
const SAVED_PER_VISIT = 8;

const OUT_OF_VISITS = Symbol();

interface Size {
  readonly objects: number;
  readonly bytes: number;
}

const effortOf = ({ objects, bytes }: Size) => objects + bytes / BYTES_PER_OBJECT;

/** Throws if the rows that are being written will pass a limit. `effort` is the work so far, in objects. */
export function forecast(run: Run, effort: number): void {
  const { writing } = run;
  if (!writing) return;
  // What is read once only, or should be worked out once only, is shared with the real run.
  run.lists ??= new Map();
  run.computed ??= new Map();
  run.arranged ??= new Map();
  const dry: Run = {
    ...run,
    ...{ objects: 0, objectsDue: run.limits.objects, size: 0, bytesDue: run.limits.bytes, memory: -Infinity },
    ...{ path: [], maps: undefined, forecast: undefined },
  };
  dry.meter = createMeter(dry, effort / WRITTEN_PER_VISIT);
  try {
    writeRelated(writing.value, writing.place, undefined, true, dry, 0);
  } catch (error) {
    if (error === OUT_OF_VISITS) return;
    if (error instanceof PopcornError && error.code === 'limit_exceeded') throw error;
    // The real run will meet the same fault in its turn.
  }
  run.writing = undefined;
}

function createMeter(dry: Run, allowance: number): NonNullable<Run['meter']> {
  const { route, limits } = dry;
  const hasOpen = route.modelOf !== undefined || [route.layout, ...route.layouts].some(({ open }) => open);
  const hasOnePath = (place: Place) => place.spelled || place === dry.writing?.place;
  const sizes = new Map<Place, Map<object, Size>>();
  let visits = allowance;
  // An object that may be cut as a cycle has a size that depends on the path. It is measured without the objects in it,
  // and its parent discounts as many of these as there are objects on the path.
  let doubtful = new Map<object, number>();
  let isShallow = false;

  function measure(place: Place, mayBeCut: boolean, write: () => unknown): Size {
    const { objects, size } = dry;
    const siblings = doubtful;
    doubtful = new Map();
    isShallow = mayBeCut;
    write();
    isShallow = false;
    const ancestors = hasOnePath(place) ? dry.path.length / 2 + 1 : hasOpen ? Infinity : 0;
    const largest = [...doubtful.values()].sort((a, b) => b - a);
    for (const bytes of largest.slice(ancestors)) dry.size += bytes;
    doubtful = siblings;
    const own = { objects: dry.objects - objects, bytes: dry.size - size };
    [dry.objects, dry.size] = [objects, size];
    return own;
  }

  return (value, place, write) => {
    if (isShallow) return null;
    if (visits-- < 0) throw OUT_OF_VISITS;
    const { recursive, model } = place.layout;
    const mayBeCut = recursive && !hasOnePath(place) && (hasOpen || model !== undefined);
    const byValue = entry(sizes, place, () => new Map());
    const known = byValue.get(value);
    const own = known ?? measure(place, mayBeCut, write);
    if (!known) byValue.set(value, own);
    else if (effortOf(own) >= SAVED_PER_VISIT) visits += effortOf(own) / SAVED_PER_VISIT;

    const [objectsLeft, bytesLeft] = [limits.objects - dry.objects, limits.bytes - dry.size];
    dry.objects += own.objects;
    if (mayBeCut) doubtful.set(value, (doubtful.get(value) ?? 0) + own.bytes);
    else dry.size += own.bytes;
    if (dry.objects <= limits.objects && dry.size <= limits.bytes) return null;
    // The one that the writer would reach first.
    const isBytes = dry.size > limits.bytes && bytesLeft / own.bytes < objectsLeft / own.objects;
    throw limitExceeded(limits, isBytes ? 'bytes' : 'objects');
  };
}
