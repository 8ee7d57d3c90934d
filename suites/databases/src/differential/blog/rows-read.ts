import type { Untyped } from '../../driver.ts';
import type { Statement } from '../orms/orm.ts';
import type { Dialect } from '../schema/column-types.ts';
import type { Blog } from './blog.ts';

/** Every value of these statements is a whole number. */
function withValues({ sql, values }: Statement): string {
  let next = 0;
  return sql.replace(/\$(\d+)|\?/g, (_, number) => `${values[number ? number - 1 : next++]}`);
}

function nodesOf(plan: Untyped): Untyped[] {
  return typeof plan === 'object' && plan !== null ? [plan, ...Object.values(plan).flatMap(nodesOf)] : [];
}

/** The most rows that one step of a statement reads, by the database's own account. */
export async function rowsRead({ query }: Blog, dialect: Dialect, statement: Statement): Promise<number> {
  const sql = withValues(statement);
  if (dialect === 'sqlite') {
    // It tells no numbers. A seek that needs no sort reads just the rows that it gives.
    const steps = (await query(`EXPLAIN QUERY PLAN ${sql}`)).map(({ detail }) => `${detail}`);
    return steps.every((step) => /^SEARCH .* USING (COVERING )?INDEX/.test(step)) ? 0 : Number.POSITIVE_INFINITY;
  }
  const [row = {}] = await query(
    `${dialect === 'postgres' ? 'EXPLAIN (ANALYZE, FORMAT JSON)' : 'ANALYZE FORMAT=JSON'} ${sql}`,
  );
  const [plan] = Object.values(row);
  const nodes = nodesOf(typeof plan === 'string' ? JSON.parse(plan) : plan);
  return Math.max(
    ...nodes.map((node) => (node.r_rows ?? node['Actual Rows'] ?? 0) + (node['Rows Removed by Filter'] ?? 0)),
  );
}
