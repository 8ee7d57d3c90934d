import { endpoint, project, projectAsync } from '@popcorn/core';
import { Order, orders } from './shop.ts';

// Plain values, typed by the include.
export const lines = project(Order, orders, '[items[sku]]');

// The same, running loaders.
export const withCustomers = await projectAsync(Order, orders, '[customer[name]]');

// A whole response body, from the query string as it arrived.
const route = endpoint(Order, { dialect: 'rest' });
const selection = route.select({ query: 'include=items&page=2' });
export const body = new TextDecoder().decode(await route.render(selection, orders[0]));

if (import.meta.main) console.log(JSON.stringify(lines), JSON.stringify(withCustomers), body);
