import { type Field, field, type ManyOptions, type Model, model } from '@popcorn/core';
import { Conversion } from './conversion.js';
import { argumentNames, type Class, namesIn } from './marks.js';
import type { Row } from './origins.js';
import { blankRule, type Rule, type Rulebook, type Rules, typeOf } from './rules.js';
import { shownOf } from './views.js';

/** What a class's model is for. */
export interface Purpose {
  /** Its rows come from a `Conversion`, so that only Popcorn's marks are left to apply. */
  readonly converted?: boolean;
  /** It has no id, so that side-loading writes its objects in place. */
  readonly inline?: boolean;
  /** For documentation only: adds the properties that Swagger knows. */
  readonly documented?: boolean;
}

export interface Compilation extends Purpose {
  readonly book: Rulebook;
  readonly ofClass: (type: Class) => Model;
}

const ANY_OBJECT = model('Object', {}, { open: true });
const NEVER = field.json({ include: 'never' });
const SCALARS = new Map<unknown, (options: object) => Field>([
  [String, field.string],
  [Number, field.number],
  [Boolean, field.boolean],
  [Date, field.date],
]);

/** The model that a class's decorators describe. */
export function compileClass(type: Class, compilation: Compilation): Model {
  const { book, converted, inline } = compilation;
  const rules = book.of(type);
  const ruleOf = (property: string) => rules.properties.get(property) ?? blankRule(property);
  const all = [...new Set([...undecorated(rules, compilation), ...rules.added, ...rules.properties.keys()])].map(
    ruleOf,
  );
  const stored: Record<string, Field> = {};
  const computed: Record<string, Field> = {};

  for (const rule of all) {
    if (rule.hidden) continue;
    const { describe, compute } = describeProperty(rules, rule, compilation);
    stored[rule.name] = describe({ from: converted ? undefined : rule.property });
    if (compute) computed[rule.name] = describe({ compute, needs: [rule.property, ...(rule.marks?.needs ?? [])] });
  }
  for (const { hidden, property, name, marks } of all) {
    if (!hidden || (converted && !marks)) continue;
    // A visible property may have taken the name of an excluded one.
    const names = [property, name].filter((each) => marks?.include === 'never' || !Object.hasOwn(stored, each));
    for (const each of names) stored[each] = NEVER;
  }

  const { id } = stored;
  const identified = !inline && id && id !== NEVER && !('target' in id);
  const name = rules.lineage.map(({ constructor: each }) => each.name).findLast(Boolean) ?? 'Object';
  const base = model(name, stored, { open: converted || !rules.closed, id: identified ? 'id' : undefined });
  // A model hides the sources of its parent's fields, which keeps a renamed and transformed property from passing raw.
  return model(name, computed, { extends: base }) as unknown as Model;
}

function describeProperty(rules: Rules, rule: Rule, { book, converted, ofClass }: Compilation) {
  const { property, name, transforms, typing, marks = {} } = rule;
  const { include, defaults, map, list, load, lookup, allow, needs, counts } = marks;
  const target = marks.target ?? (defaults === undefined ? undefined : () => typeOf(rule, {}, {}) ?? Object);
  const member = rules.lineage.map((each) => Object.getOwnPropertyDescriptor(each, property)).findLast(Boolean);
  const getter = needs && (member?.get ?? member?.value);
  const isReshaped =
    transforms.length > 0 || member?.value || (!target && (typing || (book.isClosed && name !== 'id')));

  const reshape = (row: Row) => {
    const shown = getter ? undefined : shownOf(row);
    if (shown?.type && book.of(shown.type).lineage.includes(rules.type?.prototype)) return shown.data[name];
    if (!rule.named && !Object.hasOwn(Object(typeof row.toJSON === 'function' ? row.toJSON('') : row), property))
      return;
    const conversion = new Conversion({ book, options: book.audience as object, output: 'model' });
    return conversion.property(row, rule, getter ? getter.call(row) : row[property]);
  };
  const compute = !load && !counts && (getter || (isReshaped && !converted)) ? reshape : undefined;
  // What the compiler noted of the type serves documentation and arguments: `loose` takes whatever the property holds.
  const designed = transforms.length > 0 ? undefined : designTypeOf(rules, property);
  const isCounted = [...rules.properties.values()].some((each) => each.marks?.counts === name);

  const related = () => {
    const found = target?.();
    const where = `${rules.type?.name}.${property}`;
    if (typeof found !== 'function') {
      throw new TypeError(`${where}: the function of @Relation() must return a class. Is it imported in a cycle?`);
    }
    const made: Model = found === Object ? ANY_OBJECT : ofClass(found);
    const untyped = namesIn(marks).find((each) => made.fields[each]?.kind === 'json' && made.fields[each] !== NEVER);
    if (untyped === undefined) return made;
    throw new TypeError(
      `${where} sorts or filters by ${found.name}.${untyped}, whose type is not known. Declare it as a string, number, boolean or Date, with any decorator but @Transform(): @Expose() ${untyped}: string.`,
    );
  };
  const guard =
    allow &&
    ((row: Row, context: unknown) =>
      allow.reduce<unknown>((so, each) => (so === true ? each(row, context) : so), true));
  const describe = (source: Pick<ManyOptions, 'from' | 'compute' | 'needs'>): Field => {
    const access = { include, allow: guard as ManyOptions['allow'], needs };
    if (counts) return field.count(counts, access);
    // The class's model has an id only if a decorator shows that there is one.
    const byId = load && !lookup?.key && !lookup?.keys && { key: 'id', ...(target && { foreignKey: false }) };
    const common = { ...access, ...source, ...byId, ...lookup, load, loose: !map, nullable: true };
    if (!target) return (SCALARS.get(designed) ?? field.json)(common as object);
    const kind = map ? 'map' : list || isCounted || lookup?.keys || designed === Array ? 'many' : 'one';
    return field[kind as 'many'](related, { ...common, ...marks.arguments, defaults });
  };
  return { describe, compute };
}

/** Properties that need a field although no decorator of ours or class-transformer's is on them. */
function undecorated(rules: Rules, { documented }: Purpose): string[] {
  const { type, lineage, closed } = rules;
  // An `id` that another library has decorated, as an ORM does, is enough for side-loading.
  const hasId = designTypeOf(rules, 'id') !== undefined && !lineage.some((each) => Object.hasOwn(each, 'id'));
  const listed = (documented ? lineage : []).flatMap((each) => [
    ...(Reflect.getOwnMetadata('swagger/apiModelPropertiesArray', each) ?? []).map((key: string) => key.slice(1)),
    ...Object.keys(pluginNotes(each)),
  ]);
  return closed ? [] : [...(hasId ? ['id'] : []), ...listed, ...argumentNames(type as Class)];
}

function designTypeOf({ lineage }: Rules, property: string): unknown {
  const noted = (each: object) =>
    Reflect.getOwnMetadata('design:type', each, property) ?? pluginNotes(each)[property]?.type?.();
  return lineage.map(noted).findLast(Boolean);
}

/** What the Swagger CLI plugin has compiled into a class. */
export function pluginNotes({ constructor: type }: object): Record<string, { type?: () => unknown }> {
  return (type as { _OPENAPI_METADATA_FACTORY?: () => Record<string, object> })._OPENAPI_METADATA_FACTORY?.() ?? {};
}
