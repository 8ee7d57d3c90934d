export { describeRoute } from './describe-route.js';
export { mirrorRoute } from './mirror-route.js';
export type { FieldDescription, PlaceDescription, RouteDescription } from './types.js';
