import { nestedFrame } from '../write/wrapper.js';
import type { DialectRules } from './dialect.js';
import { INCLUDE_HEADER, includeGrammar } from './include-grammar.js';
import { problem } from './problem.js';

export const rest: DialectRules = {
  name: 'rest',
  grammar: /* @__PURE__ */ includeGrammar(),
  grammarFor: includeGrammar,
  vary: INCLUDE_HEADER,
  relationsByDefault: false,
  identity: undefined,
  frame: nestedFrame,
  envelope: (data) => ({ data }),
  error: problem,
};
