// A read of a database, as plain data. Core plans it, and an ORM's driver runs it.
import type { FilterValue } from '../model/arguments.js';
import type { RelatedPlan } from './fetch-plan/fetch-plan.js';
import type { Column, RelationOf, Table } from './table.js';

/**
 * Which rows of one table to read, and what of them. Without `parents` it reads the root of a response.
 *
 * @example
 * const findArguments = ({ columns, limit }: Query) => ({ select: columns, take: limit });
 */
export interface Query<T extends Table = Table> {
  readonly table: T;
  /** The application's own conditions on the table, in the ORM's terms. All must hold. */
  readonly scope: readonly unknown[];
  readonly parents: Parents<T> | undefined;
  /** The properties that each row must have. It may be empty, and the rows are then still wanted. */
  readonly columns: readonly string[];
  /** The client's filter, search and cursor. */
  readonly where: QueryCondition<T> | undefined;
  /** It leaves no ties where the table has a key. Empty if at most one row can be found for each parent. */
  readonly order: readonly OrderTerm<T>[];
  /** For each parent. */
  readonly offset: number;
  readonly limit: number | undefined;
  /** The most rows over all parents. A request that finds this many is refused, so which ones they are does not matter. */
  readonly most: number;
  /** Whether `Found.positions` is wanted, for a cursor. */
  readonly needsPositions: boolean;
  /** If present, these values are wanted for each parent, and no rows. There is then no order and no page. */
  readonly aggregates: readonly QueryAggregate<T>[] | undefined;
  /** To-one relations to fetch along with the rows. Only a driver with `canJoin` is given any, and for one list only. */
  readonly joins?: readonly QueryJoin<T>[] | undefined;
}

export interface QueryJoin<T extends Table = Table> {
  /** The index of the join whose rows have this relation, or -1 for the query's own. */
  readonly parent: number;
  readonly step: QueryStep<T>;
  readonly columns: readonly string[];
}

/** Whose rows a query reads. */
export interface Parents<T extends Table = Table> {
  /** Distinct and not null. A key of several properties is a list of them. The ORM's columns may not be able to hold one. */
  readonly keys: readonly unknown[];
  /** One step, or two through a join table, where each join row gives one row. The last leads to the query's table. */
  readonly path: readonly QueryStep<T>[];
}

/** One relation that a query follows. */
export interface QueryStep<T extends Table = Table> {
  /** The relation's property on the rows of `from`. */
  readonly name: string;
  /** Absent where rows are looked up by `relation.references` alone, as by their primary key. */
  readonly from: T | undefined;
  readonly relation: RelationOf<T>;
  readonly table: T;
  /** The application's own conditions on `table`. The last step of `Parents.path` repeats the query's. */
  readonly scope: readonly unknown[];
  /** The scope may get a condition. `supports` must go by this, since scopes are filled after it. */
  readonly isScoped?: boolean;
}

/** A value that each row has, to compare or to sort by. */
export interface Operand<T extends Table = Table> {
  /** To-one relations that lead to the row that holds it. It is null where one finds no row. Only a sort has any. */
  readonly via: readonly QueryStep<T>[];
  /** It is a column of the join table, the first of two steps in `Parents.path`. Only a sort has this. */
  readonly onJoinRow: boolean;
  /** It sums up the rows at the end of `path`. A count or a sum of no rows is 0, and the others are null. */
  readonly aggregate:
    | { readonly kind: 'count' | 'sum' | 'min' | 'max' | 'avg'; readonly path: readonly QueryStep<T>[] }
    | undefined;
  /** The table and property that are read in the end. A count has no property. */
  readonly table: T;
  readonly property: string | undefined;
  /** Describes the value itself, so that of a count is a whole number, and one behind `via` is nullable. */
  readonly column: Column;
  /** Text must compare by code point, whatever its collation. Otherwise it compares as the database has it. */
  readonly byCodePoint: boolean;
  /** For an enum: its members, in the order to sort them in. */
  readonly members: readonly FilterValue[] | undefined;
}

/**
 * No group is empty and there is no "not", since core has worked those out. As in SQL, a null value meets no test but
 * `null`. Values are as rows hold them, and the column can hold each. A boolean is only ever tested with `in` or
 * `null`, and an enum with those or `notIn`.
 */
export type QueryCondition<T extends Table = Table> =
  | QueryTest<T>
  | { readonly kind: 'and' | 'or'; readonly conditions: readonly QueryCondition<T>[] }
  /** Whether any row at the end of `path` meets the condition. */
  | {
      readonly kind: 'some' | 'none';
      readonly path: readonly QueryStep<T>[];
      readonly condition: QueryCondition<T> | undefined;
    };

/** The simplest `QueryCondition`: it compares one operand, such as a column, with a value. */
export type QueryTest<T extends Table = Table> = { readonly kind: 'test'; readonly operand: Operand<T> } & (
  | {
      readonly operator: 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte';
      readonly value: FilterValue;
      /** The value is a part of a `Position`, which must be compared just as the order compares. */
      readonly isPosition?: boolean;
    }
  /** The list is never empty. */
  | { readonly operator: 'in' | 'notIn'; readonly value: readonly FilterValue[] }
  | { readonly operator: 'null'; readonly value: boolean }
  /** These ignore case, and no character of the value is a wildcard. */
  | { readonly operator: 'contains' | 'startsWith'; readonly value: string; readonly negated: boolean }
);

/** Nulls come last ascending, and first descending. */
export type OrderTerm<T extends Table = Table> =
  | {
      readonly operand: Operand<T>;
      readonly descending: boolean;
      /** It only breaks ties, so an ORM that cannot sort it by code point may use the database's order. */
      readonly breaksTies: boolean;
    }
  /** The application's own term, in the ORM's terms. Only a loader that the ORM's package made itself has one. */
  | { readonly own: unknown };

/** With a property, `count` counts the rows in which it is not null. */
export interface QueryAggregate<T extends Table = Table> {
  readonly kind: 'count' | 'sum' | 'min' | 'max';
  readonly operand: Operand<T> | undefined;
}

/**
 * A row's exact value for each term of the order, in a form of the driver's choice, but for an enum's member or a boolean,
 * which are as rows hold them. It goes to the client inside a cursor, so it holds no more than the row shows.
 */
export type Position = readonly (string | number | boolean | null)[];

/** The rows of one parent, in order. */
export interface Found {
  readonly rows: readonly object[];
  /** Gives the position of one of the rows, if the query needs them. */
  readonly positionAt?: ((index: number) => Position) | undefined;
  /** For each of the query's joins, each row's related row. */
  readonly joined?: readonly (readonly (object | null)[])[] | undefined;
}

/** What a driver is told besides the query. */
export interface RunInfo<Connection = unknown> {
  readonly connection: Connection;
  /** Such as `Order.items`, for errors. */
  readonly label: string;
  /**
   * Every statement must start inside this. It waits for the statement's turn, since a request has at most four under way
   * and one in a transaction, and it fails without starting if the request has ended.
   */
  send<Result>(start: () => PromiseLike<Result>): Promise<Result>;
}

/**
 * Runs queries in one ORM, and shows no row or value that the ORM's own plain read would not.
 *
 * @example
 * const driver: Driver<Table, Knex> = { connect: () => knex, supports: () => true, run, aggregate, isPosition };
 */
export interface Driver<T extends Table = Table, Connection = unknown> {
  /** The connection or transaction for a request. Throws if there is none, or if it is a transaction that has ended. */
  connect(context: unknown, label: string): Connection | PromiseLike<Connection>;
  /** Whether it is a transaction, and if so, whether the ORM refuses to use it once it has ended. */
  transactionOf?(connection: Connection): 'guarded' | 'unguarded' | undefined;
  /** The table as this connection has it, where that can differ from what was known at start-up. */
  tableOn?(connection: Connection, table: T): T;
  /**
   * Checks what a `where` gave, and returns what goes into a `scope`, or `undefined` for no condition. It must refuse
   * whatever the ORM would pass over in silence. Without it, the checks of `whereOf` apply.
   */
  checkWhere?(given: unknown, table: T, label: string): unknown;
  /** A `where` that gives a promise is not waited for, as where a condition may itself be a query with a `then`. */
  readonly refusesAsyncWhere?: boolean;
  /** It can sort an enum in the order of `Operand.members`, even if its column is `unordered`. */
  readonly ranksEnums?: boolean;
  /**
   * With this, core fetches a relation that has no loader for loaded rows too, where that is otherwise an error. It throws
   * if that would pass over another field's loader.
   */
  checkUnloaded?(table: T, related: RelatedPlan<T>, connection: Connection): void;
  /**
   * `true` if the database gives the exact answer. Otherwise the reason why not, which completes "… cannot run in the
   * database, since". Core then asks for whole lists, which every driver must support, or reports the reason. At start-up
   * there is no connection, and there are no keys and no scopes.
   */
  supports(query: Query<T>, connection?: Connection): true | string;
  /** Whether a join gives just the row that the relation's loader would. */
  canJoin?(step: QueryStep<T>, connection: Connection): boolean;
  /** Whether a part of a cursor, which a client may have altered, is safe to compare with this operand. */
  isPosition(operand: Operand<T>, value: string | number | boolean, connection: Connection): boolean;
  /** One result for each key, or just one without parents. */
  run(query: Query<T>, info: RunInfo<Connection>): Promise<readonly (Found | undefined)[]>;
  /**
   * The same for `query.aggregates`: their values in order, or `undefined` for a parent that has no rows. A count or a sum
   * may be a number, a bigint, or text with every digit. The least and the greatest are as rows hold them.
   */
  aggregate(query: Query<T>, info: RunInfo<Connection>): Promise<readonly (readonly unknown[] | undefined)[]>;
}
