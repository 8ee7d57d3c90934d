import type { DialectRules } from './dialect.js';
import { popcorn } from './popcorn.js';
import { rest } from './rest.js';
import { sideload } from './sideload.js';

/**
 * The name of a built-in dialect: how requests are read and answers are shaped.
 *
 * @example
 * const dialect: Dialect = 'rest';
 */
export type Dialect = 'popcorn' | 'rest' | 'sideload';

export const DIALECTS: Readonly<Record<Dialect, DialectRules>> = { popcorn, rest, sideload };

export const DEFAULT_DIALECT: Dialect = 'popcorn';
