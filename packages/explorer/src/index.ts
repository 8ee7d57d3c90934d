export { type Explorer, explorer } from './explorer.js';
export type { ExplorerOptions, ExplorerRoutes } from './settings.js';
