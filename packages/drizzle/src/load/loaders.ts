import type { Loader, Model } from '@popcorn/core';
import { loaderOf } from '@popcorn/core/orm';
import { Column, getTableName, getTableUniqueName, is, type SQL } from 'drizzle-orm';
import type { DrizzleRelationship } from '../plan/joinable.js';
import { remember } from '../remember.js';
import { labelOf } from '../schema/column.js';
import { checkVersion, type Database, schemaOf } from '../schema/database.js';
import { type DrizzleTable, type Pairing, propertiesOf, tableHolding } from '../schema/table.js';
import { conditionOfModel } from './conditions.js';
import { createDriver, type DrizzleDriver } from './driver.js';
import { checkSeveral, checkWholeKey } from './whole-key.js';

type Row = Record<string, unknown>;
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

  if (typeof db === 'function') checkVersion();
  else schemaOf(db);
  const holding = ([column]: readonly Column[]) =>
    tableHolding(typeof db === 'function' ? undefined : db, column as Column);
  const keyed = holding(columns);
  const target = through ? holding(through.references) : keyed;
  const conditions = [
    (context: unknown) => (typeof where === 'function' ? where(context as Context) : where),
    (context: unknown, model: Model | undefined) => conditionOfModel(target, model, context),
  ];
  const first = stepOf(undefined, keyed, { fields: [], references: columns });
  const isCheckable = !through && typeof where !== 'function';
  const relationship: DrizzleRelationship = {
    label: `${name}(${columns.map(labelOf).join(', ')})`,
    driver: remember(drivers, db, () => createDriver(db)),
    path: through
      ? [first, { ...stepOf(keyed, target, through), where: conditions }]
      : [{ ...first, where: conditions }],
    many: name === 'loadMany',
    ownOrder: [orderBy].flat(),
    hasCondition: where !== undefined,
    checkUse: (table, field) => void (isCheckable && checkWholeKey(table, field, target, columns, where)),
    checkSeveral: (connection) => void (isCheckable && checkSeveral(connection, columns)),
  };
  return loaderOf(relationship);
}

// Loaders on one database share a driver, so that one statement may follow several of them.
const drivers = new WeakMap<object, DrizzleDriver>();

function stepOf(
  from: DrizzleTable | undefined,
  table: DrizzleTable,
  pairing: Pairing,
): DrizzleRelationship['path'][number] {
  const [key, references] = [from ? propertiesOf(from, pairing.fields) : [], propertiesOf(table, pairing.references)];
  return {
    name: table.name,
    from,
    table,
    relation: { kind: 'many', target: () => table, key, references, pairing },
    where: [],
  };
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
