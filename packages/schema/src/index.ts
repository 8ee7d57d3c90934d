export { fromSchema } from './from-schema.js';
export type { SchemaOptions } from './options.js';
export type { SchemaModel } from './schema-model.js';
