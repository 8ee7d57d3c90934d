import { type Field, type FieldOptions, field, type Model, model } from '@popcorn/core';
import { type Class, type Marks, marksOf } from './marks.js';
import { reshape } from './reshape.js';
import { type Audience, type Rule, rulesOf } from './transformer-rules.js';

/** What a route asks of its classes' models. */
export interface ClassOptions extends Audience {
  /** Treats every class as if it had `@Exclude()`. */
  readonly closed?: boolean;
  /** Gives no model an id, so that side-loading writes its objects in place. */
  readonly inline?: boolean;
  /** For documentation only: adds the properties that `@ApiProperty()` lists. */
  readonly documented?: boolean;
}

interface Compilation {
  /** The prototypes of the class and its ancestors, the base class first. */
  readonly lineage: readonly object[];
  readonly options: ClassOptions;
  readonly modelOfClass: (type: Class) => Model;
}

const ANY_OBJECT = model('Object', {}, { open: true });
/** Where every class is closed, so is whatever a property without `@Type()` holds. */
class Untyped {}
const NO_RULE: Rule = { transforms: [] };
const BUILT_IN = new Set<unknown>([String, Number, Boolean, BigInt, Date, Object, Array, Set, Map, Buffer]);
const SCALARS = new Map<unknown, (options: FieldOptions) => Field>([
  [String, field.string],
  [Number, field.number],
  [Boolean, field.boolean],
  [Date, field.date],
]);

/** The model that a class's decorators describe, and whether it has any. */
export function compileClass(name: string, compilation: Compilation): { model: Model; decorated: boolean } {
  const { lineage, options } = compilation;
  const marks = marksOf(lineage);
  const { closed: excluded, properties: rules } = rulesOf(lineage, options);
  const closed = excluded || options.closed === true;
  const stored: Record<string, Field> = {};
  const computed: Record<string, Field> = {};

  for (const property of new Set([...undecorated(compilation), ...marks.keys(), ...rules.keys()])) {
    const own = marks.get(property);
    const rule = rules.get(property) ?? NO_RULE;
    const wireName = rule.name || property;
    const hidden = own?.include === 'never' || rule.excluded || rule.withheld || (closed && !rule.exposed);
    // Where two properties claim one name, the hidden one keeps it.
    if (!hidden && Object.hasOwn(stored, wireName) && stored[wireName]?.options.include === 'never') continue;
    if (hidden) {
      stored[property] = stored[wireName] = field.json({ include: 'never' });
      continue;
    }
    const { describe, compute } = describeProperty(`${name}.${property}`, property, own, rule, compilation);
    stored[wireName] = describe({ from: property });
    if (compute) computed[wireName] = describe({ compute, needs: [property] });
  }

  const { id } = stored;
  const identified = !options.inline && id && id.options.include !== 'never' && !('target' in id);
  const base = model(name, stored, { open: !closed, id: identified ? 'id' : undefined });
  // A model hides the sources of its parent's fields, which keeps a renamed and transformed property from passing raw.
  return {
    model: model(name, computed, { extends: base }) as unknown as Model,
    decorated: closed || marks.size > 0 || rules.size > 0,
  };
}

function describeProperty(where: string, property: string, marks: Marks | undefined, rule: Rule, from: Compilation) {
  const { include, defaults, map } = marks ?? {};
  const hinted = rule.type?.({ newObject: {}, object: {}, property });
  const type = typeof hinted === 'function' && !BUILT_IN.has(hinted) ? (hinted as Class) : undefined;
  const target = marks?.target ?? (defaults === undefined || !type ? undefined : () => type);
  const isRelation = target !== undefined || defaults !== undefined;

  const isMethod = from.lineage.some(
    (each) => typeof Object.getOwnPropertyDescriptor(each, property)?.value === 'function',
  );
  const { transforms } = rule;
  const reshaping = {
    property,
    transforms,
    named: Boolean(marks || rule.exposed),
    type: isRelation ? undefined : (type ?? (from.options.closed ? Untyped : undefined)),
  };
  const compute = isMethod || transforms.length > 0 || reshaping.type ? reshape(reshaping, from.options) : undefined;
  // What the compiler noted of the type serves the documentation alone: `loose` takes whatever the property holds.
  const designed = compute ? undefined : designTypeOf(from.lineage, property);

  const related = () => {
    if (!target) return ANY_OBJECT;
    const found = target();
    if (typeof found !== 'function') {
      throw new TypeError(`${where}: the function of @Relation() must return a class. Is it imported in a cycle?`);
    }
    return from.modelOfClass(found);
  };
  const describe = (source: Pick<FieldOptions, 'from' | 'compute' | 'needs'>): Field => {
    const common = { ...source, include, loose: !map, nullable: true };
    if (!isRelation) return (SCALARS.get(designed) ?? field.json)(common);
    return field[map ? 'map' : designed === Array ? 'many' : 'one'](related, { ...common, defaults });
  };
  return { describe, compute };
}

/** An `id` that another library has decorated, as an ORM does, is enough for side-loading. */
function undecorated({ lineage, options }: Compilation): string[] {
  const listed: string[] = lineage.flatMap((each) =>
    options.documented ? (Reflect.getOwnMetadata('swagger/apiModelPropertiesArray', each) ?? []) : [],
  );
  const hasId = designTypeOf(lineage, 'id') !== undefined && !lineage.some((each) => Object.hasOwn(each, 'id'));
  return [...(hasId ? ['id'] : []), ...listed.map((key) => key.slice(1))];
}

function designTypeOf(lineage: readonly object[], property: string): unknown {
  return lineage.map((each) => Reflect.getOwnMetadata('design:type', each, property)).findLast(Boolean);
}
