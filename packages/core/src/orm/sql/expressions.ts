// A query's conditions and order, as SQL.
import { foldCase } from '../../list/operators.js';
import type { FilterValue } from '../../model/arguments.js';
import type { Operand, OrderTerm, QueryAggregate, QueryCondition, QueryStep, QueryTest } from '../query.js';
import type { Storage, Table } from '../table.js';
import { type Database, isNumber, type Numeric } from './database.js';
import type { SqlColumn, SqlMapping } from './mapping.js';
import { Parameters } from './parameters.js';

/** The quoted names of the tables that an operand can start from. */
export interface InScope {
  readonly row: string;
  readonly joinRow?: string | undefined;
}

const SIGNS = { eq: '=', ne: '<>', lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** Writes the pieces of one statement. Every value goes into a parameter. */
export class Expressions extends Parameters {
  readonly #database: Database;
  readonly #mapping: SqlMapping<Table>;
  #aliases = 0;

  constructor(database: Database, mapping: SqlMapping<Table>) {
    super();
    this.#database = database;
    this.#mapping = mapping;
  }

  alias(): string {
    return this.#database.quote(`popcorn_t${this.#aliases++}`);
  }

  /** In brackets, or a raw `a or b` would escape the other conditions. */
  scope(table: Table, scope: readonly unknown[], qualifier: string): string[] {
    return this.#mapping.conditions(table, scope, qualifier, this.bind).map((each) => `(${each})`);
  }

  condition(condition: QueryCondition, names: InScope): string {
    if (condition.kind === 'test') return this.#test(condition, names);
    if ('conditions' in condition) {
      return byHalves(
        condition.conditions.map((each) => this.condition(each, names)),
        condition.kind,
      );
    }
    const { from, row } = this.#follow(condition.path, names.row);
    const inner = condition.condition ? ` and ${this.condition(condition.condition, { row })}` : '';
    return `${condition.kind === 'none' ? 'not ' : ''}exists (select 1 from ${from}${inner})`;
  }

  /** The tables and the conditions of a subquery for the rows that a path leads to, and the name of the last table. */
  #follow(path: readonly QueryStep[], outer: string): { from: string; row: string } {
    const mapping = this.#mapping;
    const tables: string[] = [];
    const conditions: string[] = [];
    let row = outer;
    for (const step of path) {
      const hops = mapping.hops(step);
      for (const hop of hops) {
        const alias = this.alias();
        const name = mapping.tableName(hop.table);
        const own = this.scope(
          hop.table,
          hop === hops.at(-1) ? step.scope : [],
          mapping.keepsTableNames ? name : alias,
        );
        // Conditions that name their table get a subquery of their own, where that name means no other use of it.
        const isWrapped = mapping.keepsTableNames && own.length > 0;
        tables.push(`${isWrapped ? `(select * from ${name} where ${own.join(' and ')})` : name} ${alias}`);
        for (const [column, before] of hop.on) conditions.push(`${alias}.${column.name} = ${row}.${before?.name}`);
        if (!isWrapped) conditions.push(...own);
        row = alias;
      }
    }
    return { from: `${tables.join(', ')} where ${conditions.join(' and ')}`, row };
  }

  /** An operand's value as it is stored. */
  value(operand: Operand, names: InScope): string {
    const { via, aggregate, onJoinRow } = operand;
    const [step, ...further] = via;
    if (step) {
      const { from, row } = this.#follow([step], names.row);
      const key = step.table.primaryKey.map((property) => `${row}.${this.#mapping.column(step.table, property).name}`);
      const first = `${key.length > 0 ? ` order by ${key.join(', ')}` : ''} limit 1`;
      return `(select ${this.value({ ...operand, via: further }, { row })} from ${from}${first})`;
    }
    if (!aggregate) return this.#stored(operand, (onJoinRow ? names.joinRow : names.row) as string);
    const { from, row } = this.#follow(aggregate.path, names.row);
    const summed = this.summed(aggregate.kind, operand, row);
    if (aggregate.kind === 'avg') return `(select ${this.#database.asFloat(summed)} from ${from})`;
    return `(select ${aggregate.kind === 'sum' ? `coalesce(${summed}, 0)` : summed} from ${from})`;
  }

  /** `sum(…)` or one of its kin, over the rows of one table. */
  summed(kind: QueryAggregate['kind'] | 'avg', operand: Operand | undefined, row: string): string {
    if (operand?.property === undefined) return 'count(*)';
    const database = this.#database;
    const stored = this.#stored(operand, row);
    const { storage } = this.#columnOf(operand) as SqlColumn;
    if (kind === 'sum' || kind === 'avg')
      return `${kind}(${storage === 'real' ? database.asShownReal(stored) : stored})`;
    if (kind === 'count' || storage !== 'text' || !operand.byCodePoint) return `${kind}(${stored})`;
    return database.fromCodePoints(`${kind}(${database.byCodePoint(stored)})`);
  }

  #columnOf({ table, property }: Operand): SqlColumn | undefined {
    return property === undefined ? undefined : this.#mapping.column(table, property);
  }

  #stored(operand: Operand, qualifier: string): string {
    const column = this.#columnOf(operand) as SqlColumn;
    const reference = `${qualifier}.${column.name}`;
    return column.normalised?.(reference) ?? reference;
  }

  /** The value in the form that it is sorted and compared in. */
  #compared(operand: Operand, names: InScope): string {
    const value = this.value(operand, names);
    return isComparedAsText(operand, this.#mapping.database) ? this.#database.byCodePoint(value) : value;
  }

  #test(test: QueryTest, names: InScope): string {
    const database = this.#database;
    const { operand } = test;
    const { storage } = operand.column;
    if (test.operator === 'null') return `${this.value(operand, names)} is ${test.value ? '' : 'not '}null`;
    if ('negated' in test) {
      const found = database.hasPart(
        this.value(operand, names),
        foldCase(test.value),
        test.operator === 'startsWith',
        this.bind,
      );
      return test.negated ? `not (${found})` : found;
    }
    const compared = this.#compared(operand, names);
    if ('isPosition' in test && test.isPosition) {
      return `${compared} ${SIGNS[test.operator]} ${this.#position(operand, test.value as string)}`;
    }
    const shown = storage === 'real' ? database.asShownReal(compared) : compared;
    if (Array.isArray(test.value)) {
      const values = test.value.map((each) => this.#encode(operand, each));
      const isIn = database.isIn(shown, values, operand.column, this.bind);
      return test.operator === 'in' ? isIn : `not (${isIn})`;
    }
    const value = this.#encode(operand, test.value as FilterValue);
    const bound = isNumber(storage) ? database.bindNumber(value as Numeric, storage, this.bind) : this.bind(value);
    return `${shown} ${SIGNS[test.operator as keyof typeof SIGNS]} ${bound}`;
  }

  #encode(operand: Operand, value: FilterValue): unknown {
    const { storage, format } = operand.column;
    if (format === 'timestamp') return this.#database.utcText(value as string);
    if (isNumber(storage) || format || isComparedAsText(operand, this.#mapping.database)) return value;
    return storage === 'enum' ? String(value) : this.#columnOf(operand)?.encode(value);
  }

  #position(operand: Operand, value: string | number): string {
    const column = this.#columnOf(operand);
    const stored = column?.isConverted ? (column.encode(value) as string) : value;
    return this.#database.bindPosition(stored, positionStorage(operand), this.bind);
  }

  /** What to select for a cursor. */
  position(operand: Operand, names: InScope): string {
    const value = this.value(operand, names);
    if (operand.members || operand.column.storage === 'boolean') return value;
    const isText = positionStorage(operand) !== operand.column.storage;
    return isText ? this.#database.asText(value) : this.#database.position(value, positionStorage(operand));
  }

  orderTerm(term: OrderTerm, names: InScope): string {
    if ('own' in term) return this.#mapping.orderTerm?.(term.own, this.bind) as string;
    const { operand, descending } = term;
    const { members, column } = operand;
    const isNative = column.storage === 'enum' && !column.unordered && String(column.values) === String(members);
    if (!members || isNative)
      return this.#database.sortTerm(this.#compared(operand, names), descending, column.nullable);
    const rank = this.#database.rankOf(this.value(operand, names), members.map(String), this.bind);
    return this.#database.sortTerm(rank, descending, true);
  }
}

/** A time of day, and an enum that the field takes for text, go by their text in every case. */
function isComparedAsText({ column: { storage, opaque }, byCodePoint, members }: Operand, database: string): boolean {
  if (members || opaque) return false;
  // MariaDB orders a UUID by its last part first.
  if (storage === 'text' || (storage === 'uuid' && database === 'mysql')) return byCodePoint;
  return storage === 'time' || (storage === 'enum' && byCodePoint);
}

export function positionStorage({ column: { storage = 'text' } }: Operand): Storage {
  return storage === 'time' || storage === 'enum' ? 'text' : storage;
}

/** SQLite refuses an expression that is a thousand deep. */
function byHalves(conditions: readonly string[], word: 'and' | 'or'): string {
  if (conditions.length <= 8) return `(${conditions.join(` ${word} `)})`;
  const half = conditions.length >> 1;
  return `(${byHalves(conditions.slice(0, half), word)} ${word} ${byHalves(conditions.slice(half), word)})`;
}
