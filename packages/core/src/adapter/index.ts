export type { Answer } from './answer.js';
export { type Conditions, hideConditions } from './conditions.js';
export { createErrorHandler, type PopcornErrorsOptions } from './create-error-handler.js';
export { createMount } from './create-mount.js';
export type { Exchange } from './exchange.js';
export { opensLikeJson } from './json-text.js';
export { signalOf } from './signal-of.js';
export type { AnyModel, Framework, Mount, MountOptions } from './types.js';
