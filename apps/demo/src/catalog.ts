import { type Field, field, type Model, model } from '@popcorn/core';

/** The models as a client may know them: no `never` field, no source name, no code. */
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
  for (const { name, id, fields } of reached) {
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

/** Models that read a selection exactly as the server's do, by resource. They are not for writing data. */
export function rebuildModels({ resources, models }: Catalog): Map<string, Model> {
  const built = new Map<string, Model>();
  const named = (name: string) => built.get(name) as Model;
  const rebuild = ({ kind, target, values, guarded, loaded, options: given }: FieldOutline) => {
    const options = {
      ...given,
      ...(guarded && { allow: () => true }),
      ...(loaded && { key: 'key', load: () => new Map() }),
    };
    const first = target === undefined ? values : () => named(target);
    return (field[kind] as (...parameters: unknown[]) => Field)(...(first ? [first] : []), options);
  };
  for (const [name, { id, fields }] of Object.entries(models)) {
    const own = Object.fromEntries(Object.entries(fields).map(([fieldName, outline]) => [fieldName, rebuild(outline)]));
    built.set(name, model(name, own, { id }));
  }
  return new Map(Object.entries(resources).map(([path, name]) => [path, named(name)]));
}
