import type { PlaceDescription } from '@popcorn/core/describe';
import { chosen, expanded, type Level } from './print.js';
import { isResource } from './shape.js';

/**
 * JSON:API chooses fields by type, so all the levels of one type get the same. They follow `changed`, the level of the
 * last click. Without one they get what any of them has.
 */
export function jsonApiParameters(
  root: Level,
  names: { readonly include: string; readonly typeFields: string },
  changed?: string,
): string[] {
  const levels = levelsFrom(root);
  const paths = levels.map(({ path }) => path.join('.'));
  const ends = paths.filter((path) => path && !paths.some((other) => other.startsWith(`${path}.`)));
  const places = new Map(levels.flatMap(({ shape }) => shape.places.map((place) => [place.type, place])));

  const fieldsets = [...places].flatMap(([type, place]) => {
    const ofType = levels.filter(({ shape }) => shape.places.some((each) => each.type === type));
    const clicked = ofType.find(({ path }) => path.join('.') === changed);
    const leaders = changed === undefined ? ofType : [clicked ?? (ofType[0] as Level)];
    const wanted = new Set([...leaders.flatMap(chosen), ...ofType.flatMap(includedBy)]);
    const unsaid = (level: Level) => new Set([...chosen({ ...level, ticks: level.bare }), ...includedBy(level)]);
    const list = listOf(place, wanted);
    const isUnsaid = ofType.every((level) => listOf(place, unsaid(level)) === list);
    return isUnsaid ? [] : `${names.typeFields}[${type}]=${list}`;
  });
  return [...(ends.length > 0 ? [`${names.include}=${ends.join(',')}`] : []), ...fieldsets];
}

/** The relations of a level whose objects are in `included`. */
function includedBy(level: Level): string[] {
  return [...level.ticks.keys()].filter((name) => {
    const inner = expanded(level, name);
    return inner && isResource(inner.shape);
  });
}

function levelsFrom(level: Level): Level[] {
  return [level, ...includedBy(level).flatMap((name) => levelsFrom(expanded(level, name) as Level))];
}

function listOf({ fields }: PlaceDescription, wanted: ReadonlySet<string>): string {
  return fields.flatMap(({ name }) => (wanted.has(name) ? name : [])).join(',');
}
