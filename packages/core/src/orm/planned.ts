import { entry } from '../entry.js';
import type { SelectionView } from '../model/types.js';
import type { Table } from './table.js';

/** Works a plan out once for each selection and table. A route keeps its selections, so most requests find theirs. */
export function planned<Plan>(plan: (table: Table, selection: SelectionView) => Plan) {
  const plans = new WeakMap<SelectionView, WeakMap<Table, Plan>>();
  return (table: Table, selection: SelectionView): Plan => {
    if (!selection?.reads) throw new TypeError("Expected a selection: the route's, or a loader's info.selection.");
    return entry(
      entry(plans, selection, () => new WeakMap()),
      table,
      () => plan(table, selection),
    );
  };
}
