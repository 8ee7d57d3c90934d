export { type JsonApiOptions, jsonApi } from './json-api.js';
