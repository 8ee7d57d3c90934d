import type { Field, Model } from '@popcorn/core';

/** The body of `/catalog.json`: the models and their marks, with no `never` field, no source name, no code. */
export interface Catalog {
  /** The model of each resource, by name. */
  readonly resources: Record<string, string>;
  readonly models: Record<string, { readonly id?: string; readonly fields: Record<string, FieldOutline> }>;
}

interface FieldOutline {
  readonly kind: Field['kind'];
  readonly target?: string;
  readonly values?: readonly unknown[];
  readonly guarded: boolean;
  readonly loaded: boolean;
  /** The options that shape a selection or describe the field. */
  readonly options: object;
}

const PUBLIC_OPTIONS = ['include', 'defaults', 'list', 'description'];

export function describeModels(resources: readonly (readonly [string, Model])[]): Catalog {
  const models: Catalog['models'] = {};
  // A Set visits what is added while it is being iterated.
  const reached = new Set(resources.map(([, root]) => root));
  for (const { name, id, fields, members = {} } of reached) {
    for (const member of Object.values(members)) reached.add(member);
    const outlines: Record<string, FieldOutline> = {};
    for (const [fieldName, described] of Object.entries(fields)) {
      const { kind, options } = described;
      if (options.include === 'never') continue;
      if ('target' in described) reached.add(described.target());
      outlines[fieldName] = {
        kind,
        ...('target' in described ? { target: described.target().name } : { values: described.values }),
        guarded: options.allow !== undefined,
        loaded: options.load !== undefined,
        options: Object.fromEntries(Object.entries(options).filter(([option]) => PUBLIC_OPTIONS.includes(option))),
      };
    }
    models[name] = { id, fields: outlines };
  }
  return { resources: Object.fromEntries(resources.map(([path, { name }]) => [path, name])), models };
}
