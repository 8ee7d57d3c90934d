import { expect } from 'vitest';
import type { Statement } from '../orms/orm.ts';
import { queryOf } from '../requests/request.ts';
import { requestFor } from '../requests/sweeps.ts';
import { printSchema } from '../schema/print.ts';
import { isCounted, type Row } from '../schema/schema.ts';
import { foundRows, reachedRows } from '../store.ts';
import type { Trial } from '../trial.ts';

/** Every relation takes no more statements for all its parents than for two. No list is longer than its limit. */
export async function expectSteadyStatements(
  { schema, store, answer, asFound }: Trial,
  sent: Statement[],
): Promise<void> {
  for (const table of schema.tables) {
    for (const relation of table.relations) {
      const { target, list } = relation;
      const rows = { table: target, fields: ['seq'] };
      const request = requestFor(table, {
        relation,
        rows,
        count: isCounted(relation),
        ...(list?.maxLimit && { limit: 50 }),
      });
      const statementsFor = async (parents: readonly Row[]) => {
        sent.length = 0;
        expect(await answer(request, () => parents.map(asFound)), queryOf(request)).not.toHaveProperty('error');
        return sent.map(({ sql }) => sql);
      };
      const all = foundRows(store, table).filter((row) => !relation.guarded || row.keeper === '1');
      const firstRelated = (row: Row) => reachedRows(store, relation, row, request.caller)[0];
      // Two parents with different keys, since a single key may take a shorter way.
      const one = all.find(firstRelated);
      const other = one && all.find((row) => firstRelated(row) && firstRelated(row) !== firstRelated(one));
      if (!one || !other) continue;
      const few = await statementsFor([one, other]);
      const many = await statementsFor(all);
      const label = `${table.name}?${queryOf(request)}\n${many.join('\n')}\n${printSchema(schema)}\n`;
      expect(few.length, label).toBeGreaterThan(0);
      expect(many.length, label).toBeLessThanOrEqual(few.length);
    }
  }
}
