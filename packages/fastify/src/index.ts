export { type PopcornOptions, popcorn } from './popcorn.js';
export { type PopcornErrorsOptions, popcornErrors } from './popcorn-errors.js';
