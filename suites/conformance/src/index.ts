export * as blog from './blog.js';
export { conformance } from './conformance.js';
export type { Adapter, App, MountSpec, Reply, Route, RouteRequest, Running } from './types.js';
