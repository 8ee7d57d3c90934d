import type { Run } from '../load/run.js';
import type { Place } from '../select/place.js';

/** What is written in place of an object that is inside itself. */
export const circular = () => ({ $ref: 'circular' });

/** Puts an object on the path, unless it is there already and no sub-list asked for it again. */
export function enter(value: unknown, { spelled, readAs }: Place, { path }: Run): boolean {
  if (!spelled) {
    for (let index = 0; index < path.length; index += 2) {
      if (path[index] === value && path[index + 1] === readAs) return false;
    }
  }
  path.push(value, readAs);
  return true;
}

export function leave({ path }: Run): void {
  path.pop();
  path.pop();
}
