import { isRow } from '../load/rows.js';
import { quote } from '../popcorn-error.js';
import type { Route } from '../select/place.js';
import { warnOnce } from '../warn-once.js';
import { isMemberName, NAME_RULE } from './identity.js';

/**
 * The object that a document has under `links`, `meta` or `jsonapi`, less the members whose names JSON:API forbids.
 * What a member of `meta` holds is data, as an attribute's value is, and stays whole.
 */
export function withLegalNames(parent: string, object: object, route: Route): object {
  const members: [string, unknown][] = [];
  for (const [name, value] of Object.entries(object)) {
    if (isMemberName(name.replace(/^@/, ''))) {
      const isData = parent === 'meta' || name.startsWith('@') || !isRow(value);
      members.push([name, isData ? value : withLegalNames(name, value, route)]);
      continue;
    }
    // The name is in the prefix, so that names which come from data cannot flood the log.
    const prefix = `${quote(name)} is left out of ${quote(parent)}: `;
    warnOnce(route.barePlaces, `a name in JSON:API is ${NAME_RULE}. Rename it in the wrapper.`, prefix);
  }
  return Object.fromEntries(members);
}
