import { JSON_TYPE } from '../http/headers.js';
import { nestedFrame } from '../write/wrapper.js';
import type { DialectRules } from './dialect.js';
import { includeGrammar } from './include-grammar.js';
import { problem } from './problem.js';

export const popcorn: DialectRules = {
  grammar: includeGrammar,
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
