// The same bodies without Popcorn, in each way that is fastest for some size.
import { eq, inArray, sql } from 'drizzle-orm';
import { customers, type Database, items, orders, posts } from './database.ts';

function grouped<Row extends { parent: number }, Value>(rows: readonly Row[], show: (row: Row) => Value) {
  const groups = new Map<number, Value[]>();
  for (const row of rows) groups.get(row.parent)?.push(show(row)) ?? groups.set(row.parent, [show(row)]);
  return (parent: number) => groups.get(parent) ?? [];
}

export function threeLevels({ db }: Database, limit: number) {
  const page = () =>
    db.select({ id: customers.id, name: customers.name }).from(customers).orderBy(customers.id).limit(limit);
  return {
    'relational query': () =>
      db.query.customers.findMany({
        columns: { id: true, name: true },
        orderBy: customers.id,
        limit,
        with: {
          orders: {
            columns: { id: true, status: true, placedAt: true },
            orderBy: orders.id,
            with: { items: { columns: { sku: true, qty: true }, orderBy: items.id } },
          },
        },
      }),

    async 'a select for each level'() {
      const roots = await page();
      const placed = await db
        .select({ parent: orders.customerId, id: orders.id, status: orders.status, placedAt: orders.placedAt })
        .from(orders)
        .where(
          inArray(
            orders.customerId,
            roots.map(({ id }) => id),
          ),
        )
        .orderBy(orders.id);
      const lines = await db
        .select({ parent: items.orderId, sku: items.sku, qty: items.qty })
        .from(items)
        .where(sql`${items.orderId} = any(${sql.param(placed.map(({ id }) => id))})`)
        .orderBy(items.id);
      const itemsOf = grouped(lines, ({ sku, qty }) => ({ sku, qty }));
      const ordersOf = grouped(placed, ({ id, status, placedAt }) => ({ id, status, placedAt, items: itemsOf(id) }));
      return roots.map(({ id, name }) => ({ id, name, orders: ordersOf(id) }));
    },

    async 'one flat join'() {
      const roots = page().as('roots');
      const rows = await db
        .select({
          id: roots.id,
          name: roots.name,
          order: orders.id,
          status: orders.status,
          placedAt: orders.placedAt,
          sku: items.sku,
          qty: items.qty,
        })
        .from(roots)
        .leftJoin(orders, eq(orders.customerId, roots.id))
        .leftJoin(items, eq(items.orderId, orders.id))
        .orderBy(roots.id, orders.id, items.id);
      const body: { id: number; name: string; orders: { id: unknown; items: object[] }[] }[] = [];
      for (const { id, name, order, status, placedAt, sku, qty } of rows) {
        if (body.at(-1)?.id !== id) body.push({ id, name, orders: [] });
        const placed = body.at(-1)?.orders ?? [];
        if (order !== null && placed.at(-1)?.id !== order)
          placed.push({ ...{ id: order, status, placedAt }, items: [] });
        if (sku !== null) placed.at(-1)?.items.push({ sku, qty });
      }
      return body;
    },
  };
}

export function firstFive({ db, pool }: Database, order: string) {
  const page = (post: string) => `select id, text from comments where "postId" = ${post} order by ${order} limit 5`;
  return {
    async 'lateral join, in one statement'() {
      const { rows } = await pool.query(
        `select p.id parent, c.id, c.text from posts p cross join lateral (${page('p.id')}) c order by p.id`,
      );
      const commentsOf = grouped(rows, ({ id, text }) => ({ id, text }));
      return [...new Set(rows.map(({ parent }) => parent))].map((id) => ({ id, comments: commentsOf(id) }));
    },
    async 'lateral join, after the parents'() {
      const roots = await db.select().from(posts).orderBy(posts.id);
      const { rows } = await pool.query(
        `select parent, c.id, c.text from unnest($1::int[]) parent cross join lateral (${page('parent')}) c`,
        [roots.map(({ id }) => id)],
      );
      const commentsOf = grouped(rows, ({ id, text }) => ({ id, text }));
      return roots.map(({ id }) => ({ id, comments: commentsOf(id) }));
    },
  };
}
