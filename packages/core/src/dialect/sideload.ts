import { invalidData, rootList } from '../load/rows.js';
import { field } from '../model/field.js';
import type { Field, Model } from '../model/types.js';
import { type Frame, objectFrame } from '../write/frame.js';
import { includedFrame } from '../write/included.js';
import { besideRows } from '../write/wrapper.js';
import type { DialectRules } from './dialect.js';
import { fieldsGrammar } from './fields-grammar.js';
import { problem } from './problem.js';

export const sideload: DialectRules = {
  name: 'sideload',
  grammar: /* @__PURE__ */ fieldsGrammar('fields'),
  grammarFor: fieldsGrammar,
  relationsByDefault: true,
  identity: { fieldsOf: withTypeAndId, typeOf: ({ name }) => name, mergesRoot: false },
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

/** `type` and `id` are two more `always` fields, so the writers need not know of the dialect. */
function withTypeAndId({ name, fields, id = '' }: Model): Record<string, Field> {
  const visible = Object.entries(fields).filter(([, { options }]) => options.include !== 'never');
  for (const [reserved] of visible) {
    if (reserved === 'type' || (reserved === 'id' && id !== 'id')) {
      throw new TypeError(
        `${name}.${reserved}: side-loading writes its own "${reserved}". Rename the field, with from: '${reserved}'.`,
      );
    }
  }
  const { options, ...idField } = fields[id] as Field;
  if (options.include === 'never' || options.allow) {
    throw new TypeError(`${name}.${id}: side-loading always writes the id, so it cannot be "never" or have "allow".`);
  }
  return Object.fromEntries([
    ['type', field.string({ include: 'always', compute: () => name })],
    ['id', { ...idField, options: { ...options, include: 'always', from: options.from ?? id } }],
    ...visible.filter(([fieldName]) => fieldName !== 'id'),
  ]);
}
