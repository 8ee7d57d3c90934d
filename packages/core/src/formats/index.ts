export { type CsvOptions, csv } from './csv.js';
export { ndjson } from './ndjson.js';
export { renderExport } from './render-export.js';
export type { Export, ListFormat } from './types.js';
