import { JSON_TYPE } from '../http/headers.js';
import { nestedFrame } from '../write/wrapper.js';
import type { DialectRules } from './dialect.js';
import { INCLUDE_HEADER, includeGrammar } from './include-grammar.js';
import { problem } from './problem.js';

export const popcorn: DialectRules = {
  name: 'popcorn',
  grammar: /* @__PURE__ */ includeGrammar(),
  grammarFor: includeGrammar,
  vary: INCLUDE_HEADER,
  relationsByDefault: true,
  identity: undefined,
  frame: nestedFrame,
  envelope: (data) => ({ Success: true, Data: data }),
  error(info, bare) {
    if (bare) return problem(info);
    const { code, message, detail } = info;
    const body = { Success: false, Error: { Code: code, Message: message, ...(detail && { Detail: detail }) } };
    return { contentType: JSON_TYPE, body };
  },
};
