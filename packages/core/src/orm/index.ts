export { columnsRead } from './columns-read.js';
export { deriveModels, type OrmOptions } from './derive-models.js';
export type { Derived, DerivedModel } from './derived.js';
export type { Checked, CheckedWhere, Description, RelationType, TableType } from './description.js';
export { fitArguments } from './fit-arguments.js';
export { gatherTuples, groupByKey } from './keys.js';
export { relationsRead } from './relations-read.js';
export type { Column, Link, Orm, Relation, Table } from './table.js';
export { whereOf } from './where-of.js';
