import type { Dialect } from '@popcorn/core';
import { jsonApi } from '@popcorn/core/jsonapi';
import { type Resources, shopResources } from './shop/resources.js';

/** The shop in one dialect. */
export interface Edition {
  readonly name: string;
  readonly dialect: Dialect;
  /** Where it is served. */
  readonly prefix: string;
  readonly resources: Resources;
}

export const RESOURCES = shopResources({ identifiesAll: false });

/** These share their models, and so one OpenAPI document. */
export const PLAIN_EDITIONS: readonly Edition[] = [
  { name: 'popcorn', dialect: 'popcorn', prefix: '', resources: RESOURCES },
  { name: 'rest', dialect: 'rest', prefix: '/rest', resources: RESOURCES },
  { name: 'sideload', dialect: 'sideload', prefix: '/sideload', resources: RESOURCES },
];

export const JSON_API_EDITION: Edition = {
  name: 'jsonapi',
  dialect: jsonApi(),
  prefix: '/jsonapi',
  resources: shopResources({ identifiesAll: true }),
};

export const EDITIONS = [...PLAIN_EDITIONS, JSON_API_EDITION];

/** Tighter than Popcorn's own, since the embedded database shares this process's memory. */
export const LIMITS = { objects: 100_000, bytes: 16 * 1024 * 1024 };
