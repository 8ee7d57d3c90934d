import { createExportSelector } from './export-selector.js';
import { startExport } from './start-export.js';
import type { Encoding, FormatRules } from './types.js';

export function defineFormat(encoding: Encoding): FormatRules {
  return Object.freeze({ tag: 'popcorn.format', ...encoding, selector: createExportSelector, render: startExport });
}
