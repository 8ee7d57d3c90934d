import { GLOBAL_OMIT, type PrismaTable } from './table.js';

/** A request's client may omit more than was known at start-up, and `select` would override that. */
export function checkOmit({ name: model, columns }: PrismaTable, isExposed: (column: string) => boolean): void {
  for (const [name, { hiddenBy }] of columns) {
    if (hiddenBy !== GLOBAL_OMIT || !isExposed(name)) continue;
    throw new TypeError(
      `${model}.${name} is hidden by ${hiddenBy}. Leave it out, or declare it in "add" to expose it.`,
    );
  }
}
