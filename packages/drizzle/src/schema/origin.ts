import type { Model } from '@popcorn/core';

/** What a model of `fromDrizzle` was described with. */
export interface Origin {
  readonly source: unknown;
  readonly where?: ((context: unknown) => unknown) | undefined;
}

export const ORIGINS = new WeakMap<Model, Origin>();

export function originOf(model: Model | undefined): Origin | undefined {
  return model && (ORIGINS.get(model) ?? originOf(model.options.extends));
}
