// The columns follow from the selection alone, so that they are the same whichever rows there are.
import { entry } from '../entry.js';
import { PopcornError } from '../popcorn-error.js';
import { type Place, rowPlaces } from '../select/place.js';
import type { Slot } from '../select/slot.js';
import { invalidArgument } from '../syntax/parse-arguments.js';

export interface Column {
  /** The names that lead from a written row to the value. */
  readonly path: readonly string[];
  /**
   * What a string is.
   * - `json`: a JSON value like any other, so it keeps its quotation marks.
   * - `number`: it may be a decimal or a bigint.
   */
  readonly holds: 'text' | 'number' | 'json';
}

/** A selected name at one place. An undeclared property has no slot. */
interface Member {
  readonly slot: Slot | undefined;
  readonly place: Place | undefined;
}

/** As many as Excel opens. To-one relations that are each other's defaults multiply quickly. */
const MOST_COLUMNS = 16_384;

export function columnsOf(root: Place): Column[] {
  const open = rowPlaces(root).find(passesAnyName);
  if (open) {
    const problem = `${open.layout.model?.name} is open, so its CSV columns are not known unless the selection lists them.`;
    throw invalidArgument('format', problem);
  }
  const columns: Column[] = [];

  function addColumns(places: readonly Place[], prefix: readonly string[], above: readonly Place[]): void {
    for (const [name, members] of membersOf(places)) {
      const path = [...prefix, name];
      const below = [...new Set(members.flatMap(({ place }) => (place ? rowPlaces(place) : [])))];
      // A place that is met again would never end.
      const isFlat = members.every(isToOne) && below.every((each) => hasColumns(each) && !above.includes(each));
      if (isFlat) addColumns(below, path, [...above, ...below]);
      else if (columns.push({ path, holds: holdsOf(members) }) > MOST_COLUMNS) {
        throw new PopcornError('limit_exceeded', `The selection has more than ${MOST_COLUMNS} columns.`);
      }
    }
  }
  addColumns(rowPlaces(root), [], []);
  return columns;
}

/** The selected names, in order. Those of a union's members share a column. */
function membersOf(places: readonly Place[]): Map<string, Member[]> {
  const byName = new Map<string, Member[]>();
  for (const own of places) {
    for (const { slot, place } of own.choices) entry(byName, slot.name, () => []).push({ slot, place });
    // A hidden name gets its empty column too, or the header would tell it from one that the rows merely lack.
    for (const name of own.rest?.named.keys() ?? []) {
      entry(byName, name, () => []).push({ slot: undefined, place: undefined });
    }
  }
  return byName;
}

const passesAnyName = ({ rest }: Place) => rest?.others !== undefined;

const hasColumns = (place: Place) => !passesAnyName(place) && membersOf([place]).size > 0;

const isToOne = ({ slot, place }: Member) => slot?.kind === 'one' && place !== undefined;

function holdsOf(members: readonly Member[]): Column['holds'] {
  const kinds = members.map(({ slot }) => {
    if (!slot || slot.field.options.loose || slot.decimal || slot.kind === 'bigint') return 'number';
    return slot.kind === 'json' ? 'json' : 'text';
  });
  if (kinds.every((kind) => kind === 'json')) return 'json';
  return kinds.includes('number') ? 'number' : 'text';
}
