import { nestedFrame } from '../write/wrapper.js';
import type { DialectRules } from './dialect.js';
import { includeGrammar } from './include-grammar.js';
import { problem } from './problem.js';

export const rest: DialectRules = {
  grammar: includeGrammar,
  relationsByDefault: false,
  identity: undefined,
  frame: nestedFrame,
  envelope: (data) => ({ data }),
  error: problem,
};
