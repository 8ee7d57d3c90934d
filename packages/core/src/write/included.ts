import { entry } from '../entry.js';
import { limitExceeded } from '../limits.js';
import { readField } from '../load/read-field.js';
import { eachRow, invalidData, memberOfRow, placeOfRow, type Row, shownOf } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Choice } from '../select/choice.js';
import type { Place } from '../select/place.js';
import { rowPlaces } from '../select/place.js';
import { type Frame, objectFrame } from './frame.js';
import { merge } from './merge.js';
import { writeField, writeRow } from './plain.js';

/** An object of `included` as one path reached it; `next` is the same object as another path did. */
interface Path {
  readonly place: Place;
  readonly value: Row;
  readonly next: Path | undefined;
}

interface Reached extends Path {
  readonly kind: 'rows';
  next: Reached | undefined;
}

type Visit = (row: Row) => void;

/** Follows the expanded references from the rows, and outlines `included`: one entry per type and id. */
export function includedFrame(root: Place, rows: unknown, run: Run): Frame {
  run.computed ??= new Map();
  const types = new Map<string, Map<unknown, Reached>>();
  let objects = 0;

  const followers = new Map<Place, Visit>();
  const includers = new Map<Place, Visit>();

  /** A visit for rows whose own place depends on their member or class. */
  const byRow = (declared: Place, visitAt: (place: Place) => Visit, placeOf: (row: Row) => Place): Visit => {
    let usual: Visit | undefined;
    return (row) => {
      const place = placeOf(row);
      if (place !== declared) return visitAt(place)(row);
      usual ??= visitAt(place);
      return usual(row);
    };
  };

  // The recursion follows the client's paths, so it is as deep as they are, whatever cycles the data has.
  const follow = (declared: Place) => byRow(declared, followerAt, (row) => placeOfRow(declared, row, run));

  const followerAt = (place: Place): Visit =>
    entry(followers, place, () => {
      const steps = place.choices.flatMap((choice) => {
        const { expanded, place: inline } = choice;
        if (!expanded && !(inline && leadsToIncluded(inline))) return [];
        const next = expanded
          ? byRow(expanded, includerAt, (row) => memberOfRow(expanded, row))
          : follow(inline as Place);
        const visit = (related: Row) => {
          if (++objects > run.limits.objects) throw limitExceeded(run.limits, 'objects');
          next(related);
        };
        return { choice, visit };
      });
      return (row) => {
        const shown = steps.length > 0 ? shownOf(row, place) : row;
        for (const { choice, visit } of steps)
          eachRow(readField(choice, row, shown, run), choice.place, choice.slot, run, visit);
      };
    });

  const includerAt = (place: Place): Visit =>
    entry(includers, place, () => {
      const byId = entry(types, place.layout.model?.name as string, () => new Map());
      const idChoice = place.choices.find(({ slot }) => slot.name === 'id') as Choice;
      const onward = follow(place);
      return (value) => {
        const id = idOf(idChoice, value, place, run);
        let last: Reached | undefined;
        for (let known = byId.get(id); known; known = known.next) {
          // Another copy of the object may hold other relations, but one copy per path is what gets written.
          if (known.place === place) return;
          last = known;
        }
        const reached: Reached = { kind: 'rows', place, value, next: undefined };
        if (last) last.next = reached;
        else byId.set(id, reached);
        onward(value);
      };
    });

  if (root.layout.model) eachRow(rows, root, undefined, run, follow(root));
  return objectFrame(
    Array.from(types, ([type, byId]) => [
      type,
      {
        kind: 'list',
        value: [...byId.values()].map((first) =>
          first.next ? { kind: 'value', value: writeMerged(first, run) } : first,
        ),
      },
    ]),
  );
}

function leadsToIncluded(place: Place): boolean {
  const leadsOn = (choice: Choice) => choice.expanded || (choice.place && leadsToIncluded(choice.place));
  return place.spelled && rowPlaces(place).some(({ choices }) => choices.some(leadsOn));
}

/** The id as it is written, so that two ids are one entry exactly when a client cannot tell them apart. */
function idOf(choice: Choice, row: Row, place: Place, run: Run): unknown {
  const { slot } = choice;
  const held = readField(choice, row, shownOf(row, place), run);
  if (typeof held === 'string' || Number.isInteger(held)) return held;
  const { size } = run;
  const id = writeField(held, choice, run, 0);
  run.size = size;
  if (id === null || id === undefined) throw invalidData(slot.label, id, 'an id');
  return typeof id === 'object' ? `\0${JSON.stringify(id)}` : id;
}

/** An object with the fields of all the paths that reached it. */
export function writeMerged(first: Path, run: Run): unknown {
  const parts = [];
  const maps = new Set<object>();
  run.maps = maps;
  const { size } = run;
  for (let part: Path | undefined = first; part; part = part.next) {
    // The parts overlap, so together they may be larger than the entry that they make.
    run.size = size;
    parts.push({ place: part.place, value: writeRow(part.value, part.place, run, 0) });
  }
  run.maps = undefined;
  return merge(parts, maps);
}
