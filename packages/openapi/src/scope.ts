import type { Field, Model, RelationField } from '@popcorn/core';

/** The relations that a route supports from one place, by name. `undefined` supports them all. */
export type Scope = ReadonlyMap<string, Scope> | undefined;

const NONE: Scope = new Map();

export function scopeOf(paths: readonly string[] | undefined): Scope {
  if (!paths) return undefined;
  type Branch = Map<string, Branch>;
  const scope: Branch = new Map();
  for (const path of paths) {
    let branch = scope;
    for (const name of path.split('.')) {
      const next = branch.get(name) ?? new Map();
      branch.set(name, next);
      branch = next;
    }
  }
  return scope;
}

export function offers(scope: Scope, name: string): boolean {
  return !scope || scope.has(name);
}

export function narrow(scope: Scope, name: string): Scope {
  return scope && (scope.get(name) ?? NONE);
}

export function isRelation(field: Field): field is RelationField {
  return 'target' in field;
}

/** The fields that a client can see at a place. Every name in a document comes through here. */
export function offeredFields(model: Model, scope: Scope): [string, Field][] {
  return Object.entries(model.fields).filter(
    ([name, field]) => field.options.include !== 'never' && (!isRelation(field) || offers(scope, name)),
  );
}

export function offeredRelations(model: Model, scope: Scope): [string, RelationField][] {
  return offeredFields(model, scope).filter((entry): entry is [string, RelationField] => isRelation(entry[1]));
}

/** The same text for scopes that offer the same of a model: empty when nothing is held back. */
export function scopeKey(model: Model, scope: Scope): string {
  if (!scope) return '';
  const parts = offeredRelations(model, undefined).map(([name, field]) =>
    scope.has(name) ? scopeKey(field.target(), scope.get(name)) : '-',
  );
  return parts.some(Boolean) ? `(${parts.join()})` : '';
}

/** The models at the end of one or more supported relations, each with the scopes in which it is met. */
export function reachable(from: Model, scope: Scope, found = new Map<Model, Set<Scope>>()): Map<Model, Set<Scope>> {
  for (const [name, field] of offeredRelations(from, scope)) {
    const target = field.target();
    const below = narrow(scope, name);
    const scopes = found.get(target) ?? new Set();
    if (!scopes.has(below)) reachable(target, below, found.set(target, scopes.add(below)));
  }
  return found;
}
