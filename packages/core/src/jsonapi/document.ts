import { invalidData, isRow, shapeOf } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Place } from '../select/place.js';
import type { Plan } from '../select/selection.js';
import { type Frame, writeFrame } from '../write/frame.js';
import { besideRows, type Payload } from '../write/wrapper.js';
import { Collector } from './collect.js';
import { withLegalNames } from './member-names.js';
import { putDocument } from './put.js';
import { writeDocument } from './write.js';

const TOP_LEVEL = ['links', 'meta', 'jsonapi'];

export function documentFrame({ root, tree }: Plan, payload: Payload, run: Run): Frame {
  const { rows } = payload;
  const collector = new Collector(run);
  const primary = collector.addRows(rows, root);
  const included = collector.follow();
  const isOne = rows === null || rows === undefined || shapeOf(rows, root, undefined, true, run) === 'row';
  const outline = {
    data: isOne ? (primary[0] ?? null) : primary,
    included: tree.expand && included,
    others: payload.wrapper ? wrapperMembers(payload, root, run) : [],
  };
  return {
    kind: 'own',
    value: outline,
    write: () => writeDocument(outline, run),
    put: (at, writer) => putDocument(at, outline, writer, run),
  };
}

/** A document has no room for other members than its own, so a wrapper's other keys join its `meta`. */
function wrapperMembers(payload: Payload, place: Place, run: Run): [string, object][] {
  const members = new Map<string, object>();
  const extra: [string, unknown][] = [];
  for (const [name, frame] of besideRows(payload, { kind: 'rows', place, value: payload.rows }, run)) {
    // That is the rows again, under another name.
    if (frame.kind === 'rows') continue;
    const value = writeFrame(frame, run);
    if (!TOP_LEVEL.includes(name)) extra.push([name, value]);
    else if (isRow(value)) members.set(name, value);
    else if (value !== null) throw invalidData(`The wrapper's "${name}"`, value, 'an object');
  }
  if (extra.length > 0) members.set('meta', { ...Object.fromEntries(extra), ...members.get('meta') });
  return [...members].map(([name, value]) => [name, withLegalNames(name, value, run.route)]);
}
