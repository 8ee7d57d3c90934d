import { invalidData, listOf } from '../load/rows.js';
import type { Run } from '../load/run.js';
import type { Plan } from '../select/selection.js';
import { type Frame, objectFrame } from './frame.js';
import { includedFrame } from './included.js';
import { type Wrapper, wrapperEntries } from './wrapper.js';

/** Outlines all that goes inside the envelope. `rows` were found in `payload`, which is the same without a wrapper. */
export function payloadFrame(
  { route, root, tree }: Plan,
  wrapper: Wrapper | undefined,
  payload: unknown,
  rows: unknown,
  run: Run,
): Frame {
  const frame = { kind: 'rows', place: root, value: rows } as const;
  if (route.dialect !== 'sideload') return wrapper ? objectFrame(wrapperEntries(wrapper, payload, frame, run)) : frame;

  const own: [string, Frame][] = [[listOf(rows, run) ? 'collection' : 'resource', frame]];
  if (tree.expand) own.push(['included', includedFrame(root, rows, run)]);
  const others = wrapper ? wrapperEntries(wrapper, payload, frame, run) : [];
  for (const [name, held] of others) {
    if (name === own[0]?.[0] || name === 'included') {
      throw invalidData(`The wrapper's "${name}"`, held.value, 'nothing (side-loading writes its own)');
    }
  }
  return objectFrame([...own, ...others]);
}
