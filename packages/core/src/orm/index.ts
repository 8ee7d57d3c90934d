export type { Checked, CheckedWhere } from './checked.js';
export { deriveModels, type OrmOptions } from './derive-models.js';
export type { Derived, DerivedModel } from './derived.js';
export type { Description, RelationType, TableType } from './description.js';
export { type FetchPlan, planFetch, type RelatedPlan } from './fetch-plan/fetch-plan.js';
export type { PlannedField } from './fetch-plan/wanted.js';
export { fitArguments } from './fit-arguments.js';
export { gatherKeys, gatherTuples, groupByKey } from './keys.js';
export { originOf } from './origin.js';
export type {
  Driver,
  Found,
  Operand,
  OrderTerm,
  Position,
  Query,
  QueryCondition,
  QueryStep,
  QueryTest,
  RunInfo,
} from './query.js';
export { loaderOf } from './read/loader-of.js';
export { isUnique, type Relationship, readerOf } from './read/relationship.js';
export { columnsRead, relationsRead, requireLoaders } from './relations-read.js';
export { sqlColumnFacts } from './sql/column-facts.js';
export type { SqlColumn, SqlDatabaseName, SqlHop, SqlMapping, SqlStatement } from './sql/mapping.js';
export { sendPrepared } from './sql/prepared.js';
export { sqlDriver } from './sql/sql-driver.js';
export type { Column, DrivenOrm, Link, Orm, Relation, Table } from './table.js';
export { checkedWhere, whereOf } from './where-of.js';
