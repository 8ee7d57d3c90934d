export type { EntityTables } from './entity-types.js';
export { fromTypeOrm } from './from-type-orm.js';
export { pushDown } from './push-down.js';
