// Turns a list's filter and sort, which name fields, into a query's, which name columns.
import type { Filter, Term } from '../../list/arguments.js';
import type { Aggregate, Criterion } from '../../list/criterion.js';
import { originOf } from '../../model/origin.js';
import type { Model, Untyped } from '../../model/types.js';
import { quote } from '../../popcorn-error.js';
import type { Slot } from '../../select/slot.js';
import { checkHiddenColumns } from '../fetch-plan/hidden-columns.js';
import type { Driver, Operand, OrderTerm, QueryStep } from '../query.js';
import type { Column, Table } from '../table.js';
import { and, NotInDatabase, not, or, type Planned } from './conditions.js';
import { fitTest } from './fit-test.js';
import { type PathStep, readerOf, type Where } from './relationship.js';

/** A scope that is to be filled once the query is known to run. */
export interface OpenScope {
  readonly scope: unknown[];
  readonly where: readonly Where[];
  readonly table: Table;
  readonly model: Model | undefined;
}

/** The rows that a criterion is read from. */
export interface Rows {
  readonly table: Table;
  readonly model: Model | undefined;
  /** The join table that led to them, if one did. */
  readonly joinTable?: Table | undefined;
}

const WHOLE_NUMBER: Column = {
  type: 'count',
  kind: 'number',
  nullable: false,
  storage: 'integer',
  range: [-(2n ** 53n), 2n ** 53n],
};

/** Plans one query. Its methods throw `NotInDatabase` for what the database would not answer exactly. */
export class Planner {
  readonly openScopes: OpenScope[] = [];
  readonly #driver: Driver<Table, Untyped>;
  readonly #connection: unknown;
  readonly #byCodePoint: boolean;

  /** There is no connection at start-up. */
  constructor(driver: Driver<Table, Untyped>, connection: unknown, usesCollation: boolean | undefined) {
    this.#driver = driver;
    this.#connection = connection;
    this.#byCodePoint = !usesCollation;
  }

  table(table: Table): Table {
    return this.#connection === undefined ? table : (this.#driver.tableOn?.(this.#connection, table) ?? table);
  }

  scope(where: readonly Where[], table: Table, model: Model | undefined): readonly unknown[] {
    const scope: unknown[] = [];
    if (where.length > 0) this.openScopes.push({ scope, where, table, model });
    return scope;
  }

  /** `model` is that of the rows at its end. */
  path(path: readonly PathStep[], model: Model | undefined): QueryStep[] {
    return path.map(({ name, from, relation, table: known, where }, at) => {
      const table = this.table(known);
      const scope = this.scope(where, table, at === path.length - 1 ? model : undefined);
      return { name, from: from && this.table(from), relation, table, scope, isScoped: where.length > 0 };
    });
  }

  /** Follows a relation field inside a query. */
  #follow({ load, label, target, key, listsKeys, source }: Slot, from: Table): QueryStep[] {
    const nested = load ? undefined : from.columns.get(source)?.nested;
    if (nested && nested.kind !== 'map' && originOf(target)?.table.name === nested.target().name) {
      const relation = { kind: nested.kind, target: nested.target, key: [source], isNested: true };
      return [{ name: source, from, relation, table: nested.target(), scope: [] }];
    }
    const relationship = readerOf(load);
    const { path = [], isDerived, ownOrder = [], first } = relationship ?? {};
    const isPlain = isDerived || (path.length === 1 && ownOrder.length === 0);
    const own = [key ?? []].flat();
    if (
      relationship?.driver !== this.#driver ||
      !isPlain ||
      (listsKeys && !path[0]?.relation.listsKeys) ||
      !(isDerived || own.every((each) => from.columns.has(each)))
    ) {
      throw new NotInDatabase(`${label} is no derived relation of the same call`);
    }
    if (first) throw new NotInDatabase(`${label} is the first row of a list`);
    const [step, ...further] = path as [PathStep, ...PathStep[]];
    // A hand-written field has the key, which its loader does not know.
    const keyed = step.from ? step : { ...step, from, relation: { ...step.relation, key: own } };
    return this.path([keyed, ...further], target);
  }

  condition(filter: Filter, rows: Rows): Planned {
    if (filter.kind === 'test') {
      const operand = this.operand(filter.criterion, rows, []);
      return fitTest(operand, filter.operator, filter.value);
    }
    if (filter.kind === 'some') {
      const path = this.#follow(filter.step, rows.table);
      const inner = this.condition(filter.filter, { table: endOf(path), model: filter.step.target });
      return inner !== false && { kind: 'some', path, condition: inner === true ? undefined : inner };
    }
    const all = filter.filters.map((each) => this.condition(each, rows));
    if (filter.kind === 'or') return or(...all);
    return filter.kind === 'not' ? not(and(...all)) : and(...all);
  }

  term({ criterion, descending }: Term, rows: Rows, breaksTies: boolean): OrderTerm {
    const { property, steps, computed } = criterion;
    const isKey = breaksTies && !computed && steps.length === 0 && rows.table.primaryKey.includes(property);
    // Any order of the key will do for ties, also one of values that the rows do not show.
    if (isKey && !isComparable(criterion, rows.table.columns.get(property))) return this.keyTerm(rows.table, property);
    const operand = this.operand(criterion, rows, steps);
    if (operand.column.unordered && !isKey && !(operand.members && this.#driver.ranksEnums)) {
      throw new NotInDatabase(`the database orders ${quote(criterion.name)} in a way of its own`);
    }
    return { operand, descending, breaksTies };
  }

  keyTerm(table: Table, property: string): OrderTerm {
    const column = table.columns.get(property) as Column;
    const operand = {
      via: [],
      onJoinRow: false,
      aggregate: undefined,
      table,
      property,
      column,
      byCodePoint: false,
      members: undefined,
    };
    return { operand, descending: false, breaksTies: true };
  }

  /** `steps` are those of the criterion's relations that are still to be followed. */
  operand(criterion: Criterion, rows: Rows, steps: readonly Slot[]): Operand {
    const { onJoinRow = false, aggregate } = criterion;
    let { table, model } = onJoinRow ? { table: rows.joinTable as Table, model: undefined } : rows;
    const via = steps.flatMap((step) => {
      const path = this.#follow(step, table);
      [table, model] = [endOf(path), step.target];
      return path;
    });
    const own = aggregate ? this.#aggregateOperand(aggregate, table) : this.#columnOperand(criterion, { table, model });
    return { ...own, via, onJoinRow, column: via.length > 0 ? { ...own.column, nullable: true } : own.column };
  }

  #columnOperand(criterion: Criterion, { table, model }: Rows): Operand {
    const { name, property, computed, field } = criterion;
    checkHiddenColumns(model, table);
    const column = computed ? undefined : table.columns.get(property);
    if (!column) throw new NotInDatabase(`${quote(name)} is no column`);
    if (!isComparable(criterion, column)) {
      if (table.isReadWhole && column.opaque && column.storage) {
        throw new NotInDatabase(`a hook of ${table.name} may change ${quote(name)} after it is read`);
      }
      throw new NotInDatabase(`the database would compare other values of ${quote(name)} than rows show`);
    }
    const members = field.kind === 'enum' ? (field.values as Operand['members']) : undefined;
    const byCodePoint = this.#byCodePoint && field.kind === 'string' && !field.options.decimal;
    return { via: [], onJoinRow: false, aggregate: undefined, table, property, column, byCodePoint, members };
  }

  #aggregateOperand({ kind, over, of }: Aggregate, from: Table): Operand {
    const path = this.#follow(over, from);
    const table = endOf(path);
    const aggregate = { kind: kind as 'count', path };
    if (!of) {
      return {
        via: [],
        onJoinRow: false,
        aggregate,
        table,
        property: undefined,
        column: WHOLE_NUMBER,
        byCodePoint: false,
        members: undefined,
      };
    }
    const summed = this.summed(kind, of, { table, model: over.target });
    if (kind === 'min' || kind === 'max') return { ...summed, aggregate, column: { ...summed.column, nullable: true } };
    const isFloat = kind === 'avg' || /float|real/.test(summed.column.storage as string);
    const column: Column = {
      type: kind,
      kind: 'number',
      nullable: kind === 'avg',
      storage: isFloat ? 'float' : 'decimal',
    };
    return { ...summed, aggregate, column };
  }

  /** The column that an aggregate goes over. */
  summed(kind: Aggregate['kind'], criterion: Criterion, rows: Rows): Operand {
    const operand = this.#columnOperand(criterion, rows);
    const { members, column } = operand;
    if (members || column.unordered || /boolean|uuid|time$|enum/.test(column.storage as string)) {
      throw new NotInDatabase(`the database cannot take the ${kind} of ${quote(criterion.name)} in Popcorn's order`);
    }
    return operand;
  }
}

const endOf = (path: readonly QueryStep[]) => (path.at(-1) as QueryStep).table;

/** Whether the database compares the column as Popcorn does the field, whose kind may be of the application's choice. */
function isComparable({ field: { kind, options }, format }: Criterion, column: Column | undefined): boolean {
  const storage = column?.opaque || column?.list ? undefined : column?.storage;
  if (!column || !storage) return false;
  if (kind === 'number') return /integer|decimal|float|real/.test(storage);
  if (kind === 'bigint' || options.decimal) return /integer|decimal/.test(storage);
  if (kind === 'enum') return /text|enum|integer|boolean/.test(storage);
  if (kind === 'boolean' || kind === 'date') return column.kind === kind;
  return kind === 'string' && (column.format ? format === column.format : /text|enum|time$/.test(storage));
}
