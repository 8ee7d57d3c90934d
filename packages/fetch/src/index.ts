export { type PopcornOptions, popcorn } from './popcorn.js';
export { type Reply, reply } from './reply.js';
export { selectionOf } from './visit.js';
