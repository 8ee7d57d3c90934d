export { type PopcornOptions, popcorn, selectionOf } from './popcorn.js';
