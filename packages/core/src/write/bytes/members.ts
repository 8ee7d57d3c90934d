import type { Choice } from '../../select/choice.js';
import { type Place, restPlace } from '../../select/place.js';
import { COLON } from './ascii.js';
import { FULL, view } from './output.js';
import { putString } from './put.js';

/** What one place does with one key of an object. With neither `choice` nor `below`, the key is left out. */
export interface Member {
  readonly name: string;
  readonly choice: Choice | undefined;
  /** The place of an undeclared property. */
  readonly below: Place | undefined;
  /** The choice reads this very property, for every caller, and writes a text or a number as it is. */
  readonly isPlain: boolean;
  /** `,"name":` as bytes, four to a word. It is made at the second use, since keys that are data come only once. */
  words: number[] | undefined;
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
  return { name, choice, below, isPlain, words: undefined, length: 0, uses: 0, next: undefined };
}

/** Writes `separator` and the key. The position must be at or before `FULL`. */
export function putKey(at: number, separator: number, member: Member): number {
  const { words } = member;
  if (words === undefined) return putNewKey(at, separator, member);
  const out = view;
  for (let index = 0; index < words.length; index++) out.setInt32(at + 4 * index, words[index] as number, true);
  out.setUint8(at, separator);
  return at + member.length;
}

function putNewKey(at: number, separator: number, member: Member): number {
  view.setUint8(at, separator);
  const end = putString(at + 1, member.name) + 1;
  view.setUint8(end - 1, COLON);
  if (member.uses++ > 0 && member.name.length <= LONGEST_NAME && at + 8 * LONGEST_NAME < FULL) {
    member.length = end - at;
    member.words = [];
    for (let from = at; from < end; from += 4) member.words.push(view.getInt32(from, true));
  }
  return end;
}
