export type { ArgumentOptions } from './arguments.js';
export { type Client, createClient } from './create-client.js';
export type { ClientOptions, RequestOptions } from './options.js';
export { ResponseError } from './response-error.js';
export type { Route } from './route.js';
export type { Select } from './select.js';
