export { type LoaderOptions, loadMany, loadOne } from './loaders.js';
export { type PushedDown, pushDown } from './push-down.js';
