import { originOf as wholeOriginOf } from '../model/origin.js';
import type { Model, Untyped } from '../model/types.js';
import type { Table } from './table.js';

/**
 * What a derived model, or the one that a model extends, was described with. A hand-written field may lead to it too.
 *
 * @example
 * const condition = originOf(info.selection.model)?.where?.(info.context);
 */
export function originOf(model: Model | undefined):
  | {
      readonly table: Table;
      readonly exposed: ReadonlySet<string>;
      readonly where: ((context: Untyped) => unknown) | undefined;
    }
  | undefined {
  return wholeOriginOf(model);
}
