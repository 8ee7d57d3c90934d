import type { Field } from '../model/types.js';
import type { Table } from './table.js';

/**
 * Only what a selection reads is fetched, so `allow: (row) => !row.isPrivate` without `needs` would let everyone in.
 * Such a rule gets a row that throws when it is asked for a column or relation that it lacks.
 */
export function guardAllow(label: string, described: Field, { columns, relations }: Table): Field {
  const allow = described?.options?.allow;
  if (typeof allow !== 'function' || described.options.needs !== undefined) return described;
  const handler: ProxyHandler<Record<string, unknown>> = {
    get(row, property: string) {
      const value = row[property];
      if (value !== undefined || !(columns.has(property) || relations.has(property))) return value;
      throw new TypeError(`${label}: "allow" reads "${property}", which was not fetched. Add needs: ['${property}'].`);
    },
  };
  const guarded: typeof allow = (row, context) => allow(new Proxy(row, handler), context);
  return Object.freeze({ ...described, options: Object.freeze({ ...described.options, allow: guarded }) });
}
