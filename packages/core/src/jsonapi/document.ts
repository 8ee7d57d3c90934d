import { invalidData, isRow, shapeOf } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Plan } from '../select/selection.js';
import { type Frame, objectFrame, writeFrame } from '../write/frame.js';
import { besideRows, type Payload } from '../write/wrapper.js';
import { Collector } from './collect.js';
import { resourceFrame } from './resource.js';

const NULL: Frame = { kind: 'value', value: null };
const TOP_LEVEL = ['links', 'meta', 'jsonapi'];

export function documentFrame({ root, tree }: Plan, payload: Payload, run: Run): Frame {
  const { rows } = payload;
  const collector = new Collector(run);
  collector.addRows(rows, root);
  const primary = collector.resources.length;
  collector.follow();

  const frames = collector.resources.map((resource) => resourceFrame(resource, run));
  const isOne = rows === null || rows === undefined || shapeOf(rows, root, undefined, true, run) === 'row';
  const members: [string, Frame][] = [
    ['data', isOne ? (frames[0] ?? NULL) : { kind: 'list', value: frames.slice(0, primary) }],
  ];
  if (tree.expand) members.push(['included', { kind: 'list', value: frames.slice(primary) }]);
  const others = besideRows(payload, { kind: 'rows', place: root, value: rows }, run);
  return objectFrame([...members, ...wrapperMembers(others, run)]);
}

/** A document has no room for other members than its own, so a wrapper's other keys join its `meta`. */
function wrapperMembers(entries: readonly [string, Frame][], run: Run): [string, Frame][] {
  const members = new Map<string, object>();
  const extra: [string, unknown][] = [];
  for (const [name, frame] of entries) {
    // That is the rows again, under another name.
    if (frame.kind === 'rows') continue;
    const value = writeFrame(frame, run);
    if (!TOP_LEVEL.includes(name)) extra.push([name, value]);
    else if (isRow(value)) members.set(name, value);
    else if (value !== null) throw invalidData(`The wrapper's "${name}"`, value, 'an object');
  }
  if (extra.length > 0) members.set('meta', { ...Object.fromEntries(extra), ...members.get('meta') });
  return Array.from(members, ([name, value]) => [name, { kind: 'value', value }]);
}
