// The descriptions of parameters, in Markdown.
import type { PlaceDescription } from '@popcorn/core/describe';
import type { RelationPath } from './relation-paths.js';
import { fieldsOf, type Route, sitesOf } from './route.js';

/** Paragraphs, of which the empty ones are left out. */
export type Text = readonly (string | false | undefined)[];

export function describeRoot(route: Route): Text {
  const [root] = route.places;
  if (!root) return ['Any property of the response can be named.'];
  return [
    ...describeFields(route, root, route.byDefault),
    route.unknownFields === 'reject' ? 'An unknown name is refused.' : 'An unknown name is skipped.',
  ];
}

export function describeFields(route: Route, place: PlaceDescription, byDefault: readonly string[]): Text {
  const names = new Set(fieldsOf(route, place).map(({ name }) => name));
  const others = [...names].filter((name) => !byDefault.includes(name));
  return [
    listing('By default', byDefault),
    listing('On request', others),
    sitesOf(route, place).some((site) => site.place.open) && 'Other properties of the data can be named too.',
  ];
}

export function listing(label: string, names: readonly string[]): string {
  return names.length > 0 ? `${label}: ${names.map(code).join(', ')}.` : '';
}

export function targetOf({ field, place }: RelationPath): string {
  return { one: '', many: 'list of ', map: 'map of ' }[field.kind] + code(place.name);
}

/** A name as a code span, whatever backticks it holds. */
export function code(text: string): string {
  const fence = '`'.repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return fence.length > 1 ? `${fence} ${text} ${fence}` : `\`${text}\``;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
