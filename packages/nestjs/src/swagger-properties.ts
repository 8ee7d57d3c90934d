// A class's model knows only the types that the compiler noted. `@ApiProperty()` and the CLI plugin know more.
import type { Schema } from '@popcorn/openapi';
import { pluginNotes } from './classes/compile-class.js';
import type { Class } from './classes/marks.js';
import type { Rulebook, Rules } from './classes/rules.js';

type Note = Readonly<Record<string, unknown>>;

const BUILT_IN = new Map<unknown, Schema>([
  [String, { type: 'string' }],
  [Number, { type: 'number' }],
  [Boolean, { type: 'boolean' }],
  [Date, { type: 'string', format: 'date-time' }],
  [BigInt, { type: 'string' }],
  [Buffer, { type: 'string', format: 'byte' }],
  [Array, { type: 'array', items: {} }],
  [Set, { type: 'array', items: {} }],
  [Map, { type: 'object' }],
  [Object, {}],
]);
const WORDS = ['title', 'description', 'deprecated', 'example', 'default', 'readOnly'];
const OF_LIST = ['nullable', 'minItems', 'maxItems', 'uniqueItems'];
const OF_VALUE =
  'format enum pattern minimum maximum exclusiveMinimum exclusiveMaximum multipleOf minLength maxLength items properties additionalProperties oneOf anyOf allOf'.split(
    ' ',
  );

/** Writes what the application has declared into the components of these classes, and adds those that they lead to. */
export function addDeclaredTypes(schemas: Record<string, Schema>, classes: readonly (readonly [Rules, Rulebook])[]) {
  const added = new Map<Class, string>();

  function referTo(type: Class, book: Rulebook): Schema {
    let name = added.get(type) ?? `Popcorn${type.name}Object`;
    if (!added.has(type)) {
      while (Object.hasOwn(schemas, name)) name += '_';
      const properties = {};
      added.set(type, name);
      schemas[name] = { title: type.name, type: 'object', properties };
      for (const [key, note] of shownNotes(book.of(type), book))
        Object.assign(properties, { [key]: schemaOf(note, book) });
    }
    return { $ref: `#/components/schemas/${name}` };
  }

  function valueSchema(type: unknown, book: Rulebook): Schema {
    if (Array.isArray(type)) return { type: 'array', items: valueSchema(type[0], book) };
    if (typeof type === 'string') return type === 'array' ? { type, items: {} } : ({ type } as Schema);
    return typeof type === 'function' ? (BUILT_IN.get(type) ?? referTo(type as Class, book)) : {};
  }

  function schemaOf(note: Note, book: Rulebook): Schema {
    const type = typeIn(note);
    const values = note.enum && typeof note.enum === 'object' ? valuesOf(note.enum) : undefined;
    const element = Array.isArray(type) ? type[0] : type;
    const isList = Array.isArray(type) || (note.isArray === true && type !== 'array');
    const known = valueSchema(values && (!element || element === Object) ? typeof values[0] : element, book);
    const value = {
      ...known,
      ...pick({ ...note, enum: values && note.nullable ? [...values, null] : values }, OF_VALUE),
    };
    const words = pick(note, WORDS);
    if (isList) return { type: 'array', items: value, ...pick(note, OF_LIST), ...words } as Schema;
    // OpenAPI 3.0 reads nothing beside a reference, and `nullable` only beside a type.
    if (!('$ref' in known)) return { ...value, ...('type' in value && pick(note, OF_LIST)), ...words };
    if (note.nullable) return { anyOf: [known, { type: 'object', nullable: true, enum: [null] }], ...words };
    return Object.keys(words).length > 0 ? { allOf: [known], ...words } : known;
  }

  for (const { title, properties } of Object.values(schemas)) {
    const named = classes.filter(([{ type }]) => type?.name === title);
    const [rules, book] = named[0] ?? [];
    if (!properties || !rules || !book || named.some(([{ type }]) => type !== rules.type)) continue;
    const held = properties as Record<string, Schema>;
    for (const [name, note, property] of shownNotes(rules, book)) {
      const ours = held[name];
      const { target, defaults, counts, load } = rules.properties.get(property)?.marks ?? {};
      // A dialect writes relations, and the id of a resource, in its own way.
      const isOurs = target || defaults !== undefined || counts || (name === 'id' && ours?.type === 'string');
      const theirs = isOurs ? { ...ours } : schemaOf(load ? { ...note, nullable: true } : note, book);
      const words = '$ref' in theirs ? {} : { ...pick(note, WORDS), ...pick({ ...ours }, ['description']) };
      if (ours) held[name] = { ...theirs, ...words };
    }
  }
}

/** Whether Swagger's own schema of a class lists nothing, at any depth, that Popcorn hides or renames. */
export function isDescribedTruly(type: Class, book: Rulebook, seen = new Set<unknown>()): boolean {
  const rules = book.of(type);
  const shown = shownNotes(rules, book);
  seen.add(type);
  const isTrue = ([name, note, property]: (typeof shown)[number]) => {
    const inner: unknown = [typeIn(note)].flat(2)[0];
    if (name !== (note.name ?? property)) return false;
    return (
      typeof inner !== 'function' ||
      BUILT_IN.has(inner) ||
      seen.has(inner) ||
      isDescribedTruly(inner as Class, book, seen)
    );
  };
  return shown.length === notesOf(rules).size && shown.every(isTrue);
}

function notesOf({ lineage }: Rules): Map<string, Note> {
  const notes = new Map<string, Note>();
  const add = (property: string, note: Note) => notes.set(property, { ...notes.get(property), ...note });
  for (const each of lineage) {
    for (const [property, note] of Object.entries(pluginNotes(each))) add(property, note);
    for (const key of Reflect.getOwnMetadata('swagger/apiModelPropertiesArray', each) ?? [])
      add(key.slice(1), Reflect.getMetadata('swagger/apiModelProperties', each, key.slice(1)));
  }
  return notes;
}

function shownNotes(rules: Rules, book: Rulebook): (readonly [name: string, note: Note, property: string])[] {
  return [...notesOf(rules)].flatMap(([property, note]) => {
    const rule = rules.properties.get(property);
    const isHidden = rule ? rule.hidden : rules.closed || book.hasExcludedPrefix(property);
    return isHidden ? [] : [[rule?.name ?? property, note, property] as const];
  });
}

/** Swagger knows `type: () => Team` from a class by the function's name. */
function typeIn({ type }: Note): unknown {
  return typeof type === 'function' && type.name === 'type' ? type() : type;
}

/** A numeric enum also maps each value back to its name. */
function valuesOf(given: object): unknown[] {
  const values = Object.values(given);
  return Array.isArray(given) ? values : values.filter((value) => typeof Reflect.get(given, value) !== 'number');
}

/** Leaves out what only Swagger could resolve: a class, or a reference to a component that may not be in the document. */
function pick(note: Note, keywords: readonly string[]): Schema {
  const isData = (value: unknown): boolean =>
    typeof value === 'object' && value !== null
      ? !('$ref' in value) && Object.values(value).every(isData)
      : typeof value !== 'function' && value !== undefined;
  return Object.fromEntries(keywords.filter((key) => isData(note[key])).map((key) => [key, note[key]]));
}
