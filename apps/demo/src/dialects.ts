import type { Dialect, ListOptions } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { LISTS } from './shop/lists.js';
import { type ResourceName, type Resources, shopResources } from './shop/resources.js';

/** The shop in one dialect. */
export interface Edition {
  readonly name: string;
  readonly dialect: Dialect;
  /** Where it is served. */
  readonly prefix: string;
  readonly resources: Resources;
  /** With `'headers'`, a list is a plain array and `Link` leads to its next page. */
  readonly paging: ListOptions['paging'];
}

export const RESOURCES = shopResources({ identifiesAll: false });

/** These share their models, and so one OpenAPI document. */
export const PLAIN_EDITIONS: readonly Edition[] = [
  { name: 'popcorn', dialect: 'popcorn', prefix: '', resources: RESOURCES, paging: 'headers' },
  { name: 'rest', dialect: 'rest', prefix: '/rest', resources: RESOURCES, paging: 'headers' },
  { name: 'sideload', dialect: 'sideload', prefix: '/sideload', resources: RESOURCES, paging: 'headers' },
];

export const JSON_API_EDITION: Edition = {
  name: 'jsonapi',
  dialect: jsonApi(),
  prefix: '/jsonapi',
  resources: shopResources({ identifiesAll: true }),
  paging: 'body',
};

export const EDITIONS = [...PLAIN_EDITIONS, JSON_API_EDITION];

/** Tighter than Popcorn's own, since the embedded database shares this process's memory. */
const LIMITS = { objects: 100_000, bytes: 16 * 1024 * 1024 };

/** The options of an edition's routes, for the server, the explorer and OpenAPI alike. `listed` is for a list's. */
export function optionsOf({ dialect, paging }: Edition, listed?: ResourceName) {
  return { dialect, limits: LIMITS, ...(listed && { list: { ...LISTS[listed], paging } }) };
}
