export { createListClient, type ListClient } from './create-list-client.js';
export type { ListArguments } from './list-arguments.js';
export type { ListRoute, Page } from './list-route.js';
