export { type PopcornEnv, type PopcornOptions, popcorn } from './popcorn.js';
export { type PopcornErrorsOptions, popcornErrors } from './popcorn-errors.js';
export { popcornJson } from './popcorn-json.js';
