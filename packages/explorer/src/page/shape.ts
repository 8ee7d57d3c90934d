import type { FieldDescription, PlaceDescription, RouteDescription } from '@popcorn/core/describe';

/** One level of the tree. A name applies to all the members of a union that have it, so they share a level. */
export interface Shape {
  readonly name: string;
  /** The models that an object here may have. */
  readonly places: readonly PlaceDescription[];
  readonly entries: ReadonlyMap<string, Entry>;
  /** A union's `by`, which is always written. */
  readonly tag?: string;
}

export interface Entry {
  readonly field: FieldDescription;
  /** Whether it comes with its object no matter what is asked. */
  readonly fixed: boolean;
  /** For a count, a sum or one of its kin, and a cursor: its relation. */
  readonly over?: string;
  readonly isCursor: boolean;
  /** The models that have this field. */
  readonly owners: readonly PlaceDescription[];
  /** Where a relation leads, if fields can be chosen there. */
  readonly below: Shape | undefined;
}

/** The root level. The ones below are made on demand, since relations form cycles. */
export function shapeOf({ places: all }: RouteDescription, { isByType }: { isByType?: boolean }): Shape {
  const made = new Map<string, Shape>();
  const at = (index: number) => all[index] as PlaceDescription;

  function level(indexes: readonly number[]): Shape {
    const known = made.get(indexes.join());
    if (known) return known;
    const declared = indexes.map(at);
    const places = declared.flatMap((place) => place.union?.members.map((member) => at(member.place)) ?? place);
    const names = new Set(places.flatMap(({ fields }) => fields.map(({ name }) => name)));
    const shape = {
      name: declared.map(({ name }) => name).join(' | '),
      places,
      entries: new Map([...names].map((name) => [name, entry(places, name)])),
      tag: declared[0]?.union?.by,
    };
    made.set(indexes.join(), shape);
    return shape;
  }

  function entry(places: readonly PlaceDescription[], name: string): Entry {
    const fieldIn = ({ fields }: PlaceDescription) => fields.filter((field) => field.name === name);
    const fields = places.flatMap(fieldIn);
    const owners = places.filter((place) => fieldIn(place).length > 0);
    const field = fields[0] as FieldDescription;
    const targets = [...new Set(fields.flatMap((each) => ('place' in each ? each.place : [])))];
    const identifies = ({ type, id }: PlaceDescription) => type !== undefined && id === name;
    return {
      field,
      fixed: owners.every((place) => identifies(place) || (!isByType && fieldIn(place)[0]?.always)),
      over: 'place' in field ? undefined : (field.counts ?? field.aggregates?.relation),
      isCursor: 'aggregates' in field && field.aggregates?.kind === 'cursor',
      owners,
      get below() {
        const shape = targets.length > 0 ? level(targets) : undefined;
        return shape && isByType && !isResource(shape) ? undefined : shape;
      },
    };
  }

  return level(all.length > 0 ? [0] : []);
}

/** Whether a field comes with its object no matter what is asked. */
export function isFixed(shape: Shape, name: string): boolean {
  return name === shape.tag || shape.entries.get(name)?.fixed === true;
}

/** Whether the dialect writes relations to these objects as references. */
export function isResource({ places }: Shape): boolean {
  return places.length > 0 && places.every(({ type }) => type !== undefined);
}

export function shapeAt(root: Shape, path: readonly string[]): Shape | undefined {
  return path.reduce<Shape | undefined>((shape, name) => shape?.entries.get(name)?.below, root);
}

/** The names in a dotted path, some of which may hold dots themselves. */
export function namesOf(shape: Shape, dotted: string): string[] {
  for (const [name, { below }] of shape.entries.has(dotted) ? [] : shape.entries) {
    if (below && dotted.startsWith(`${name}.`)) return [name, ...namesOf(below, dotted.slice(name.length + 1))];
  }
  return [dotted];
}
