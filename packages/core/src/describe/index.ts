export type { FieldDescription, PlaceDescription, RouteDescription } from './types.js';
