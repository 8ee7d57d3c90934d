import type { Loader } from '@popcorn/core';
import { Column, getTableColumns, getTableName, getTableUniqueName, is, type SQL } from 'drizzle-orm';
import { type Database, isOfView, sourceHolding } from '../schema/source.js';
import { createLoader } from './create-loader.js';
import { type Lookup, type Row, targetColumn } from './lookup.js';

type Source<Context> = Database | ((context: Context) => Database);
type Columns = Column | readonly Column[];

/**
 * The options of `loadOne` and `loadMany`.
 *
 * @example
 * const live: LoaderOptions = { where: isNull(comments.deletedAt), orderBy: desc(comments.createdAt) };
 */
export interface LoaderOptions<Context = unknown> {
  /** Only the rows that match. A relation with a `where` is never joined by `pushDown`, so it always holds. */
  readonly where?: SQL | ((context: Context) => SQL | undefined);
  /** The order of a list, or which row `loadOne` takes. Ties go by primary key. */
  readonly orderBy?: Column | SQL | readonly (Column | SQL)[];
  /** For many-to-many. The loader's columns are then the join table's, whose `fields` hold the `references`. */
  readonly through?: { readonly fields: readonly Column[]; readonly references: readonly Column[] };
}

/**
 * A loader for `field.one`, or for `field.many` with `keys`: the row whose columns equal the key. It selects only what
 * the request reads. `db` may be a function of the context, for a transaction or a tenant's database.
 *
 * @example
 * customer: field.one(() => Customer, { key: 'customerId', load: loadOne(db, customers.id) }),
 * author: field.one(() => User, { key: ['tenant', 'authorId'], load: loadOne(db, [users.tenant, users.id]) }),
 */
export function loadOne<Context>(
  db: Source<Context>,
  column: Columns,
  options?: LoaderOptions<Context>,
): Loader<unknown, Row | undefined, Context> {
  return loaderFor('loadOne', db, column, options) as Loader<unknown, Row | undefined, Context>;
}

/**
 * A loader for `field.many`: the rows whose columns equal the key, by primary key unless `orderBy` says otherwise.
 * It counts, filters, sorts and limits in SQL, for each parent.
 *
 * @example
 * items: field.many(() => Item, { load: loadMany(db, items.orderId), limit: 20 }),
 * tags: field.many(() => Tag, {
 *   load: loadMany(db, links.postId, { through: { fields: [links.tagId], references: [tags.id] } }),
 * }),
 */
export function loadMany<Context>(
  db: Source<Context>,
  column: Columns,
  options?: LoaderOptions<Context>,
): Loader<unknown, Row[], Context> {
  return loaderFor('loadMany', db, column, options) as Loader<unknown, Row[], Context>;
}

function loaderFor<Context>(
  name: 'loadOne' | 'loadMany',
  db: Source<Context>,
  given: Columns,
  { where, orderBy = [], through, ...unknown }: LoaderOptions<Context> = {},
): Loader {
  const columns = [given].flat();
  if (!areOfOneTable(columns)) {
    throw new TypeError(
      Array.isArray(given)
        ? `${name}() takes columns of one table: ${name}(db, [customers.tenant, customers.id]).`
        : `${name}() takes a table's column: ${name}(db, customers.id).`,
    );
  }
  const [stray] = Object.keys(unknown);
  if (stray) {
    throw new TypeError(`${name}(): "${stray}" is not an option. The options are "where", "orderBy" and "through".`);
  }
  if (through && !isJoinTable(columns, through)) {
    throw new TypeError(
      `${name}(): "through" pairs columns of the join table with as many of another table: ${name}(db, links.postId, { through: { fields: [links.tagId], references: [tags.id] } }).`,
    );
  }

  const lookup = {
    db,
    many: name === 'loadMany',
    columns,
    through,
    where: where ? [where] : [],
    orderBy: [orderBy].flat(),
  } as Lookup;
  const column = targetColumn(lookup);
  if (typeof db === 'function') return createLoader(lookup, isOfView(column) ? {} : getTableColumns(column.table));
  sourceHolding(db, columns[0] as Column);
  return createLoader(lookup, sourceHolding(db, column).columns);
}

function areOfOneTable(columns: unknown): columns is Column[] {
  if (!Array.isArray(columns) || !columns.every((column) => is(column, Column))) return false;
  return new Set(columns.map(({ table }) => getTableUniqueName(table))).size === 1;
}

function isJoinTable(
  columns: readonly Column[],
  { fields, references }: NonNullable<LoaderOptions['through']>,
): boolean {
  if (!areOfOneTable(fields) || !areOfOneTable(references) || fields.length !== references.length) return false;
  const nameOf = ([column]: readonly Column[]) => getTableName((column as Column).table);
  return areOfOneTable([...columns, ...fields]) && nameOf(fields) !== nameOf(references);
}
