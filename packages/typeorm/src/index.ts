export { fromTypeOrm } from './from-type-orm.js';
export { pushDown } from './push-down.js';
