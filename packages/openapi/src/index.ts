export { type OpenApi, type OpenApiOptions, openApi } from './open-api.js';
export type { Operation, OperationOptions, Schema } from './types.js';
