import { invalidData, rootList } from '../load/rows.js';
import { type Frame, objectFrame } from '../write/frame.js';
import { includedFrame } from '../write/included.js';
import { besideRows } from '../write/wrapper.js';
import type { DialectRules } from './dialect.js';
import { fieldsGrammar } from './fields-grammar.js';
import { problem } from './problem.js';
import { withTypeAndId } from './type-and-id.js';

export const sideload: DialectRules = {
  name: 'sideload',
  grammar: /* @__PURE__ */ fieldsGrammar('fields'),
  grammarFor: fieldsGrammar,
  relationsByDefault: true,
  identity: {
    fieldsOf: (model) => withTypeAndId(model, model.name, 'side-loading'),
    typeOf: ({ name }) => name,
    mergesRoot: false,
  },
  frame({ root, tree }, payload, run) {
    const { rows } = payload;
    const frame = { kind: 'rows', place: root, value: rows } as const;
    const own: [string, Frame][] = [[rootList(rows, root, run) ? 'collection' : 'resource', frame]];
    if (tree.expand) own.push(['included', includedFrame(root, rows, run)]);
    const others = besideRows(payload, frame, run);
    for (const [name, held] of others) {
      if (name === own[0]?.[0] || name === 'included') {
        throw invalidData(`The wrapper's "${name}"`, held.value, 'nothing (side-loading writes its own)');
      }
    }
    return objectFrame([...own, ...others]);
  },
  envelope: undefined,
  error: problem,
};
