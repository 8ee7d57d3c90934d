import type { ListOptions } from '@popcorn/core';
import { csv, ndjson } from '@popcorn/core/formats';
import type { ResourceName } from './resources.js';

const PAGE = { limit: 20, maxLimit: 500, sort: 'id' };

/** What a client may ask of each list. */
export const LISTS: Readonly<Record<ResourceName, ListOptions>> = {
  orders: {
    ...PAGE,
    sortable: ['id', 'placedAt', 'status', 'customer.name', 'itemCount', 'unitCount'],
    filterable: ['id', 'status', 'placedAt', 'notes', 'customer.name', 'items.product.sku'],
    searchable: ['notes', 'customer.name', 'items.product.name'],
    formats: [csv({ filename: 'orders.csv' }), ndjson()],
  },
  products: {
    ...PAGE,
    sortable: ['id', 'name', 'priceCents', 'merchant.name'],
    filterable: ['id', 'sku', 'name', 'priceCents', 'merchant.country'],
    searchable: ['name', 'description'],
  },
  customers: {
    ...PAGE,
    sortable: ['id', 'name', 'joinedAt', 'orderCount'],
    filterable: ['id', 'name', 'joinedAt', 'orders.status'],
    searchable: ['name'],
  },
  merchants: { ...PAGE, sortable: ['id', 'name'], filterable: ['id', 'country'], searchable: ['name', 'about'] },
  locations: { ...PAGE, sortable: ['id', 'name'], filterable: ['id', 'city'] },
};
