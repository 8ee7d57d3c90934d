import type { Model, RelationField } from '@popcorn/core';
import { narrow, offeredRelations, type Scope } from './scope.js';

export interface RelationPath {
  readonly names: readonly string[];
  readonly field: RelationField;
  readonly model: Model;
  readonly scope: Scope;
}

const MOST_PATHS = 50;

/**
 * A route's relation paths, shortest first. Without a `relations` list, linked models have no end of them, so a path
 * stops at the first model that it meets twice, and a level that would take the list past `MOST_PATHS` is left out.
 */
export function relationPaths(root: Model, scope: Scope, longest: number): { paths: RelationPath[]; more: boolean } {
  const paths: RelationPath[] = [];
  let more = false;
  let level = [{ names: [] as string[], model: root, scope, above: [] as Model[] }];

  for (let length = 1; length <= longest && level.length > 0; length++) {
    const next = level.flatMap(({ names, model, scope, above }) => {
      // A dot in a name would be read as a step.
      const relations = offeredRelations(model, scope).filter(([name]) => !name.includes('.'));
      if (!scope && above.includes(model)) {
        more ||= relations.length > 0;
        return [];
      }
      return relations.map(([name, field]) => ({
        names: [...names, name],
        field,
        model: field.target(),
        scope: narrow(scope, name),
        above: [...above, model],
      }));
    });
    if (!scope && length > 1 && paths.length + next.length > MOST_PATHS) return { paths, more: true };
    paths.push(...next);
    level = next;
  }
  return { paths, more };
}
