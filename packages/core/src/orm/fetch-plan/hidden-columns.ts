import { originOf } from '../../model/origin.js';
import type { Model } from '../../model/types.js';
import type { Table } from '../table.js';

/** A request's connection may hide more than was known at start-up, and naming a column in a query would override that. */
export function checkHiddenColumns(model: Model | undefined, table: Table): void {
  const origin = originOf(model);
  if (!origin || origin.table === table) return;
  for (const name of origin.exposed) {
    const hiddenBy = table.columns.get(name)?.hiddenBy;
    if (!hiddenBy || origin.table.columns.get(name)?.hiddenBy) continue;
    throw new TypeError(
      `${table.name}.${name} is hidden by ${hiddenBy}. Leave it out, or declare it in "add" to expose it.`,
    );
  }
}
