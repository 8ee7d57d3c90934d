export { fromDrizzle } from './derive/from-drizzle.js';
export type { DrizzleTables } from './derive/types.js';
export { type LoaderOptions, loadMany, loadOne } from './load/loaders.js';
export { type PushedDown, pushDown } from './plan/push-down.js';
