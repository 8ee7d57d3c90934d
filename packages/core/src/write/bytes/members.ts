import type { Choice } from '../../select/choice.js';
import { type Place, restPlace } from '../../select/place.js';
import { FULL as SHARED_FULL, bytes as sharedBytes, view as sharedView } from './output.js';
import { putString } from './put.js';

// V8 folds a module's own constants into its code, but looks up an imported one at each use.
const FULL = SHARED_FULL;
const bytes = sharedBytes;
const view = sharedView;
const COLON = 58;

/** What one place does with one key of an object. With neither `choice` nor `below`, the key is left out. */
export interface Member {
  readonly name: string;
  readonly choice: Choice | undefined;
  /** The place of an undeclared property. */
  readonly below: Place | undefined;
  /** The choice reads this very property, for every caller, and writes a text or a number as it is. */
  readonly isPlain: boolean;
  /**
   * The first and second eight bytes of a short key, as doubles. They are taken at the second use, since keys that are
   * data come only once. Until then `length` is 0.
   */
  head: number;
  tail: number;
  length: number;
  uses: number;
  /** The member that followed it last time. Rows mostly have their keys in the same order. */
  next: Member | undefined;
}

/** What a place has learnt of the objects written at it. */
export interface Members {
  readonly byName: Map<string, Member>;
  /** Its `next` is the first member. */
  readonly start: Member;
  /** One for each choice, in order. */
  readonly chosen: readonly Member[];
  /** How many keys of one object can be written. Once they are, the rest need no look. */
  readonly most: number;
  /** Whether members can be written as they come. An object would put an integer key, `type` and `id` first. */
  readonly inOrder: boolean;
}

/** More than an object can have, and still a small integer. */
const ALL_KEYS = 2 ** 30 - 1;
const MOST_MEMBERS = 128;
const LONGEST_NAME = 64;
const WORD = 8;

export function membersOf(place: Place): Members {
  place.written ??= {
    byName: new Map(),
    start: createMember(place, ''),
    chosen: place.choices.map(({ slot }) => createMember(place, slot.name)),
    most: place.rest?.others ? ALL_KEYS : place.choices.length + (place.rest?.named.size ?? 0),
    inOrder: !place.layout.identified && !place.choices.some(({ slot }) => /^\d+$/.test(slot.name)),
  };
  return place.written;
}

/** The member for the key that follows `last`. */
export function memberAfter(last: Member, name: string, place: Place): Member {
  const { byName, start } = membersOf(place);
  let member = byName.get(name);
  if (!member) {
    member = createMember(place, name);
    if (name.length > LONGEST_NAME) return member;
    if (byName.size >= MOST_MEMBERS) {
      for (const known of [start, ...byName.values()]) known.next = undefined;
      byName.clear();
    }
    byName.set(name, member);
  }
  last.next = member;
  return member;
}

function createMember(place: Place, name: string): Member {
  const slot = place.layout.byName.get(name);
  const choice = slot && place.bySlot[slot.index];
  const isPlain = choice?.slot.isDirect === true && !choice.slot.allow && !choice.place;
  const below = slot ? undefined : restPlace(place, name);
  return { name, choice, below, isPlain, head: Number.NaN, tail: Number.NaN, length: 0, uses: 0, next: undefined };
}

/** Writes `separator` and the key. The position must be at or before `FULL`. */
export function putKey(at: number, separator: number, member: Member): number {
  const { length } = member;
  if (length === 0) return putNewKey(at, separator, member);
  bytes[at] = separator;
  view.setFloat64(at + 1, member.head, true);
  if (length > 1 + WORD) view.setFloat64(at + 1 + WORD, member.tail, true);
  return at + length;
}

function putNewKey(at: number, separator: number, member: Member): number {
  bytes[at] = separator;
  const end = putString(at + 1, member.name) + 1;
  bytes[end - 1] = COLON;
  // Far enough from the end that the buffer has not been flushed in between.
  if (member.name.length < 2 * WORD && end - at <= 1 + 2 * WORD && at < FULL / 2 && member.uses++ > 0) {
    bytes.fill(0, end, end + 2 * WORD);
    member.head = view.getFloat64(at + 1, true);
    member.tail = view.getFloat64(at + 1 + WORD, true);
    // A NaN would not keep its bits.
    if (!Number.isNaN(member.head + member.tail)) member.length = end - at;
  }
  return end;
}
