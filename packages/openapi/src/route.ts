import type { Endpoint, Model } from '@popcorn/core';

/** What is read of an endpoint. */
export interface Route {
  readonly model: Model | undefined;
  readonly options: Endpoint['options'];
  select(request?: { readonly query?: string }): { has(path: string): boolean };
}
