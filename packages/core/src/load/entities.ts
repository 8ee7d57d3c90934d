// The one place that knows how other libraries' entities hold their values.
import type { Row } from './rows.js';

/** A property of a row. `undefined` means that the row does not have it, so that a loader may run. */
export function propertyOf(row: Row, name: string): unknown {
  return settle(row[name], row, name);
}

/** What a property really holds, given what plain access gave. Generated code calls this for any unusual value. */
export function settle(value: unknown, _row: Row, _name: string): unknown {
  return value;
}
