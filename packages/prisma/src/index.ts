export { fromPrisma } from './from-prisma.js';
export { pushDown } from './push-down.js';
export type { PrismaTables } from './schema/types.js';
