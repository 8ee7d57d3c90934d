// A tuple, a list of lists or "an id or the object" has no kind of field but `json`, which writes whatever it is given.
// This keeps that from being a way through: the value is held to its schema, and each object in it to a model.
import { type Model, PopcornError, project } from '@popcorn/core';
import { type Entries, entriesReader } from './record-keys.js';
import { SetMap } from './set-map.js';
import type { CollectionForm, Form, ModelForm, Reader } from './shape.js';
import type { Node } from './standard.js';
import { isInWholeValue } from './written-model.js';

/** What may stand at one level of a value. */
interface Level {
  isFree?: boolean;
  object?: () => Model;
  /** By position. The last stands for any that follow. */
  elements?: readonly Level[];
  entries?: { readonly of: Entries; readonly level: Level };
}

export interface WholeValue {
  /** Why the value cannot be written, if it cannot. It completes "The schema is ...". */
  readonly refused?: string;
  /** The same, for a part of which the schema says nothing. */
  readonly untyped?: string;
  /** Gives the function that copies what the schema declares of a value. */
  copier(where: string, nest: (form: ModelForm) => () => Model): (value: unknown, context: unknown) => unknown;
  readonly objects: readonly ModelForm[];
  /** Whether every object in it is one of those, and so no record or free-form data. */
  readonly hasOnlyModels: boolean;
}

const UNTYPED = { anything: 'of no known type, as with any()', someObject: 'an object with no list of properties' };

export function wholeValue(read: Reader, top: readonly Form[]): WholeValue {
  const levels = new SetMap<Form | undefined, Level>();
  const objects = new Map<Level, ModelForm>();
  const faults: { refused?: string; untyped?: string } = {};
  let hasOnlyModels = true;

  const levelOf = (forms: readonly Form[], holder: CollectionForm | undefined): Level => {
    const key = [...forms, holder];
    const known = levels.get(key);
    if (known) return known;
    const level = levels.set(key, {});
    const inside = (what: string) => (holder ? `a ${holder.kind} of values whose schema is ${what}` : what);
    const below = (nodes: readonly Node[], within: CollectionForm) =>
      levelOf(read.shape(read.join('anyOf', nodes)).forms, within);

    for (const form of forms) {
      if (form.kind === 'unknown') faults.refused ??= inside(form.what);
      if (form.kind !== 'anything' && form.kind !== 'someObject') continue;
      level.isFree = true;
      // A record of anything is how a schema declares data whose keys it cannot know.
      if (form.kind === 'someObject' || holder?.kind !== 'record') faults.untyped ??= inside(UNTYPED[form.kind]);
    }
    const collections = forms.filter((form) => 'parts' in form);
    const records = collections.filter(({ kind }) => kind === 'record');
    const lists = collections.filter(({ kind }) => kind !== 'record');
    const object = read.objects(forms);
    if (object) objects.set(level, object);
    // Such a row could pass as the free form, whole, with all that its model hides.
    if (object && (level.isFree || records[0])) faults.refused ??= inside('a union of an object and free-form data');
    if (level.isFree || records[0]) hasOnlyModels = false;

    if (records[0]) level.entries = { of: entriesReader(records), level: below(partsAt(records, 0), records[0]) };
    const length = Math.max(0, ...lists.map(({ parts }) => parts.length));
    if (lists[0])
      level.elements = Array.from({ length }, (_, at) => below(partsAt(lists, at), lists[0] as CollectionForm));
    return level;
  };

  const root = levelOf(top, undefined);
  return {
    ...faults,
    objects: [...objects.values()],
    hasOnlyModels,
    copier(where, nest) {
      for (const [level, form] of objects) level.object = nest(form);
      return (value, context) => copy(value, root, context, where);
    },
  };
}

function partsAt(collections: readonly CollectionForm[], position: number): Node[] {
  return collections.map(({ parts }) => parts[Math.min(position, parts.length - 1)] as Node);
}

/** The objects being copied. A model in a value may have such a field itself, so this outlives one call. */
const copying = new Set<object>();

function copy(value: unknown, level: Level, context: unknown, where: string): unknown {
  if (typeof value !== 'object' || value === null || level.isFree || isScalar(value)) return value;
  if (copying.has(value)) return { $ref: 'circular' };
  copying.add(value);
  try {
    const copied = copyObject(value, level, context, where);
    if (copied) return copied;
  } finally {
    copying.delete(value);
  }
  throw new PopcornError('invalid_data', `${where} holds an object or a list that its schema does not describe.`);
}

function copyObject(value: object, { object, elements, entries }: Level, context: unknown, where: string): unknown {
  if (Array.isArray(value) || tagOf(value) === 'Set') {
    const levelAt = (index: number) => (elements?.[index] ?? elements?.at(-1)) as Level;
    return elements && Array.from(value as unknown[], (held, index) => copy(held, levelAt(index), context, where));
  }
  const isMap = tagOf(value) === 'Map';
  if (object && !isMap) return project(object(), value, everythingOf(object()), { context });
  if (!entries || !(isMap || isPlain(value))) return undefined;
  return new Map(entries.of(value).map(([key, held]) => [key, copy(held, entries.level, context, where)]));
}

/** Every field that needs no loader. */
function everythingOf(model: Model): string {
  const fields = Object.values(model.members ?? { model }).flatMap((member) => Object.entries(member.fields));
  const loaded = fields.filter(([, field]) => !isInWholeValue(field));
  return `[${['!all', ...loaded.map(([name]) => `-${name}`)]}]`;
}

/** Dates, bytes, and classes that stand for a scalar, such as Decimal. */
function isScalar(value: object): boolean {
  if (['Date', 'Uint8Array'].includes(tagOf(value))) return true;
  const { toJSON } = value as { toJSON?: unknown };
  return typeof toJSON === 'function' && typeof toJSON.call(value) !== 'object';
}

function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return (
    (prototype === null || Object.getPrototypeOf(prototype) === null) &&
    !('toJSON' in value && typeof value.toJSON === 'function')
  );
}

/** Unlike `instanceof`, this knows the values of another realm. */
function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}
